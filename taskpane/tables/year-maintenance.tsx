import { Button, Field, Input } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { taskApi, type TableTask } from '../../src/api/tables';
import { TABLES } from '../../src/tables/catalog';
import { keptByYear } from '../../src/tables/definition';
import { outcomeText, taskText } from '../../src/tables/wording';
import { writtenYear } from '../../src/tags/written-value';
import { Failure, Loaded, Notice } from '../parts/failure';
import { Buttons, Column, Hint, Section, SideBySide } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead, useWrite } from '../parts/server-calls';
import { useBooks, usePane } from '../shell/pane-context';
import type { ScreenProps } from '../shell/screen';
import { ChangePreview, hasWork, Outcome } from './change-preview';
import { Choose } from '../parts/choose';
import { useFundingYear } from './years';

const KINDS = [
  [
    'generate',
    'Generate next year',
    'Copies the records that next year lacks. It overwrites nothing, so it can be repeated.',
  ],
  [
    'delete-year',
    'Delete a year',
    'Deletes the year’s unused records. The current year and the two before it are protected.',
  ],
  [
    'purge',
    'Purge vendors',
    'Hides the vendors that their purge indicators say are due. They stay in history.',
  ],
] as const;
const YEARLY = [
  ['all', 'All yearly tables'],
  ...TABLES.filter(keptByYear).map(({ name, title }) => [name, title] as const),
] as const;

function Task({ task }: { readonly task: TableTask }) {
  const { client } = usePane();
  const { book } = useBooks();
  const preview = useMutation({ mutationFn: () => client.api.call(taskApi.preview, { body: task }) });
  const run = useWrite(taskApi.run);
  const queue = useWrite(taskApi.queue);
  const text = taskText(book, task);
  if (run.data) return <Outcome text={`${text}: ${outcomeText(task, run.data)}`} result={run.data} />;
  if (queue.data) return <Notice intent="success">{text}: queued for the next cycle.</Notice>;
  const ready = preview.data !== undefined && hasWork(preview.data);
  const busy = preview.isPending || run.isPending || queue.isPending;
  return (
    <>
      <Buttons>
        <Button appearance={ready ? 'secondary' : 'primary'} disabled={busy} onClick={() => preview.mutate()}>
          Preview
        </Button>
        {ready && (
          <Button appearance="primary" disabled={busy} onClick={() => run.mutate({ body: task })}>
            Do it now
          </Button>
        )}
        {preview.data && (
          <Button disabled={busy} onClick={() => queue.mutate({ body: task })}>
            Queue for the cycle
          </Button>
        )}
      </Buttons>
      <Failure error={preview.error ?? run.error ?? queue.error} />
      {preview.data && <ChangePreview result={preview.data} changing="To purge" />}
    </>
  );
}

export default function YearMaintenance({ params }: ScreenProps) {
  const { book } = useBooks();
  const thisYear = useFundingYear();
  const [chosen, setChosen] = useState(params.table === 'vendor' ? 'purge' : 'generate');
  const [table, setTable] = useState(YEARLY.find(([name]) => name === params.table)?.[0] ?? 'all');
  const [year, setYear] = useState(params.year || String(thisYear));
  const [kind, , advice] = KINDS.find(([one]) => one === chosen) ?? KINDS[0];
  const task: TableTask =
    kind === 'purge' ? { kind, table: 'vendor' } : { kind, table, year: writtenYear(year.trim()) };
  const tasks = useRead(taskApi.list);
  const recall = useWrite(taskApi.recall);
  return (
    <Column>
      <Choose
        label="Task"
        value={kind}
        onChange={setChosen}
        choices={KINDS.map(([one, title]) => [one, title])}
      />
      <Hint>{advice}</Hint>
      {kind !== 'purge' && (
        <SideBySide>
          <Choose label="Table" value={table} onChange={setTable} choices={YEARLY} />
          <Field size="small" label={kind === 'generate' ? 'From year' : 'Year'}>
            <Input size="small" maxLength={4} value={year} onChange={(_, { value }) => setYear(value)} />
          </Field>
        </SideBySide>
      )}
      <Task key={JSON.stringify([task, recall.submittedAt])} task={task} />
      <Section title="Queued and recent">
        <Failure error={recall.error} />
        <Loaded query={tasks}>
          {(answer) => (
            <Rows empty="Nothing has been asked for yet.">
              {answer.tasks.map((one) => (
                <LinkRow
                  key={one.number}
                  title={taskText(book, one)}
                  detail={[
                    one.status === 'queued'
                      ? 'Queued'
                      : `${one.status === 'failed' ? 'Failed: ' : ''}${one.outcome}`,
                    `Asked by ${one.user}`,
                    one.date,
                  ].join(' · ')}
                  aside={
                    one.status === 'queued' && (
                      <Button
                        size="small"
                        disabled={recall.isPending}
                        onClick={() => recall.mutate({ params: { number: String(one.number) } })}
                      >
                        Recall
                      </Button>
                    )
                  }
                />
              ))}
            </Rows>
          )}
        </Loaded>
      </Section>
    </Column>
  );
}
