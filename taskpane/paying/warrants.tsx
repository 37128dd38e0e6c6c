import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import { payingApi, type PaymentRun } from '../../src/api/paying';
import { runText } from '../../src/paying/wording';
import { counted } from '../../src/words';
import { TaskForm } from '../parts/task-form';
import { TextField } from '../parts/text-field';
import { Failure, Loaded, Notice } from '../parts/failure';
import { Column, Hint, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead, useWrite } from '../parts/server-calls';
import { useNavigation } from '../shell/screen';
import { ConfirmButton } from '../parts/confirm-button';
import { FileButton } from './file-button';
import { ReportLinks } from '../parts/report-links';
import { Restart } from './restart';

interface StepProps {
  readonly tell: (sentence: string) => void;
  readonly onClose: () => void;
}

function Unprinted({
  run,
  tell,
  onRestart,
}: Pick<StepProps, 'tell'> & { readonly run: PaymentRun; readonly onRestart: () => void }) {
  const { first, last, checks } = run;
  const confirm = useWrite(payingApi.confirmWarrants);
  return (
    <>
      <span>{runText(run, 'warrant')}.</span>
      <Hint>Load the stock with {first} on top, print once at actual size, and compare the numbers.</Hint>
      <FileButton primary request={{ file: 'payments', first, last }}>
        {`Open ${counted(checks, 'warrant')} to print`}
      </FileButton>
      <Button onClick={onRestart}>Restart after a misprint</Button>
      <ConfirmButton
        label="Confirm the printing"
        warning={`Warrants up to ${last} can then no longer be printed or restarted.`}
        onConfirm={() =>
          void confirm.mutateAsync({ body: { last } }).then(
            (printed) => tell(`Printed ${runText(printed, 'warrant')}.`),
            () => undefined,
          )
        }
      />
      <Failure error={confirm.error} />
    </>
  );
}

function NewStock({ tell, onClose }: StepProps) {
  const [first, setFirst] = useState('');
  const start = useWrite(payingApi.startWarrants);
  return (
    <TaskForm
      title="New stock"
      action="Set the number"
      write={start}
      ready={first.trim() !== ''}
      onSubmit={() =>
        start.mutate({ body: { first } }, { onSuccess: ({ next }) => tell(`The next warrant is ${next}.`) })
      }
      onClose={onClose}
    >
      <TextField label="Next blank warrant" hint="Up to nine digits" value={first} onChange={setFirst} />
    </TaskForm>
  );
}

function Stale({ tell, onClose }: StepProps) {
  const [days, setDays] = useState('730');
  const found = useRead(payingApi.stale, { query: { days } }, days.trim().length > 1);
  const cancel = useWrite(payingApi.cancelStale);
  const count = found.data?.checks ?? 0;
  return (
    <TaskForm
      title="Stale warrants"
      action={count > 0 ? `Void ${counted(count, 'warrant')}` : 'Void them'}
      write={cancel}
      ready={count > 0 && !found.isFetching}
      onSubmit={() =>
        cancel.mutate(
          { body: { days } },
          { onSuccess: (run) => tell(`Cancelled ${runText(run, 'warrant')}.`) },
        )
      }
      onClose={onClose}
    >
      <TextField
        label="Outstanding for at least this many days"
        maxLength={4}
        value={days}
        onChange={setDays}
      />
      <Failure error={found.error} />
      {found.data && (
        <span>{count > 0 ? `${runText(found.data, 'warrant')}.` : 'No warrant is that old.'}</span>
      )}
      <Hint>Their vouchers are cancelled too. Send the bank a positive-pay file afterwards.</Hint>
    </TaskForm>
  );
}

export function Warrants() {
  const { go } = useNavigation();
  const [task, setTask] = useState<'restart' | 'stock' | 'stale'>();
  const [told, setTold] = useState('');
  const query = useRead(payingApi.warrants);
  const onClose = () => setTask(undefined);
  const tell = (sentence: string) => {
    setTold(sentence);
    onClose();
  };
  if (task === 'restart') return <Restart of="warrant" tell={tell} onClose={onClose} />;
  if (task === 'stock') return <NewStock tell={tell} onClose={onClose} />;
  if (task === 'stale') return <Stale tell={tell} onClose={onClose} />;
  return (
    <Column>
      {told && <Notice intent="success">{told}</Notice>}
      <Loaded query={query}>
        {({ unprinted, next }) => (
          <>
            <Section title="To be printed">
              {unprinted ? (
                <Unprinted run={unprinted} tell={tell} onRestart={() => setTask('restart')} />
              ) : (
                <Hint>No warrants wait. The cycle makes them from vouchers that are due.</Hint>
              )}
            </Section>
            <Rows empty="There is nothing more to do.">
              <LinkRow
                title="Direct deposit"
                detail="Make the bank’s file, and read its returns"
                onClick={() => go('direct-deposit')}
              />
              <LinkRow
                title="New stock"
                detail={`The next warrant is ${next}`}
                onClick={() => setTask('stock')}
              />
              <LinkRow
                title="Stale warrants"
                detail="Cancel those that were never presented"
                onClick={() => setTask('stale')}
              />
            </Rows>
          </>
        )}
      </Loaded>
      <ReportLinks
        reports={{
          DAFR3502: 'Unpaid vouchers, and why',
          DAFR3701: 'Warrant register',
          DAFR3821: 'Payments made outside Fundsheet',
          'POSITIVE-PAY': 'Positive pay',
        }}
        paramsOf={{ 'POSITIVE-PAY': { of: 'warrants' } }}
      />
    </Column>
  );
}
