import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { Person20Regular } from '@fluentui/react-icons';
import { useId } from 'react';
import { ROLES, type Role } from '../../src/api/roles';
import type { SiteInfo } from '../../src/api/sign-in';
import { capitalized } from '../../src/words';
import { Hint, Section } from '../parts/layout';

const DUTIES: Readonly<Record<Role, string>> = {
  view: 'views the books',
  prepare: 'prepares batches',
  release: 'releases others’ batches',
  override: 'overrides fund control',
  interagency: 'posts to other organizations',
  tables: 'keeps the tables',
  checks: 'writes checks',
  treasury: 'reconciles the bank',
  close: 'closes periods',
  security: 'manages users',
};

function dutiesOf(roles: readonly Role[]): string {
  const held = ROLES.filter((role) => role !== 'view' && roles.includes(role));
  if (held.length === ROLES.length - 1) return 'Does everything, and manages users';
  const words = new Intl.ListFormat('en-US').format(held.map((role) => DUTIES[role])) || DUTIES.view;
  return capitalized(words);
}

const useStyles = makeStyles({
  user: { display: 'grid', gap: '2px', marginTop: '4px' },
  button: { justifyContent: 'flex-start', minHeight: '36px', color: tokens.colorBrandForeground1 },
});

interface DemoUsersProps {
  readonly users: SiteInfo['demoUsers'];
  readonly onChoose: (name: string) => void;
}

export function DemoUsers({ users, onChoose }: DemoUsersProps) {
  const styles = useStyles();
  const id = useId();
  return (
    <Section title="Try the demo">
      <Hint>These books are made up. Choose who to be: no password is needed.</Hint>
      {users.map(({ name, fullName, roles }) => (
        <div key={name} className={styles.user}>
          <Button
            className={styles.button}
            icon={<Person20Regular />}
            aria-describedby={id + name}
            onClick={() => onChoose(name)}
          >
            {fullName}
          </Button>
          <div id={id + name}>
            <Hint>{dutiesOf(roles)}</Hint>
          </div>
        </div>
      ))}
    </Section>
  );
}
