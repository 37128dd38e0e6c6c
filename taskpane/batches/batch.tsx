// One batch: exactly what a release would post, and all that has happened to it.
import { Button, Subtitle2 } from '@fluentui/react-components';
import { useState } from 'react';
import { batchApi, type BatchDetail } from '../../src/api/batches';
import { capitalized } from '../../src/words';
import { momentText } from '../parts/moments';
import { Amount } from '../parts/amount';
import { BatchPreview } from '../parts/batch-preview';
import { Loaded, Notice } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { Column, Facts, Hint, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead } from '../parts/server-calls';
import { useBooks, usePane } from '../shell/pane-context';
import type { ScreenProps } from '../shell/screen';
import { BatchActions, isChangeable, isReversible, type TaskName } from './batch-actions';
import { BatchLines, LINES_ON_A_PAGE, type ShownLine } from './batch-lines';
import { CorrectionTask } from './correction-task';
import { DeleteTask, ReturnTask } from './ending-tasks';
import { EDIT_MODES, HeaderTask } from './header-task';
import { LineFacts, LineTask } from './line-task';
import { ReversalTask } from './reversal-task';
import { StatusBadge } from './status-badge';
import { standingOf } from './wording';

const LOG_PAGE = 10;

const TASKS = {
  header: HeaderTask,
  add: LineTask,
  correct: CorrectionTask,
  return: ReturnTask,
  delete: DeleteTask,
};

interface Task {
  readonly name: TaskName | 'line';
  readonly batch: BatchDetail;
  readonly line?: ShownLine;
}

function OpenTask({ task, onTask }: { readonly task: Task; readonly onTask: (task?: Task) => void }) {
  const prepares = usePane().client.can('prepare');
  const { name, batch, line } = task;
  const common = { batch, onClose: () => onTask() };
  if (name === 'reverse') return <ReversalTask {...common} sequence={line?.sequence} />;
  if (name !== 'line') {
    const Form = TASKS[name];
    return <Form {...common} />;
  }
  if (!line) return null;
  const posted = line.status === 'posted';
  if (prepares && isChangeable(batch) && !posted) return <LineTask {...common} line={line} />;
  const reverses = prepares && posted && isReversible(batch);
  return (
    <LineFacts
      {...common}
      line={line}
      onReverse={reverses ? () => onTask({ ...task, name: 'reverse' }) : undefined}
    />
  );
}

function Summary({ batch }: { readonly batch: BatchDetail }) {
  const { book } = useBooks();
  const { header, count, unposted_count: unposted } = batch;
  const lines = count.toLocaleString('en-US');
  return (
    <Facts
      facts={[
        ['Amount', <Amount of={batch.amount} />],
        [
          'Lines',
          unposted > 0 && unposted < count
            ? `${lines}, with ${unposted.toLocaleString('en-US')} not posted`
            : lines,
        ],
        ['Month', batch.period],
        ['Type', `${header.type} ${book.batchTypeTitles[header.type ?? ''] ?? ''}`],
        ['Claim schedule', header.claim_schedule],
        ['Edit mode', EDIT_MODES[header.edit_mode ?? '']],
        ['Prepared by', batch.prepared_by.join(', ')],
        ['Released by', batch.released_by],
        ['Version', `${batch.version}, ${momentText(batch.changed_at)}`],
      ]}
    />
  );
}

function Log({ log }: Pick<BatchDetail, 'log'>) {
  const [shown, setShown] = useState(LOG_PAGE);
  return (
    <Section title="Log">
      <Rows empty="Nothing is logged.">
        {log
          .slice(-shown)
          .reverse()
          .map(({ at, user, action, detail }, place) => (
            <LinkRow
              key={place}
              title={
                action === 'corrected' ? detail : [capitalized(action), detail].filter(Boolean).join(': ')
              }
              detail={`${user} · ${momentText(at)}`}
            />
          ))}
      </Rows>
      {log.length > shown && (
        <Button size="small" onClick={() => setShown(shown * 4)}>
          Show earlier
        </Button>
      )}
    </Section>
  );
}

function Shown({ batch }: { readonly batch: BatchDetail }) {
  const [task, setTask] = useState<Task>();
  const { findings, finding_count: findingCount } = batch;
  return (
    <Column>
      <div>
        <Subtitle2 style={{ marginRight: 8 }}>{batch.batch}</Subtitle2>
        <StatusBadge standing={standingOf(batch)} />
        {batch.header.description && <Hint>{batch.header.description}</Hint>}
      </div>
      {task && <OpenTask task={task} onTask={setTask} />}
      {/* Hidden, not removed, so that the page of lines is the same after a task. */}
      <div hidden={task !== undefined}>
        <Column>
          {batch.returned && <Notice intent="warning">{batch.returned}</Notice>}
          <Summary batch={batch} />
          <BatchActions batch={batch} onTask={(name) => setTask({ name, batch })} />
          {findingCount > 0 && (
            <Section title={`Findings (${findingCount.toLocaleString('en-US')})`}>
              <FindingList
                findings={findings.map((found) =>
                  found.line
                    ? { ...found, row: null, message: `Line ${found.line}: ${found.message}` }
                    : found,
                )}
              />
              {findings.length < findingCount && <Hint>Only the first {findings.length} are listed.</Hint>}
            </Section>
          )}
          {batch.preview && <BatchPreview preview={batch.preview} />}
          <BatchLines
            batch={batch}
            onChoose={(line, shown) => setTask({ name: 'line', batch: shown, line })}
          />
          <Log log={batch.log} />
        </Column>
      </div>
    </Column>
  );
}

export function Batch({ params: { id = '' } }: ScreenProps) {
  const shown = useRead(batchApi.show, { params: { id }, query: { limit: LINES_ON_A_PAGE } });
  return <Loaded query={shown}>{(batch) => <Shown batch={batch} />}</Loaded>;
}
