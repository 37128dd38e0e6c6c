import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import { recurringApi, type DueEntry, type Generated } from '../../src/api/cycle';
import { isIsoDate } from '../../src/calendar/dates';
import { lastDayOf, nextMonth, periodOn } from '../../src/calendar/periods';
import { counted } from '../../src/words';
import { Amount } from '../parts/amount';
import { Loaded, Notice } from '../parts/failure';
import { Column, Hint } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead, useWrite } from '../parts/server-calls';
import { useBooks, usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { LineRow } from './line-row';
import { TaskForm } from '../parts/task-form';
import { TextField } from '../parts/text-field';

const MOST_LISTED = 200;

interface ProofProps {
  readonly entry: DueEntry;
  /** The same entry's days before this one, which go with it. */
  readonly earlier: number;
  readonly onClose: (done?: Generated) => void;
}

function Proof({ entry: { code, title, date, lines }, earlier, onClose }: ProofProps) {
  const prepares = usePane().client.can('prepare');
  const [generate, skip] = [useWrite(recurringApi.generate), useWrite(recurringApi.skip)];
  const [skipping, setSkipping] = useState(false);
  const write = skipping ? skip : generate;
  return (
    <TaskForm
      title={`${code} ${title}, for ${date}`}
      action={skipping ? 'Skip it for good' : 'Generate and submit'}
      write={write}
      ready={prepares}
      onSubmit={() => write.mutate({ body: { code, through: date } }, { onSuccess: (done) => onClose(done) })}
      onClose={() => onClose()}
      others={prepares && !skipping && <Button onClick={() => setSkipping(true)}>Skip</Button>}
    >
      <Rows empty="It has no lines.">
        {lines.slice(0, MOST_LISTED).map((fields, place) => (
          <LineRow key={place} number={place + 1} fields={fields} />
        ))}
      </Rows>
      {earlier > 0 && (
        <Notice intent="warning">
          This also takes the {counted(earlier, 'earlier day')} of {code} still due.
        </Notice>
      )}
    </TaskForm>
  );
}

export function Recurring() {
  const { book, books } = useBooks();
  const { go } = useNavigation();
  const [through, setThrough] = useState(
    lastDayOf(book.calendar, nextMonth(periodOn(book.calendar, books.today))),
  );
  const [chosen, setChosen] = useState<DueEntry>();
  const [done, setDone] = useState<Generated>();
  const due = useRead(recurringApi.due, { query: { through: isIsoDate(through) ? through : undefined } });
  if (chosen) {
    const earlier =
      due.data?.filter(({ code, date }) => code === chosen.code && date < chosen.date).length ?? 0;
    const close = (result?: Generated) => {
      setDone(result);
      setChosen(undefined);
    };
    return <Proof entry={chosen} earlier={earlier} onClose={close} />;
  }
  return (
    <Column>
      {done && <Notice intent="success">{done.sentences.join(' ')}</Notice>}
      {done?.batches.map(({ batch }) => (
        <Button key={batch} size="small" onClick={() => go('batch', { id: batch ?? '' })}>
          Open batch {batch}
        </Button>
      ))}
      <TextField label="Due by" type="date" value={through} onChange={setThrough} />
      <Loaded query={due}>
        {(entries) => (
          <>
            <Rows empty="No scheduled entry is due by then.">
              {entries.slice(0, MOST_LISTED).map((entry) => (
                <LinkRow
                  key={entry.date + entry.code}
                  title={`${entry.code} ${entry.title}`}
                  aside={<Amount of={entry.amount} />}
                  detail={
                    <>
                      {entry.date <= books.today ? <b>Due {entry.date}</b> : entry.date} ·{' '}
                      {entry.run === 'generate' ? 'The cycle generates it' : 'Proof only: generate it here'}
                    </>
                  }
                  onClick={() => setChosen(entry)}
                />
              ))}
            </Rows>
            {entries.length > MOST_LISTED && (
              <Hint>
                These are the first {MOST_LISTED} of {entries.length}.
              </Hint>
            )}
          </>
        )}
      </Loaded>
      <Button onClick={() => go('table', { table: 'recurring' })}>Schedules, splits and stored coding</Button>
    </Column>
  );
}
