// A bank's list of the checks and warrants that it paid, as CSV or xlsx.
import type { FileOutcome } from '../../src/api/paying';
import { readDate } from '../../src/calendar/typed-date';
import { finding, isFatal } from '../../src/edits/finding';
import { absolute } from '../../src/money/cents';
import { readAmount } from '../../src/money/typed-amount';
import { headedRows } from '../../src/reading/headed-rows';
import { cellText, type Sheet } from '../../src/reading/sheet';
import { refusal, Refusal } from '../refusal';
import type { Context } from '../site';
import { insertRows } from '../store/insert-rows';
import type { Schema } from '../store/schema';
import { oneOf } from '../store/store';
import { bare, clearPaidItems, type Clearing, type PaidItem } from './outstanding';

const HEADINGS = {
  number: 'number check checknumber checkno warrant warrantnumber warrantno serial serialnumber payment',
  amount: 'amount paidamount amountpaid checkamount',
  date: 'date paid paiddate datepaid paidon cleared cleareddate postdate posteddate postingdate',
};
type Name = keyof typeof HEADINGS;
const NAMES = Object.keys(HEADINGS) as Name[];
const names = new Map(NAMES.flatMap((name) => HEADINGS[name].split(' ').map((key) => [key, name] as const)));

/** An item that matches nothing stays on DAFR3801 until a later reading clears it. */
async function keepErrors(
  context: Context,
  items: readonly PaidItem[],
  answers: readonly Clearing[],
): Promise<void> {
  const { store, org, today } = context;
  const keyOf = ({ number, amount, date }: PaidItem) => `${bare(number)} ${amount} ${date}`;
  await store.db
    .deleteFrom('redemption_error')
    .where('org', '=', org)
    .where(oneOf(store, 'item', items.map(keyOf)))
    .execute();
  const errors = new Map<string, Schema['redemption_error']>();
  for (const [at, paid] of items.entries()) {
    const [answer, item, { number, amount, date }] = [answers[at], keyOf(paid), paid];
    if (answer?.outcome === 'unmatched')
      errors.set(item, { org, item, number, amount, date, read_on: today, message: answer.finding.message });
  }
  await insertRows(context, 'redemption_error', [...errors.values()]);
}

/** A row that cannot be read refuses the whole file. One that matches no payment is reported, and the rest clear. */
export async function readPaidItems(context: Context, file: Sheet): Promise<FileOutcome> {
  const { sheet, columns, rows, findings } = headedRows(file, { names, ignores: () => true });
  if (findings.some(isFatal)) throw new Refusal(findings.filter(isFatal));
  const missing = NAMES.find((name) => !columns.has(name));
  if (missing)
    throw refusal('P10', `The file has no ${missing} column.`, {
      remedy: 'It needs number, amount and date.',
    });

  const faults = [];
  const items: (PaidItem & { row: number; negative: boolean })[] = [];
  for (const { row, cells } of rows) {
    const cell = (name: Name) => {
      const value = cells[columns.get(name) ?? 0];
      return typeof value === 'number' ? value : cellText(value);
    };
    // A spreadsheet may have formatted the number as a figure.
    const number = String(cell('number')).replace(/\.00?$|[,.\s](?=\d{3})/g, '');
    if (/^(totals?:?)?$/i.test(number) && cell('date') === '') continue;
    const amount = readAmount(
      cell('amount'),
      sheet.delimiter === ';' && /,\d\d?$/.test(String(cell('amount'))) ? ',' : '.',
    );
    const isNumber = /^[ -~]{1,40}$/.test(number);
    const date = readDate(cell('date'), sheet.habits);
    if (isNumber && amount !== undefined && date && date <= context.today) {
      items.push({ row, number, amount: absolute(amount), date, negative: amount < 0n });
      continue;
    }
    const field = !isNumber ? 'number' : amount === undefined ? 'amount' : 'date';
    faults.push(
      finding('P10', `"${cell(field)}" is not the ${field} of an item that has been paid.`, { row, field }),
    );
  }
  // Some banks write every paid item as a negative. With both signs, one kind is money that came back.
  const other = items.find(({ negative }) => negative !== items[0]?.negative);
  if (other)
    faults.push(
      finding('P10', `Item ${other.number} has the opposite sign to item ${items[0]?.number}.`, {
        row: other.row,
        field: 'amount',
        remedy: 'Leave out the deposits and returned items, which are not payments.',
      }),
    );
  if (faults.length > 0) throw new Refusal(faults);

  const outcome: FileOutcome = { done: 0, repeated: 0, findings: [] };
  const answers = await clearPaidItems(context, items);
  await keepErrors(context, items, answers);
  for (const [at, answer] of answers.entries()) {
    if (answer.outcome === 'unmatched')
      outcome.findings.push({ ...answer.finding, row: items[at]?.row ?? null });
    else outcome[answer.outcome === 'cleared' ? 'done' : 'repeated'] += 1;
  }
  return outcome;
}
