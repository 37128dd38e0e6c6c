import { Button } from '@fluentui/react-components';
import { cycleApi, type CycleRun, type RunSummary } from '../../src/api/cycle';
import { counted } from '../../src/words';
import { momentText } from '../parts/moments';
import { Amount } from '../parts/amount';
import { Failure, Loaded, Notice } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { Column, Facts, Hint, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead, useWrite } from '../parts/server-calls';
import { ControlReports } from '../reports/control-reports';
import { useBooks, usePane } from '../shell/pane-context';
import { useNavigation, type ScreenProps } from '../shell/screen';
import { StatusBadge } from './status-badge';

const MOST_SHOWN = 100;

const OUTCOMES: Readonly<Record<RunSummary['status'], string>> = {
  running: 'Not finished',
  finished: 'Finished',
  failed: 'A step failed',
};

function Step({
  step: { title, status, sentences, findings },
}: {
  readonly step: CycleRun['steps'][number];
}) {
  return (
    <Section title={title}>
      {status === 'failed' ? (
        <Notice intent="error">{sentences.join(' ')}</Notice>
      ) : (
        sentences.slice(0, MOST_SHOWN).map((sentence, place) => <span key={place}>{sentence}</span>)
      )}
      {sentences.length > MOST_SHOWN && <Hint>And {sentences.length - MOST_SHOWN} more.</Hint>}
      <FindingList findings={findings} />
    </Section>
  );
}

function Run({ run }: { readonly run: CycleRun }) {
  const { go } = useNavigation();
  const idle = run.steps.filter((step) => step.sentences.length === 0);
  const suspendedFirst = [...run.batches].sort(
    (a, b) => Number(b.status === 'suspended') - Number(a.status === 'suspended'),
  );
  return (
    <Column>
      <Facts
        facts={[
          ['Run', `${run.run}, for ${run.date}`],
          ['Outcome', OUTCOMES[run.status]],
          ['Started', momentText(run.started_at)],
          ['Run by', run.user],
        ]}
      />
      {run.steps
        .filter((step) => !idle.includes(step))
        .map((step) => (
          <Step key={step.step} step={step} />
        ))}
      {idle.length > 0 && (
        <Hint>Nothing to do: {idle.map((step) => step.title.toLowerCase()).join(', ')}.</Hint>
      )}
      <Section title="Batches">
        <Rows empty="The run took up no batch.">
          {suspendedFirst.slice(0, MOST_SHOWN).map(({ batch, status, count, amount, posted_count }) => (
            <LinkRow
              key={batch}
              title={<b>{batch}</b>}
              aside={<Amount of={amount} />}
              detail={
                <>
                  <StatusBadge standing={status} /> {posted_count.toLocaleString('en-US')} of{' '}
                  {counted(count, 'line')} posted
                </>
              }
              onClick={() => go('batch', { id: batch })}
            />
          ))}
        </Rows>
        {run.batches.length > MOST_SHOWN && <Hint>And {run.batches.length - MOST_SHOWN} more.</Hint>}
      </Section>
      <ControlReports run={run.run} />
    </Column>
  );
}

function OneRun({ run }: { readonly run: string }) {
  return (
    <Loaded query={useRead(cycleApi.show, { params: { run } })}>{(shown) => <Run run={shown} />}</Loaded>
  );
}

function Runs() {
  const { client } = usePane();
  const time = useBooks().books.settings['cycle-time'];
  const { go } = useNavigation();
  const runs = useRead(cycleApi.list);
  const start = useWrite(cycleApi.run);
  return (
    <Column>
      <span>
        The cycle posts released batches, recurring entries, accrual reversals and vouchers that are due.{' '}
        {time === 'off'
          ? 'It is set to run only by hand.'
          : `It runs each day at ${time}, by the server’s clock.`}
      </span>
      {client.can('release') && (
        <Button
          appearance="primary"
          disabled={start.isPending}
          onClick={() => start.mutate({}, { onSuccess: ({ run }) => go('cycle', { run: String(run) }) })}
        >
          {start.isPending ? 'Running' : 'Run the cycle now'}
        </Button>
      )}
      <Failure error={start.error} />
      <Section title="Latest runs">
        <Loaded query={runs}>
          {(list) => (
            <Rows empty="The cycle has not run yet.">
              {list.map(({ run, date, status, user, started_at }) => (
                <LinkRow
                  key={run}
                  title={`Run ${run}, for ${date}`}
                  aside={OUTCOMES[status]}
                  detail={`${user} · ${momentText(started_at)}`}
                  onClick={() => go('cycle', { run: String(run) })}
                />
              ))}
            </Rows>
          )}
        </Loaded>
      </Section>
    </Column>
  );
}

export function Cycle({ params: { run } }: ScreenProps) {
  return run ? <OneRun run={run} /> : <Runs />;
}
