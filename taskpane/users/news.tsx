import { Link } from '@fluentui/react-components';
import { signInApi } from '../../src/api/sign-in';
import { bankChangeApi, newsApi } from '../../src/api/users';
import { Notice } from '../parts/failure';
import { Section } from '../parts/layout';
import { useRead } from '../parts/server-calls';
import { usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { NewsText } from './news-item';

const DAYS_OF_WARNING = 14;
const MOST_SHOWN = 3;

/** For the home screen: news, a password near its end, and bank changes to approve. Nothing, if there is none. */
export function News() {
  const { client } = usePane();
  const { go } = useNavigation();
  const items = useRead(newsApi.list).data ?? [];
  const daysLeft = useRead(signInApi.passwordStatus).data?.daysLeft ?? Infinity;
  const waiting = useRead(bankChangeApi.list, {}, client.can('tables')).data?.fromOthers ?? 0;
  return (
    <>
      {daysLeft <= DAYS_OF_WARNING && (
        <Notice intent="warning">
          Your password{' '}
          {daysLeft === 0
            ? 'has expired'
            : daysLeft === 1
              ? 'expires within a day'
              : `expires in ${daysLeft} days`}
          .{' '}
          <Link inline onClick={() => go('password')}>
            Change it
          </Link>
        </Notice>
      )}
      {waiting > 0 && (
        <Notice>
          {waiting === 1
            ? 'A bank account change waits'
            : `${waiting.toLocaleString('en-US')} bank account changes wait`}{' '}
          for a second person.{' '}
          <Link inline onClick={() => go('bank-changes')}>
            Review
          </Link>
        </Notice>
      )}
      {items.length > 0 && (
        <Section title="News">
          {items.slice(0, MOST_SHOWN).map((item) => (
            <NewsText key={item.id} item={item} />
          ))}
          {items.length > MOST_SHOWN && <Link onClick={() => go('news')}>All {items.length} items</Link>}
        </Section>
      )}
    </>
  );
}
