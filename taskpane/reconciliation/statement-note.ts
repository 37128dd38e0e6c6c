// A reconciliation in hand is kept with its statement's sheet, so it outlasts the screen and travels with the file.
import { z } from 'zod';
import { decisionsSchema, USUAL_DAYS } from '../../src/api/reconciliation';
import { STATEMENT_COLUMNS } from '../../src/reconciliation/statement-columns';
import { keepText, readSheetNote } from '../reports/sheet-notes';
import type { SheetInfo, Workbook } from '../workbook/workbook';

const PROPERTY = 'fundsheet-reconciliation';

const setupSchema = z.object({
  columns: z.partialRecord(z.enum(STATEMENT_COLUMNS), z.string().optional()),
  sign: z.enum(['same', 'opposite']),
  account: z.string(),
  fund: z.string(),
  period: z.string(),
  days: z.string(),
  datedBy: z.enum(['document', 'posting']),
});

const count = z.int().min(0);

const noteSchema = z.object({
  org: z.string(),
  area: z.object({ row: count, column: count, rows: count, columns: count }),
  /** Of the area's cells. If they have changed, the statement may no longer lie where it did. */
  hash: z.string(),
  setup: setupSchema,
  /** By content. */
  decisions: decisionsSchema,
});

export type Setup = z.output<typeof setupSchema>;
export type StatementNote = z.output<typeof noteSchema>;

export const FIRST_SETUP: Setup = {
  columns: {},
  sign: 'same',
  account: '',
  fund: '',
  period: 'CM',
  days: String(USUAL_DAYS),
  datedBy: 'document',
};

/** Another organization's decisions name lines that are not in these books. */
export async function readStatementNote(workbook: Workbook, sheet: string, org: string) {
  const note = await readSheetNote(workbook, sheet, PROPERTY, noteSchema);
  return note?.org === org ? note : undefined;
}

export const keepStatementNote = (workbook: Workbook, sheet: string, note: StatementNote) =>
  keepText(workbook, sheet, PROPERTY, JSON.stringify(note));

export async function statementsInHand(workbook: Workbook, org: string) {
  const found: { sheet: SheetInfo; note: StatementNote }[] = [];
  for (const sheet of await workbook.sheets()) {
    const note = sheet.hidden ? undefined : await readStatementNote(workbook, sheet.id, org);
    if (note) found.push({ sheet, note });
  }
  return found;
}
