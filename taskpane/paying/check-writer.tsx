import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import { payingApi, type CheckDesk, type CheckRun, type PaymentRun } from '../../src/api/paying';
import { runText } from '../../src/paying/wording';
import { counted } from '../../src/words';
import { TextField } from '../parts/text-field';
import { Failure, Loaded, Notice } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { Column, Hint, Section } from '../parts/layout';
import { useRead, useWrite } from '../parts/server-calls';
import { useNavigation } from '../shell/screen';
import { ConfirmButton } from '../parts/confirm-button';
import { useBatchChoices } from './batch-choices';
import { FileButton } from './file-button';
import { ReportLinks } from '../parts/report-links';
import { Restart } from './restart';

interface StepProps {
  readonly desk: CheckDesk;
  readonly tell: (sentence: string, findings?: CheckRun['findings']) => void;
}

function Waiting({ desk: { waiting, findings, latest }, tell }: StepProps) {
  const [first, setFirst] = useState('');
  const { boxes, batches } = useBatchChoices(waiting);
  const print = useWrite(payingApi.print);
  const number = () =>
    void print.mutateAsync({ body: { first, batches } }).then(
      (run) => tell(`Numbered ${runText(run)}.`, run.findings),
      () => undefined,
    );
  return (
    <Section title="To be printed">
      {waiting.length === 0 && (
        <Hint>No checks wait. A batch of automated checks comes here when it is released.</Hint>
      )}
      {boxes}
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
            appearance={latest ? 'secondary' : 'primary'}
            disabled={print.isPending || first.trim() === '' || batches.length === 0}
            onClick={number}
          >
            Number the checks
          </Button>
        </>
      )}
    </Section>
  );
}

function Printed({ desk: { numbered }, latest, tell }: StepProps & { readonly latest: PaymentRun }) {
  const [restarting, setRestarting] = useState(false);
  const { boxes, batches } = useBatchChoices(numbered);
  const release = useWrite(payingApi.release);
  if (restarting) return <Restart of="check" tell={tell} onClose={() => setRestarting(false)} />;
  return (
    <Section title="Numbered, and not yet posted">
      <Hint>
        Load the stock with {latest.first} on top, print once at actual size, and compare the numbers.
      </Hint>
      <FileButton primary request={{ file: 'payments', first: latest.first, last: latest.last }}>
        {`Open ${counted(latest.checks, 'check')} to print`}
      </FileButton>
      <Button onClick={() => setRestarting(true)}>Restart after a misprint</Button>
      {boxes}
      {batches.length > 0 && (
        <ConfirmButton
          label="Release the checks"
          warning="The ticked batches will post, and can no longer be printed or restarted."
          onConfirm={() =>
            void release.mutateAsync({ body: { batches } }).then(
              (run) => tell(`Posted ${runText(run)}.`, run.findings),
              () => undefined,
            )
          }
        />
      )}
      <Failure error={release.error} />
    </Section>
  );
}

export function CheckWriter() {
  const { go } = useNavigation();
  const [told, setTold] = useState<{ sentence: string; findings: CheckRun['findings'] }>();
  const tell: StepProps['tell'] = (sentence, findings = []) => setTold({ sentence, findings });
  return (
    <Column>
      {told && (
        <>
          <Notice intent="success">{told.sentence}</Notice>
          <FindingList findings={told.findings} />
        </>
      )}
      <Loaded query={useRead(payingApi.checks)}>
        {(desk) => (
          <>
            {desk.latest && <Printed desk={desk} latest={desk.latest} tell={tell} />}
            <Waiting key={desk.latest?.last} desk={desk} tell={tell} />
          </>
        )}
      </Loaded>
      <Section title="Stock">
        <FileButton request={{ file: 'alignment' }}>Alignment page</FileButton>
        <Button onClick={() => go('table', { table: 'check_layout' })}>Check layout</Button>
      </Section>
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
