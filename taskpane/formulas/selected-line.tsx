// On a sheet of drilled-down lines: the ways on from the selected row.
import { useMutation } from '@tanstack/react-query';
import { FIELD_FACTS } from '../../src/tags/fields';
import { Failure, Notice } from '../parts/failure';
import { Hint, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useBooks, usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import type { Workbook } from '../workbook/workbook';
import { BATCH_ORGANIZATION, DRILL_PROPERTY, type DrillNote } from './drill-down';
import type { SelectedCell } from './selected-cell';

/** Users insert rows and move columns, so the headings are looked for. */
const SEARCHED = { row: 0, column: 0, rows: 30, columns: 50 };

export interface DrilledLine {
  readonly note: DrillNote;
  /** By heading. Empty when the selected row is not a line. */
  readonly values: ReadonlyMap<string, string>;
}

export async function readDrilledLine(
  workbook: Workbook,
  { sheet, row }: SelectedCell,
): Promise<DrilledLine | undefined> {
  const stored = await workbook.sheetProperty(sheet, DRILL_PROPERTY);
  if (!stored) return undefined;
  const [top, selected] = await Promise.all([
    workbook.read(sheet, { area: SEARCHED }),
    workbook.read(sheet, { area: { ...SEARCHED, row, rows: 1 } }),
  ]);
  const headings =
    top.cells.slice(0, row).find((cells) => cells.includes('Batch') && cells.includes('Amount')) ?? [];
  const values = new Map(
    headings.map((heading, place) => [String(heading), String(selected.cells[0]?.[place] ?? '')]),
  );
  return { note: JSON.parse(stored) as DrillNote, values };
}

export function SelectedLine({ line: { note, values } }: { readonly line: DrilledLine }) {
  const { workbook } = usePane();
  const { books } = useBooks();
  const { go } = useNavigation();
  const back = useMutation({
    mutationFn: (from: NonNullable<DrillNote['from']>) => workbook.select(from.sheet, from),
  });
  if (note.org !== books.code)
    return <Notice>These lines are from organization {note.org}. Switch to it to follow them.</Notice>;
  const { from } = note;
  const [batch, otherOrganization] = [values.get('Batch'), values.get(BATCH_ORGANIZATION)];
  const documents = (['doc', 'ref_doc'] as const)
    .map((field) => ({ title: FIELD_FACTS[field].title, doc: values.get(FIELD_FACTS[field].title) ?? '' }))
    .filter(({ doc }) => batch && doc);
  return (
    <Section title={batch ? `Line ${values.get('Transaction') ?? ''}` : 'The lines behind a figure'}>
      {!batch && <Hint>Select a line to go on to its batch or its document.</Hint>}
      <Rows empty="">
        {batch && (
          <LinkRow
            title={`Batch ${batch}`}
            detail={
              otherOrganization
                ? `Kept by organization ${otherOrganization}`
                : 'Its lines, and who prepared and released it'
            }
            onClick={otherOrganization ? undefined : () => go('batch', { id: batch })}
          />
        )}
        {documents.map(({ title, doc }) => (
          <LinkRow
            key={title}
            title={`${title} ${doc}`}
            detail="Its balance and history"
            onClick={() => go('document', { doc })}
          />
        ))}
        {from && <LinkRow title={`Return to ${from.address}`} onClick={() => back.mutate(from)} />}
      </Rows>
      <Failure error={back.error} />
    </Section>
  );
}
