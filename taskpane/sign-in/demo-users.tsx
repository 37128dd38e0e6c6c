import { Avatar, Button, makeStyles, tokens } from '@fluentui/react-components';
import { useId } from 'react';
import { ROLES, type Role } from '../../src/api/roles';
import type { SiteInfo } from '../../src/api/sign-in';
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
  return words.charAt(0).toUpperCase() + words.slice(1);
}

const useStyles = makeStyles({
  user: { justifyContent: 'flex-start', gap: '10px', padding: '8px 10px', textAlign: 'left' },
  duties: {
    display: 'block',
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    fontWeight: tokens.fontWeightRegular,
  },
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
        <Button
          key={name}
          className={styles.user}
          aria-labelledby={`${id}${name}`}
          aria-describedby={`${id}${name}-duties`}
          onClick={() => onChoose(name)}
        >
          <Avatar name={fullName} color="colorful" aria-hidden />
          <span>
            <span id={`${id}${name}`}>{fullName}</span>
            <span id={`${id}${name}-duties`} className={styles.duties}>
              {dutiesOf(roles)}
            </span>
          </span>
        </Button>
      ))}
    </Section>
  );
}
