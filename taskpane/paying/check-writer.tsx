import { Button, Checkbox } from '@fluentui/react-components';
import { useState } from 'react';
import { payingApi, type CheckDesk, type CheckRun, type PaymentRun } from '../../src/api/paying';
import { runText } from '../../src/paying/wording';
import { TaskForm } from '../batches/task';
import { TextField } from '../batches/text-field';
import { counted } from '../keying/outcome-text';
import { Amount } from '../parts/amount';
import { Failure, Loaded, Notice } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { Column, Hint, Section } from '../parts/layout';
import { useRead, useWrite } from '../parts/server-calls';
import { ConfirmButton } from '../users/confirm-button';
import { FileButton } from './file-button';
import { ReportLinks } from './report-links';

type Tell = (done: string, run: CheckRun) => void;

function Waiting({
  desk: { waiting, findings, printed },
  tell,
}: {
  readonly desk: CheckDesk;
  readonly tell: Tell;
}) {
  const [first, setFirst] = useState('');
  const [left, setLeft] = useState<readonly string[]>([]);
  const print = useWrite(payingApi.print);
  const batches = waiting.map(({ batch }) => batch).filter((batch) => !left.includes(batch));
  const number = () =>
    void print.mutateAsync({ body: { first, batches } }).then(
      (run) => tell('Numbered', run),
      () => undefined,
    );
  return (
    <Section title="To be printed">
      {waiting.length === 0 && (
        <Hint>No checks wait. A batch of automated checks comes here when it is released.</Hint>
      )}
      {waiting.map(({ batch, checks, amount }) => (
        <Checkbox
          key={batch}
          checked={batches.includes(batch)}
          onChange={(_, { checked }) =>
            setLeft(checked ? left.filter((other) => other !== batch) : [...left, batch])
          }
          label={
            <>
              {batch}: {counted(checks, 'check')}, <Amount of={amount} />
            </>
          }
        />
      ))}
      {!print.error && <FindingList findings={findings} />}
      {waiting.length > 0 && (
        <>
          <TextField
            label="First check number"
            hint="From the first blank check, such as 011-147248"
            value={first}
            onChange={setFirst}
          />
          <Failure error={print.error} />
          <Button
            appearance={printed ? 'secondary' : 'primary'}
            disabled={print.isPending || first.trim() === '' || batches.length === 0}
            onClick={number}
          >
            Number the checks
          </Button>
        </>
      )}
      <FileButton request={{ file: 'alignment' }}>Alignment page</FileButton>
    </Section>
  );
}

function Restart({ tell, onClose }: { readonly tell: Tell; readonly onClose: () => void }) {
  const [[last, setLast], [first, setFirst]] = [useState(''), useState('')];
  const restart = useWrite(payingApi.restart);
  const done = (run: CheckRun) => {
    tell(`Voided ${counted(run.voided.length, 'number')}, and reissued`, run);
    onClose();
  };
  return (
    <TaskForm
      title="Restart"
      action="Void and reissue"
      write={restart}
      ready={last.trim() !== '' && first.trim() !== ''}
      onSubmit={() => restart.mutate({ body: { last, first } }, { onSuccess: done })}
      onClose={onClose}
    >
      <TextField
        label="Last good check"
        hint="000-000000 if none printed well"
        value={last}
        onChange={setLast}
      />
      <TextField label="Next blank check" value={first} onChange={setFirst} />
      <Hint>Every later check is voided. Deface the spoiled ones, and keep them.</Hint>
    </TaskForm>
  );
}

function Printed({
  printed,
  latest,
  tell,
}: {
  readonly printed: PaymentRun;
  readonly latest: PaymentRun;
  readonly tell: Tell;
}) {
  const [restarting, setRestarting] = useState(false);
  const release = useWrite(payingApi.release);
  if (restarting) return <Restart tell={tell} onClose={() => setRestarting(false)} />;
  return (
    <Section title="Numbered, and not yet posted">
      <span>{runText(printed)}.</span>
      <Hint>
        Load the stock with {latest.first} on top, print once at actual size, and compare the numbers.
      </Hint>
      <FileButton primary request={{ file: 'payments', first: latest.first, last: latest.last }}>
        {`Open ${counted(latest.checks, 'check')} to print`}
      </FileButton>
      <Button onClick={() => setRestarting(true)}>Restart after a misprint</Button>
      <ConfirmButton
        label="Release the checks"
        warning="They will post, and can no longer be printed or restarted."
        onConfirm={() =>
          void release.mutateAsync({}).then(
            (run) => tell('Posted', run),
            () => undefined,
          )
        }
      />
      <Failure error={release.error} />
    </Section>
  );
}

export function CheckWriter() {
  const [told, setTold] = useState<{ done: string; run: CheckRun }>();
  const tell: Tell = (done, run) => setTold({ done, run });
  return (
    <Column>
      {told && (
        <>
          <Notice intent="success">{`${told.done} ${runText(told.run)}.`}</Notice>
          <FindingList findings={told.run.findings} />
        </>
      )}
      <Loaded query={useRead(payingApi.checks)}>
        {(desk) => (
          <>
            {desk.printed && desk.latest && (
              <Printed printed={desk.printed} latest={desk.latest} tell={tell} />
            )}
            <Waiting key={desk.latest?.last} desk={desk} tell={tell} />
          </>
        )}
      </Loaded>
      <ReportLinks
        reports={{
          CSO401: 'Checks to be printed',
          CSO402: 'Check register',
          CSO403: 'Reissued check register',
          CSO404: 'Check recap',
          'POSITIVE-PAY': 'Positive pay',
        }}
      />
    </Column>
  );
}
