// What the frame always shows: who is working in which books, and how current they are.
import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { Person16Regular, SignOut20Regular } from '@fluentui/react-icons';
import { useEffect, useState } from 'react';
import { OutboxNotice } from '../keying/outbox-notice';
import { Notice } from '../parts/failure';
import { Guard } from '../parts/guard';
import { ageText } from '../parts/moments';
import { useBooks, useClientState, usePane } from './pane-context';
import { useNavigation } from './screen';

const AGE_STEP_MILLISECONDS = 20_000;

const useStyles = makeStyles({
  notices: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr)',
    gap: '6px',
    flexShrink: 0,
    maxHeight: '35%',
    overflowY: 'auto',
    padding: '8px 12px 0',
    ':empty': { display: 'none' },
  },
  bar: {
    display: 'flex',
    alignItems: 'center',
    gap: '4px',
    padding: '2px 4px',
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  who: { minWidth: 0, paddingLeft: '4px', paddingRight: '4px' },
  name: { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  organization: { whiteSpace: 'pre' },
  age: {
    marginLeft: 'auto',
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
    whiteSpace: 'nowrap',
  },
});

export function useCacheAge(): string {
  const { syncedAt } = useBooks().books;
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), AGE_STEP_MILLISECONDS);
    return () => clearInterval(timer);
  }, []);
  return ageText(now - syncedAt);
}

export function Notices() {
  const { online, syncFailure } = useClientState();
  return (
    <aside className={useStyles().notices} aria-label="Notices">
      {!online && (
        <Notice intent="warning">
          <b>Offline.</b> The server cannot be reached. You can still key and check.
        </Notice>
      )}
      {online && syncFailure && (
        <Notice intent="warning">The tables were not brought up to date. {syncFailure.message}</Notice>
      )}
      <Guard>
        <OutboxNotice />
      </Guard>
    </aside>
  );
}

export function StatusBar({ atAccount }: { readonly atAccount: boolean }) {
  const styles = useStyles();
  const { client } = usePane();
  const { user, books } = useBooks();
  const { go } = useNavigation();
  const age = useCacheAge();
  return (
    <footer className={styles.bar}>
      <Button
        appearance="subtle"
        size="small"
        icon={<Person16Regular />}
        className={styles.who}
        title="Your roles, the organization and the theme"
        onClick={() => atAccount || go('account')}
      >
        <span className={styles.name}>{user.fullName || user.name}</span>
        <span className={styles.organization}> · {books.code}</span>
      </Button>
      <span className={styles.age} title="When the cached tables were last brought up to date">
        Synced {age}
      </span>
      <Button
        appearance="subtle"
        size="small"
        icon={<SignOut20Regular />}
        title="Sign out"
        aria-label="Sign out"
        onClick={() => void client.signOut()}
      />
    </footer>
  );
}
