// Journal lines as the rows of a report, read a page at a time.
import type { GridColumn } from '../../src/api/reports';
import { periodText } from '../../src/calendar/periods';
import { plainDecimal, type Cents } from '../../src/money/cents';
import { FIELD_FACTS, type Field } from '../../src/tags/fields';
import { pagesOf, postedLinesOf, selectLines, transactionId, type PostedLine } from '../journal/posted-lines';
import { column, type Asked, type ReportBody, type Rows } from './definition';

export type LineQuery = ReturnType<typeof selectLines>;

/** Few enough that what is made of them is collected young, which keeps a long report's memory flat. */
const LINES_AT_A_TIME = 500;

const WIDTHS: Partial<Record<Field, number>> = {
  tc: 5,
  year: 6,
  fund: 8,
  appropriation: 7,
  index: 7,
  pca: 7,
  object: 9,
  source: 9,
  project: 10,
  doc: 14,
  ref_doc: 14,
  vendor: 15,
  invoice: 14,
  description: 36,
};
const SHOWN = Object.keys(WIDTHS) as Field[];

export const TRANSACTION = column('transaction', 'Transaction', 'code', 24);

export const LINE_COLUMNS: GridColumn[] = [
  TRANSACTION,
  column('period', 'Period', 'text', 9),
  column('posted_on', 'Posted', 'date'),
  ...SHOWN.map((field) =>
    column(field, field === 'tc' ? 'TC' : FIELD_FACTS[field].title, 'text', WIDTHS[field]),
  ),
];

export function lineCells(line: PostedLine, fields = line.fields): string[] {
  return [
    transactionId(line.batch, line.sequence),
    periodText(line.period),
    line.postedOn,
    ...SHOWN.map((field) => fields[field] ?? ''),
  ];
}

/** The organization's lines up to the position asked for. */
export function linesAsked({ context, position }: Asked): LineQuery {
  return selectLines(context.store, context.org).where('journal_line.number', '<=', position);
}

export async function* linePages({ context }: Asked, query: LineQuery): AsyncGenerator<PostedLine[]> {
  for await (const rows of pagesOf(query))
    while (rows.length > 0) yield postedLinesOf(context.store, context.org, rows.splice(0, LINES_AT_A_TIME));
}

export async function* lineRows(
  asked: Asked,
  query: LineQuery,
  rowsOf: (line: PostedLine) => Rows,
): AsyncGenerator<Rows> {
  for await (const lines of linePages(asked, query)) yield lines.flatMap(rowsOf);
}

/** Just after the TC, where it shows without scrolling. */
const withAmount = <Cell>(cells: Cell[], amount: Cell) => [...cells.slice(0, 4), amount, ...cells.slice(4)];

/** The lines that move a figure, each with how much. */
export function linesBehind(
  asked: Asked,
  query: LineQuery,
  note: [string, string],
  amountOf: (line: PostedLine) => Cents,
): ReportBody {
  return {
    columns: withAmount(LINE_COLUMNS, column('amount', 'Amount', 'amount')),
    notes: [note],
    rows: lineRows(asked, query, (line) => {
      const amount = amountOf(line);
      return amount === 0n ? [] : [withAmount(lineCells(line), plainDecimal(amount))];
    }),
  };
}
