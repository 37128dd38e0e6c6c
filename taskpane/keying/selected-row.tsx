// The selected row in words: each code's title, and the coding that will be looked up.
import { useMemo } from 'react';
import { checkKeyed } from '../../src/posting/check-keyed';
import { documentBalance } from '../../src/posting/documents';
import type { EditedLine } from '../../src/posting/edit-line';
import { recordFor, titleOf } from '../../src/tables/catalog';
import { FIELD_FACTS, FIELDS } from '../../src/tags/fields';
import { Amount } from '../parts/amount';
import { Facts, Hint, Section } from '../parts/layout';
import { useBooks } from '../shell/pane-context';
import { statusWord } from './status-cells';
import type { SheetView } from './watched-sheet';

const CODED_FIELDS = FIELDS.filter((field) => FIELD_FACTS[field].table);

function LineCoding({ line, withAmount }: { readonly line: EditedLine; readonly withAmount: boolean }) {
  const { tables } = useBooks().books;
  const { fields, keyed, context } = line;
  const coding = CODED_FIELDS.filter((field) => fields[field] !== '').map((field) => {
    const { title, table = '' } = FIELD_FACTS[field];
    const words = titleOf(table, recordFor(tables, table, fields[field], fields.year));
    const shown = `${fields[field]} ${words}`;
    return [field === 'tc' ? 'TC' : title, keyed.includes(field) ? shown : <i>{shown}</i>] as const;
  });
  const moved = context?.moved;
  return (
    <Facts
      facts={[
        ['Amount', withAmount ? <Amount of={line.amount} /> : ''],
        ...coding,
        [
          'Document',
          moved && (
            <>
              {moved.doc}, with <Amount of={documentBalance(moved)} /> open
            </>
          ),
        ],
      ]}
    />
  );
}

export function SelectedRow({ view, row }: { readonly view: SheetView; readonly row: number }) {
  const { book, books } = useBooks();
  const tracked = useMemo(() => view.rows.find(({ line }) => line.row === row), [view, row]);
  const lines = useMemo(() => {
    const checked = view.check.linesOf(row);
    return checked.length > 0 || !tracked
      ? checked
      : checkKeyed(book, books.today, books, {}, [tracked.line]).lines;
  }, [book, books, view, row, tracked]);
  if (!tracked)
    return view.rows.length > 0 && <Hint>Select a row to see its titles and looked-up coding.</Hint>;
  const sent = tracked.doubt ? undefined : tracked.sent;
  return (
    <Section title={`Row ${row}`}>
      {sent && <Hint>{[statusWord(sent.status), sent.transaction].filter(Boolean).join(' as ')}</Hint>}
      {lines.map((line, place) => (
        <LineCoding key={place} line={line} withAmount={lines.length > 1} />
      ))}
      <Hint>Coding in italics is looked up.</Hint>
    </Section>
  );
}
