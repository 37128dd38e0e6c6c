import { Button } from '@fluentui/react-components';
import { bankChangeApi, type WaitingBankChange } from '../../src/api/users';
import { Failure, Loaded, Notice } from '../parts/failure';
import { FigureTable } from '../parts/figure-table';
import { Buttons, Column, Hint, Section } from '../parts/layout';
import { useRead, useWrite } from '../parts/server-calls';
import { useBooks } from '../shell/pane-context';
import { ConfirmButton } from '../parts/confirm-button';
import { momentText } from '../parts/moments';

interface ChangeProps {
  readonly change: WaitingBankChange;
  readonly own: boolean;
  readonly onApprove: () => void;
  readonly onReject: () => void;
}

function Change({
  change: { vendor, name, user, at, before, after },
  own,
  onApprove,
  onReject,
}: ChangeProps) {
  return (
    <Section title={`${vendor} ${name}`}>
      <Hint>
        Asked for by {own ? 'you' : user}, {momentText(at)}
      </Hint>
      <FigureTable
        label={`Bank details of ${name}`}
        headings={['Number', 'Now', 'Asked for']}
        rows={[
          ['Routing', before.routing || 'None', after.routing || 'None'],
          ['Account', before.account || 'None', after.account || 'None'],
        ]}
      />
      <Buttons>
        {!own && <Button onClick={onApprove}>Approve</Button>}
        <Button onClick={onReject}>{own ? 'Withdraw' : 'Reject'}</Button>
      </Buttons>
    </Section>
  );
}

export default function BankChanges() {
  const { user } = useBooks();
  const approving = useWrite(bankChangeApi.approve);
  const rejecting = useWrite(bankChangeApi.reject);
  const approve = (ids: string[]) => approving.mutate({ body: { ids } });
  const approvedLast = approving.submittedAt > rejecting.submittedAt;
  const last = approvedLast ? approving : rejecting;
  return (
    <Loaded query={useRead(bankChangeApi.list)}>
      {({ changes, total }) => {
        const approvable = changes.filter((change) => change.user !== user.name).map(({ id }) => id);
        return (
          <Column>
            {last.isSuccess && (
              <Notice intent="success">
                {approvedLast
                  ? 'Approved. The new bank details now hold.'
                  : 'Dropped. The bank details stay as they were.'}
              </Notice>
            )}
            <Failure error={last.error} />
            <Hint>
              {total === 0
                ? 'No change is waiting.'
                : 'A change holds only once a second person approves it. First call the vendor, on a number that you already had.'}
            </Hint>
            {changes.map((change) => (
              <Change
                key={change.id}
                change={change}
                own={change.user === user.name}
                onApprove={() => approve([change.id])}
                onReject={() => rejecting.mutate({ body: { ids: [change.id] } })}
              />
            ))}
            {total > changes.length && (
              <Hint>{(total - changes.length).toLocaleString('en-US')} more follow these.</Hint>
            )}
            {approvable.length > 1 && (
              <ConfirmButton
                label={`Approve all ${approvable.length}`}
                warning="You vouch for every account above that someone else asked for."
                onConfirm={() => approve(approvable)}
              />
            )}
          </Column>
        );
      }}
    </Loaded>
  );
}
