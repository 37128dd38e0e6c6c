// An invoice's lines, as typed in a form or held in a sheet.
import { readDate } from '../calendar/typed-date';
import { finding, type Finding } from '../edits/finding';
import { absolute, groupedDecimal, LARGEST_LINE, plainDecimal, sum, type Cents } from '../money/cents';
import { applyRate } from '../money/shares';
import { readAmount } from '../money/typed-amount';
import { headedRows } from '../reading/headed-rows';
import { cellText, type Sheet } from '../reading/sheet';

const MOST_INVOICE_LINES = 2000;
const LONGEST_NARRATIVE = 200;

export interface TypedInvoiceLine {
  readonly date?: string;
  readonly narrative?: string;
  readonly quantity?: string;
  readonly unit_cost?: string;
  readonly extension?: string;
  /** Its row in a sheet. Otherwise it is known by its place. */
  readonly row?: number;
}

export interface InvoiceLine {
  readonly date: string;
  readonly narrative: string;
  readonly quantity: string;
  readonly unit_cost: string;
  readonly extension: Cents;
}

/** A signed figure of up to four decimal places, in ten-thousandths. */
function readFigure(typed: string): bigint | undefined {
  const tidy = typed
    .replace(/[$\s]/g, '')
    .replace('−', '-')
    .replace(/^\((.*)\)$|^(.*)-$/, '-$1$2');
  const [, sign, whole, fraction = ''] =
    /^(-?)(\d{1,3}(?:,\d{3}){1,3}|\d{0,11})(?:\.(\d{0,4})0*)?$/.exec(tidy) ?? [];
  if (whole === undefined || !/\d/.test(tidy)) return undefined;
  return BigInt(sign + whole.replaceAll(',', '') + fraction.padEnd(4, '0'));
}

function figureText(figure: bigint, leastPlaces: number): string {
  const digits = absolute(figure).toString().padStart(5, '0');
  const fraction = digits.slice(-4).replace(/0+$/, '').padEnd(leastPlaces, '0');
  return `${figure < 0n ? '-' : ''}${digits.slice(0, -4)}${fraction && '.'}${fraction}`;
}

/** A blank quantity is one, and a line with only an extension is one of that cost. */
export function readInvoiceLine(typed: TypedInvoiceLine, row: number): InvoiceLine | Finding {
  const text = (name: keyof InvoiceLine) => typed[name]?.trim() ?? '';
  const fault = (field: keyof InvoiceLine, message: string) => finding('C03', message, { row, field });
  const date = text('date') && readDate(text('date'));
  const narrative = text('narrative').replace(/[\s\p{Cc}]+/gu, ' ');
  const quantity = readFigure(text('quantity') || '1');
  const keyed = readAmount(text('extension'));
  const lump = text('unit_cost') === '' && quantity === 10_000n && keyed !== undefined;
  const cost = lump ? keyed * 100n : readFigure(text('unit_cost'));

  if (date === undefined) return fault('date', `"${text('date')}" is not a date.`);
  if (narrative === '') return fault('narrative', 'The line does not say what is billed.');
  if (narrative.length > LONGEST_NARRATIVE)
    return fault(
      'narrative',
      `The narrative has ${narrative.length} characters, and the limit is ${LONGEST_NARRATIVE}.`,
    );
  if (quantity === undefined)
    return fault('quantity', `"${text('quantity')}" is not a quantity of up to four decimal places.`);
  if (text('extension') !== '' && keyed === undefined)
    return fault('extension', `"${text('extension')}" is not an amount.`);
  if (cost === undefined)
    return fault(
      'unit_cost',
      text('unit_cost')
        ? `"${text('unit_cost')}" is not a cost of up to four decimal places.`
        : 'The unit cost is blank.',
    );
  const line = {
    date,
    narrative,
    quantity: figureText(quantity, 0),
    unit_cost: figureText(cost, 2),
    extension: applyRate(quantity * cost, 1, 1_000_000),
  };
  const product = `${line.quantity} at ${line.unit_cost} is ${groupedDecimal(line.extension)}`;
  if (absolute(line.extension) > LARGEST_LINE) return fault('extension', `${product}, which is too large.`);
  if (keyed !== undefined && keyed !== line.extension)
    return fault('extension', `${product}, not ${groupedDecimal(keyed)}.`);
  return line;
}

const NAMES = ['narrative', 'quantity', 'unit_cost', 'extension', 'date'] as const;

/** Blank lines are passed over. */
export function readInvoiceLines(typed: readonly TypedInvoiceLine[]) {
  const read = typed.flatMap((line, place) =>
    NAMES.some((name) => line[name]?.trim()) ? readInvoiceLine(line, line.row ?? place + 1) : [],
  );
  const lines = read.filter((line) => 'narrative' in line);
  const findings = read.filter((line) => 'code' in line);
  if (read.length > MOST_INVOICE_LINES)
    findings.push(
      finding('C03', `The invoice has ${read.length} lines, and the limit is ${MOST_INVOICE_LINES}.`),
    );
  return { lines, findings, total: sum(lines.map(({ extension }) => extension)) };
}

const HEADINGS = {
  narrative: 'narrative description item service',
  quantity: 'quantity qty units hours',
  unit_cost: 'unitcost unitprice price rate cost',
  extension: 'extension amount total linetotal',
  date: 'date mmddyy servicedate',
};
const names = new Map(NAMES.flatMap((name) => HEADINGS[name].split(' ').map((key) => [key, name] as const)));

/** A totals row at the foot is not a line, and must agree with the lines above it. */
export function invoiceLinesOfSheet(file: Sheet): { lines: TypedInvoiceLine[]; findings: Finding[] } {
  const { sheet, columns, rows, findings } = headedRows(file, { names });
  const commas =
    sheet.delimiter === ';' &&
    rows.some(({ cells }) =>
      (['unit_cost', 'extension'] as const).some((name) =>
        /\d,(\d\d?|\d{4})\D*$/.test(cellText(cells[columns.get(name) ?? -1])),
      ),
    );
  const lines = rows.map(({ row, cells }): TypedInvoiceLine => {
    const cell = (name: keyof InvoiceLine) => cells[columns.get(name) ?? -1];
    const figure = (name: keyof InvoiceLine) => {
      const value = cell(name);
      if (typeof value === 'number') return String(Number(value.toPrecision(14)));
      return commas
        ? cellText(value).replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.'))
        : cellText(value);
    };
    const date = cellText(cell('date'));
    return {
      row,
      date: readDate(date, sheet.habits) ?? date,
      narrative: cellText(cell('narrative')),
      quantity: figure('quantity'),
      unit_cost: figure('unit_cost'),
      extension: figure('extension'),
    };
  });
  const foot = lines.at(-1);
  const words = `${foot?.date}${foot?.narrative}` || (foot?.unit_cost ?? '');
  if (!foot || lines.length < 2 || !/^((grand |invoice )?totals?:?)?$/i.test(words))
    return { lines, findings: [...findings] };
  const above = lines.slice(0, -1);
  const [read, stated] = [readInvoiceLines(above), readAmount(foot.extension ?? '')];
  if (stated === undefined || stated === read.total || read.findings.length > 0)
    return { lines: above, findings: [...findings] };
  const message = `The lines total ${groupedDecimal(read.total)}, and the totals row says ${groupedDecimal(stated)}.`;
  const remedy = 'Look for a missing line, or correct the total.';
  return {
    lines: above,
    findings: [...findings, finding('C01', message, { row: foot.row, field: 'extension', remedy })],
  };
}

export const typedInvoiceLine = (line: InvoiceLine) => ({ ...line, extension: plainDecimal(line.extension) });
