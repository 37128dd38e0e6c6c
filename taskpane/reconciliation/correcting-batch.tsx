// Turns unmatched items into a batch sheet, which is checked and submitted like any other.
import { Button, Checkbox } from '@fluentui/react-components';
import { useState } from 'react';
import type { Reconciliation } from '../../src/api/reconciliation';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import { correctingLines } from '../../src/reconciliation/corrections';
import { createBatchSheet } from '../keying/batch-sheet';
import { Notice } from '../parts/failure';
import { FieldInput } from '../parts/field-input';
import { Buttons, Section } from '../parts/layout';
import { Progress, useLongWork } from '../parts/long-work';
import { useBooks, usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';

export function CorrectingBatch({
  result,
  busy,
}: {
  readonly result: Reconciliation;
  readonly busy: boolean;
}) {
  const { workbook } = usePane();
  const { book, books } = useBooks();
  const { go } = useNavigation();
  const [choices, setChoices] = useState({ theirs: true, differing: true, ours: false, offset: '' });
  const making = useLongWork(async () => {
    const year = String(fundingYearOf(book.calendar, periodOn(book.calendar, books.today)));
    const tag = book.tags.find(({ tcs }) => tcs.length === 0 || tcs.includes(book.journal.debit));
    if (!tag) throw new Error('The book has no tag for journal entries.');
    return createBatchSheet(workbook, book, books, {
      tag,
      name: `Corrections ${result.account}`,
      lines: correctingLines(book, result, { ...choices, year }),
    });
  });
  const kinds = (
    [
      ['theirs', 'Record what only they have', result.unmatched.theirs.length],
      ['differing', 'Correct differing amounts', result.differing.length],
      ['ours', 'Take out what only we have', result.unmatched.ours.length],
    ] as const
  ).filter(([, , count]) => count > 0);
  if (kinds.length === 0) return null;
  const made = making.result;
  return (
    <Section title="Correcting batch">
      <div>
        {kinds.map(([kind, words, count]) => (
          <Checkbox
            key={kind}
            label={`${words} (${count.toLocaleString('en-US')})`}
            checked={choices[kind]}
            onChange={(_, { checked }) => setChoices({ ...choices, [kind]: checked === true })}
          />
        ))}
      </div>
      <FieldInput
        field="account"
        label="Offset account"
        placeholder="Key it for each entry"
        value={choices.offset}
        onChange={(offset) => setChoices({ ...choices, offset })}
      />
      <Buttons>
        <Button
          disabled={busy || making.running || !kinds.some(([kind]) => choices[kind])}
          onClick={() => making.start()}
        >
          Make the batch sheet
        </Button>
        {made && (
          <Button
            onClick={() => void workbook.select(made.id, { row: 0, column: 0 }).finally(() => go('keying'))}
          >
            Check and submit
          </Button>
        )}
      </Buttons>
      <Progress work={making} label="Making the batch sheet" />
      {made && <Notice intent="success">Sheet “{made.name}” holds the entries. Nothing has posted.</Notice>}
    </Section>
  );
}
