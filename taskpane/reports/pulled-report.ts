// A report in a sheet. The sheet keeps the request, so anyone who opens the workbook can refresh it and drill into it.
import { z } from 'zod';
import {
  gridSchema,
  reportApi,
  reportRequestSchema,
  type Report,
  type ReportRequest,
} from '../../src/api/reports';
import { cents, groupedDecimal, sum } from '../../src/money/cents';
import { isFigure } from '../../src/reports/outline';
import { shortHash } from '../../src/reports/short-hash';
import type { Pane } from '../shell/pane-context';
import { WorkbookRefusal, type Transfer, type Workbook } from '../workbook/workbook';
import { linesOf } from './grid-cells';
import { fingerprintOf } from './match-rows';
import { refreshGrid } from './refresh-grid';
import { findReport, type ReportOnSheet } from './report-on-sheet';
import { keepText, readSheetNote, readText } from './sheet-notes';
import { writeGrid } from './write-grid';

const PROPERTY = 'fundsheet-report';
/** Apart from the note, which is read whenever the sheet is activated. */
const ROWS_PROPERTY = 'fundsheet-report-rows';

const noteSchema = gridSchema.pick({ title: true, columns: true, groups: true }).extend({
  org: z.string(),
  flat: z.boolean(),
  drills: z.boolean(),
  /** As it was asked, so that CM goes on meaning the current month. */
  request: reportRequestSchema,
  /** What the sheet shows now. */
  shown: reportRequestSchema,
});

export type ReportNote = z.output<typeof noteSchema>;

export const readNote = (workbook: Workbook, sheet: string) =>
  readSheetNote(workbook, sheet, PROPERTY, noteSchema);

/** It starts with a mark of its own, so that a report with no rows still has one. */
const fingerprint = (report: Report, flat: boolean) =>
  shortHash(report.id) + fingerprintOf({ columns: report.columns, flat }, linesOf(report, flat));

async function keepNote(
  { client, workbook }: Pane,
  sheet: string,
  request: ReportRequest,
  report: Report,
  flat: boolean,
) {
  const { title, columns, drills } = report;
  const groups = report.groups?.map((group) => ({
    ...group,
    titles: group.named ? group.titles : undefined,
  }));
  const note: ReportNote = {
    org: client.state().org ?? '',
    title,
    columns,
    groups,
    flat,
    drills,
    request,
    shown: report.request,
  };
  await keepText(workbook, sheet, ROWS_PROPERTY, fingerprint(report, flat));
  await keepText(workbook, sheet, PROPERTY, JSON.stringify(note));
}

function requireOwnBooks({ client }: Pane, { org }: ReportNote): void {
  if (org !== client.state().org)
    throw new WorkbookRefusal(`This report is of organization ${org}. Change to it first.`);
}

const rowsText = ({ rows: { length } }: Report, word = 'row') =>
  `${length.toLocaleString('en-US')} ${word}${length === 1 ? '' : 's'}`;

/** Each of these gives a sentence that says what was done. */
export async function pullReport(
  pane: Pane,
  request: ReportRequest,
  flat = false,
  transfer: Transfer = {},
): Promise<string> {
  const report = await pane.client.api.call(reportApi.run, { body: request, signal: transfer.signal });
  const name = request.drill ? `${report.id} lines` : report.title;
  const { sheet } = await writeGrid(pane.workbook, report, { name, flat, ...transfer });
  await keepNote(pane, sheet.id, request, report, flat);
  if (!request.drill) return `Pulled ${rowsText(report)} into the sheet ${sheet.name}.`;
  const amounts = report.columns.findIndex(({ kind }) => kind === 'amount');
  const total = sum(report.rows.map((row) => cents(row[amounts] ?? '0')));
  return `${rowsText(report, 'line')}, adding up to ${groupedDecimal(total)}, in the sheet ${sheet.name}.`;
}

export async function refreshReport(
  pane: Pane,
  sheet: string,
  note: ReportNote,
  request = note.request,
  transfer: Transfer = {},
): Promise<string> {
  requireOwnBooks(pane, note);
  const report = await pane.client.api.call(reportApi.run, { body: request, signal: transfer.signal });
  const titles = ({ columns }: Pick<Report, 'columns'>) => JSON.stringify(columns.map(({ title }) => title));
  if (titles(report) !== titles(note))
    throw new WorkbookRefusal('The report now has other columns than this sheet. Pull it into a new sheet.');
  const written = await readText(pane.workbook, sheet, ROWS_PROPERTY);
  // A refresh that stops part-way leaves old rows and new ones, and the next must know both as the report's.
  if (written) await keepText(pane.workbook, sheet, ROWS_PROPERTY, written + fingerprint(report, note.flat));
  const { retired, strangers } = await refreshGrid(pane.workbook, sheet, { ...note, written }, report, {
    onProgress: transfer.onProgress,
  });
  await keepNote(pane, sheet, request, report, note.flat);
  const kept = retired > 0 ? ` Rows that it no longer has, kept for your cells beside them: ${retired}.` : '';
  const own = strangers > 0 ? ` Rows of your own inside it, which its totals may count: ${strangers}.` : '';
  return `Refreshed: ${rowsText(report)} at journal position ${report.position}.${kept}${own}`;
}

/** The codes that a row stands for, by column name. A total stands for those of its group. */
function keysAt(
  { columns, groups = [] }: ReportNote,
  { rows }: ReportOnSheet,
  at: number,
): Record<string, string> {
  const row = rows[at];
  if (row?.kind !== 'detail' && row?.kind !== 'total')
    throw new WorkbookRefusal('Select a figure in the report first.');
  const isGrand = row.values[0] === 'Total';
  const depth = row.kind === 'detail' ? columns.length : isGrand ? 0 : row.level + 1;
  if (row.kind === 'total' && groups[depth - 1]?.net)
    throw new WorkbookRefusal('This figure is worked out from the totals above it. Select one of those.');
  const { values = [] } = rows.slice(0, at + 1).findLast(({ kind }) => kind === 'detail') ?? {};
  return Object.fromEntries(
    columns
      .slice(0, depth)
      .flatMap((column, place) => (isFigure(column) ? [] : [[column.name, String(values[place] ?? '')]])),
  );
}

/** Where the selected cell leads: to the lines behind a figure, or from a line to its batch. */
export async function drillTarget(
  pane: Pane,
  note: ReportNote,
): Promise<{ request: ReportRequest } | { batch: string }> {
  requireOwnBooks(pane, note);
  const { sheet, area } = await pane.workbook.selection();
  const content = await pane.workbook.read(sheet, { formulas: true });
  const found = findReport(content, note);
  const keys = keysAt(note, found, area.row - found.headerRow - 1);
  if (!note.drills) {
    const batch = keys.batch || keys.transaction?.replace(/-\d+$/, '');
    if (!batch) throw new WorkbookRefusal('Select a row that names a batch or a transaction first.');
    return { batch };
  }
  const pointedAt = note.columns[found.columns.indexOf(area.column)];
  const column =
    pointedAt && isFigure(pointedAt) ? pointedAt : note.columns.findLast(({ kind }) => kind === 'amount');
  return { request: { ...note.shown, kept: undefined, drill: { keys, column: column?.name ?? '' } } };
}
