// Reads the controller's balances at the year's end, from cells that were pasted or from a file.
import type { Book } from '../books/book';
import { finding, inRowOrder, isFatal, type Finding } from '../edits/finding';
import { formatProblem } from '../edits/format';
import { groupedDecimal, parseCents, plainDecimal } from '../money/cents';
import { columnHabits } from '../reading/column-habits';
import { headedRows, headingKey } from '../reading/headed-rows';
import { cellText, type DataRow, type Sheet } from '../reading/sheet';
import { withoutTotals } from '../reading/totals-rows';
import { mainPart } from '../tags/codes';
import { writtenValue, type Habits } from '../tags/written-value';

/** A row that names neither an appropriation nor a reference is the fund's cash in the treasury. */
export interface ControllerBalance {
  readonly fund: string;
  readonly year: string;
  readonly appropriation: string;
  readonly reference: string;
  readonly balance: string;
}

const HEADINGS = {
  fund: ['fund', 'fund code', 'fund number'],
  year: ['year', 'funding year', 'enactment year', 'fiscal year', 'fy'],
  appropriation: ['appropriation', 'appn', 'appropriation symbol'],
  reference: ['reference', 'ref', 'item'],
  budget: ['budget', 'budget adjust advance', 'authorized'],
  disbursed: ['disbursed', 'disbursements', 'receipt disbursement', 'spent', 'expenditures'],
  balance: ['balance', 'ending balance', 'unexpended', 'amount'],
};

type Name = keyof typeof HEADINGS;

const AMOUNTS = ['budget', 'disbursed', 'balance'] as const;

function readRow(
  book: Book,
  { row, cells }: DataRow,
  columns: ReadonlyMap<Name, number>,
  habits: Habits,
): ControllerBalance | Finding[] {
  const findings: Finding[] = [];
  const refuse = (field: Name, message: string) => findings.push(finding('Y20', message, { row, field }));
  const cell = (name: Name) => cells[columns.get(name) ?? -1] ?? null;
  const [fund = '', year = '', appropriation = ''] = (['fund', 'year', 'appropriation'] as const).map(
    (field) => {
      const code = writtenValue(book, field, cell(field));
      const problem = code === '' ? undefined : formatProblem(book, field, code);
      if (problem) refuse(field, problem.message);
      return code;
    },
  );
  const [budget, disbursed, given] = AMOUNTS.map((name) => {
    const text = /^\$?\s*-$/.test(cellText(cell(name)))
      ? '0'
      : writtenValue(book, 'amount', cell(name), habits);
    if (text !== '' && parseCents(text) === undefined) refuse(name, `"${text}" is not an amount.`);
    return parseCents(text);
  });
  const typed = cellText(cell('reference')).toUpperCase();
  const reference = /^\d+$/.test(typed) ? typed.padStart(3, '0') : typed;
  if (fund === '') refuse('fund', 'The fund is blank.');
  if (year === '' && (appropriation || reference)) refuse('year', 'The year is blank.');
  if (findings.length > 0) return findings;

  const left = budget === undefined || !columns.has('disbursed') ? undefined : budget - (disbursed ?? 0n);
  const balance = given ?? left;
  if (balance === undefined) refuse('balance', 'The row has no balance, nor a budget to work it out from.');
  else if (left !== undefined && left !== balance) {
    const amounts = `${groupedDecimal(balance)}, and the budget less what was disbursed is ${groupedDecimal(left)}`;
    refuse('balance', `The balance is ${amounts}.`);
  }
  if (findings.length > 0) return findings;
  return {
    fund: mainPart(book, 'fund', fund),
    year: appropriation || reference ? year : '',
    appropriation,
    reference: appropriation ? '' : reference,
    balance: plainDecimal(balance ?? 0n),
  };
}

export function readControllerSheet(
  book: Book,
  given: Sheet,
): { balances: ControllerBalance[]; findings: Finding[] } {
  const labels = (['fund', 'year', 'appropriation'] as const).map(
    (name) => [book.fields[name].label, name] as const,
  );
  const spelled = (Object.keys(HEADINGS) as Name[]).flatMap((name) =>
    HEADINGS[name].map((heading) => [heading, name] as const),
  );
  const names = new Map<string, Name>(
    [...spelled, ...labels].map(([heading, name]) => [headingKey(heading), name]),
  );
  const { sheet, headingRow, columns, rows, ...headed } = headedRows(given, { names, ignores: () => true });
  const findings = [...headed.findings];
  const lacks = (message: string) => findings.push(finding('Y20', message, { row: headingRow }));
  if (headingRow > 0 && !columns.has('fund')) lacks('There is no column headed fund.');
  if (headingRow > 0 && !columns.has('balance') && !(columns.has('budget') && columns.has('disbursed')))
    lacks('There is no column headed balance, nor two headed budget and disbursed.');
  if (columns.has('year') && !columns.has('appropriation') && !columns.has('reference'))
    lacks('There is a column of years, but none headed appropriation or reference.');
  if (findings.some(isFatal)) return { balances: [], findings };

  const amounts = AMOUNTS.flatMap((name) =>
    columns.has(name) ? [[name, columns.get(name) ?? 0] as const] : [],
  );
  const { habits, findings: habitFindings } = columnHabits(sheet, rows, amounts, []);
  const data = withoutTotals(rows, {
    places: [...columns.values()],
    keyPlace: columns.get('fund'),
    amountPlaces: amounts.map(([, place]) => place),
    amountOf: ({ cells }, place) => parseCents(writtenValue(book, 'amount', cells[place] ?? null, habits)),
  });
  const firstRows = new Map<string, number>();
  const balances = data.rows.flatMap((one) => {
    const read = readRow(book, one, columns, habits);
    if (Array.isArray(read)) {
      findings.push(...read);
      return [];
    }
    const key = [read.fund, read.year, read.appropriation, read.reference].join('|');
    const first = firstRows.get(key);
    if (first)
      findings.push(finding('Y20', `The row is for the same account as row ${first}.`, { row: one.row }));
    else firstRows.set(key, one.row);
    return [read];
  });
  if (data.rows.length === 0) lacks('There are no rows under the headings.');
  return { balances, findings: inRowOrder([...findings, ...habitFindings, ...data.findings]) };
}
