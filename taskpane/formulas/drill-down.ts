// Writes the lines behind a figure to a new sheet, and finds its way from a row of that sheet.
import type { FigureQuery, LineBehind } from '../../src/api/figures';
import type { GridColumn } from '../../src/api/reports';
import { SUBJECTS } from '../../src/balances/selection';
import type { Book } from '../../src/books/book';
import { periodOn, periodText, readPeriodSpan } from '../../src/calendar/periods';
import { fetchLines, LINE_COLUMNS, type LineColumn } from '../../src/client/formulas/lines';
import type { CachedBooks } from '../../src/client/table-cache';
import { cents, groupedDecimal, sum } from '../../src/money/cents';
import { FIELD_FACTS, isField } from '../../src/tags/fields';
import { capitalized } from '../../src/words';
import { stretchOf } from '../parts/long-work';
import { momentText } from '../parts/moments';
import { writeGrid } from '../reports/write-grid';
import type { Pane } from '../shell/pane-context';
import type { Place, SheetInfo, Transfer } from '../workbook/workbook';

export const DRILL_PROPERTY = 'fundsheet-lines';
export const BATCH_ORGANIZATION = 'Batch organization';

/** Kept with the sheet. */
export interface DrillNote {
  readonly org: string;
  readonly from?: Place & { readonly sheet: string; readonly address: string };
}

export interface DrillOptions extends Transfer, Pick<DrillNote, 'from'> {
  /** The journal position that the figure was read at. By default the latest. */
  readonly position?: number;
}

const KINDS: Readonly<Record<string, GridColumn['kind']>> = {
  amount: 'amount',
  posted_on: 'date',
  description: 'text',
  moved: 'text',
  vendor_name: 'text',
};
const WIDEST = 40;

/** With titles beside the codes, and without the columns that are blank on every line. */
function columnsFor(
  book: Book,
  { tables, code }: CachedBooks,
  query: FigureQuery,
  lines: readonly LineBehind[],
): LineColumn[] {
  const onLedger = ['balance', 'activity', 'cash'].includes(query.measure);
  const moved: LineColumn = {
    name: 'moved',
    title: onLedger ? 'Account title' : 'Counts as',
    text: (line) =>
      (onLedger ? tables.get('account', line.moved) : book.balanceTypes[line.moved])?.title ??
      capitalized(line.moved),
  };
  const vendorName: LineColumn = {
    name: 'vendor_name',
    title: 'Vendor name',
    text: ({ fields }) => fields.vendor_name ?? tables.get('vendor', fields.vendor ?? '')?.name ?? '',
  };
  const otherOrganization: LineColumn = {
    name: 'batch_org',
    title: BATCH_ORGANIZATION,
    text: ({ batch_org }) => (batch_org === code ? '' : batch_org),
  };
  return [...LINE_COLUMNS, otherOrganization]
    .flatMap((column) => {
      if (column.name === 'account') return onLedger ? [column, moved] : [moved];
      return column.name === 'vendor' ? [column, vendorName] : [column];
    })
    .filter(
      ({ name, text }) =>
        name === 'transaction' || name === 'amount' || lines.some((line) => text(line) !== ''),
    );
}

function selectionText(
  book: Book,
  today: string,
  { measure, arguments: { period = '', ...named } }: FigureQuery,
): string {
  const span = measure === 'document' ? undefined : readPeriodSpan(period, periodOn(book.calendar, today));
  const months =
    span &&
    (measure === 'activity'
      ? `in fiscal month ${[...new Set([span.from, span.to])].map(periodText).join(' to ')}`
      : `through fiscal month ${periodText(span.to)}`);
  const filters = Object.entries(named).map(
    ([name, value]) => `${isField(name) ? FIELD_FACTS[name].title : capitalized(name)} ${value}`,
  );
  return [...filters, months].filter(Boolean).join('; ');
}

export async function drillDown(
  { client, workbook }: Pane,
  query: FigureQuery,
  { position, from, ...transfer }: DrillOptions = {},
): Promise<SheetInfo> {
  const { book, books } = client.state();
  if (!book || !books) throw new Error('Sign in first.');
  const { figure, lines, at } = await fetchLines(client.api, query, {
    position,
    ...stretchOf(transfer, 0, 0.5),
  });
  if ('error' in figure) throw new Error(figure.message);
  if ('text' in figure) throw new Error('Only an amount has lines behind it.');
  const [amount, total] = [cents(figure.value), sum(lines.map((line) => cents(line.amount)))];
  if (total !== amount)
    throw new Error(
      `The lines add up to ${groupedDecimal(total)} and the figure is ${groupedDecimal(amount)}. Have the books checked with fundsheet verify.`,
    );

  const columns = columnsFor(book, books, query, lines);
  const rows = lines.map((line) => columns.map(({ text }) => text(line)));
  const measure = capitalized(query.measure);
  const { sheet } = await writeGrid(
    workbook,
    {
      title: `${measure}: the lines behind ${groupedDecimal(amount)}`,
      heading: [
        ['Selection', selectionText(book, books.today, query)],
        ['As of', `${momentText(at)}, organization ${books.code}${from ? `, from ${from.address}` : ''}`],
      ],
      columns: columns.map(({ name, title }, place) => ({
        name,
        title,
        kind: KINDS[name] ?? 'code',
        ...(name !== 'amount' && {
          width: Math.min(WIDEST, 2 + rows.reduce((most, row) => Math.max(most, row[place]?.length ?? 0), 0)),
        }),
      })),
      rows,
    },
    {
      name: `${measure} ${query.arguments[SUBJECTS[query.measure]]?.slice(0, 12) ?? ''} lines`,
      ...stretchOf(transfer, 0.5, 1),
    },
  );
  await workbook.setSheetProperty(
    sheet.id,
    DRILL_PROPERTY,
    JSON.stringify({ org: books.code, from } satisfies DrillNote),
  );
  return sheet;
}
