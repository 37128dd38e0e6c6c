// Tax that was withheld and is still owed, and the record of paying it over. The money itself is sent by other means.
import type { Remittance, TaxOwed } from '../../../src/api/paying';
import { groupedDecimal, plainDecimal, sum, type Cents } from '../../../src/money/cents';
import { splitByWeights } from '../../../src/money/shares';
import { readAmount } from '../../../src/money/typed-amount';
import { TAX_NAMES, TAXES, type Drawn, type Tax } from '../../../src/paying/rules';
import type { KeyedFields } from '../../../src/tags/keyed-line';
import { groupedBy } from '../../cycle/follow-ups';
import { refusal } from '../../refusal';
import type { Context } from '../../site';
import { loadTables } from '../../tables/table-store';
import { following, postGenerated } from '../generated-lines';
import {
  insertPayments,
  newPayment,
  paymentsNumbered,
  selectPaidLines,
  untaxedLine,
  type PaidLine,
} from '../register';

const runOfTax = (tax: Tax, drawn: Drawn) => `${tax} ${drawn}`;

/** By funding year and fund. A share is negative where a payment was cancelled after its tax was remitted. */
async function sharesOwed(context: Context, tax: Tax, drawn: Drawn) {
  const rows = await selectPaidLines(context)
    .select(['payment.kind', 'line.amount', 'line.federal', 'line.state', 'line.fields'])
    .where('payment.status', 'in', ['outstanding', 'paid'])
    .where((eb) =>
      eb.or([
        eb.and([eb(`line.${tax}`, '<>', 0n), eb('payment.kind', drawn === 'checks' ? '=' : '<>', 'check')]),
        eb.and([eb('payment.kind', '=', 'tax'), eb('payment.run', '=', runOfTax(tax, drawn))]),
      ]),
    )
    .execute();
  const moves = rows.map((row) => {
    const { year = '', fund = '' } = JSON.parse(row.fields) as KeyedFields;
    return { year, fund, amount: row.kind === 'tax' ? -row.amount : row[tax] };
  });
  return [...groupedBy(moves, ({ year, fund }) => `${year} ${fund}`)]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([, own]) => ({
      year: own[0]?.year,
      fund: own[0]?.fund,
      amount: sum(own.map(({ amount }) => amount)),
    }));
}

export async function taxesOwed(context: Context): Promise<TaxOwed[]> {
  const owed = [];
  for (const tax of TAX_NAMES)
    for (const drawn of ['treasury', 'checks'] as const) {
      const amount = sum((await sharesOwed(context, tax, drawn)).map((share) => share.amount));
      if (amount !== 0n) owed.push({ tax, drawn, amount: plainDecimal(amount) });
    }
  return owed;
}

export const remittanceLines = (lines: readonly PaidLine[], sign: Cents) =>
  lines.flatMap((line) => following(line, 'tax remitted', line.fields.tc, line.amount * sign));

/** A part is shared among the funds by what each owes. It gives the payment's number, which the reference makes unique. */
export async function remitTax(
  context: Context,
  { tax, drawn, amount: typed, reference }: Remittance,
): Promise<string> {
  const number = `TAX-${reference.trim().toUpperCase()}`;
  if (!/^TAX-[0-9A-Z-]{1,30}$/.test(number))
    throw refusal('Q02', `"${reference}" is not a confirmation number of up to 30 letters and digits.`, {
      field: 'reference',
    });
  const [earlier] = await paymentsNumbered(context, [number]);
  if (earlier)
    throw refusal('P03', `Remittance ${number} was recorded on ${earlier.issued_on}.`, {
      remedy: 'Give each remittance its own confirmation number.',
    });
  const shares = await sharesOwed(context, tax, drawn);
  const [amount, owed] = [readAmount(typed, '.'), sum(shares.map((share) => share.amount))];
  if (amount === undefined || amount <= 0n || amount > owed)
    throw refusal('Q02', `"${typed}" is not an amount within the ${groupedDecimal(owed)} that is owed.`, {
      field: 'amount',
    });

  const parts =
    amount === owed
      ? shares.map((share) => share.amount)
      : splitByWeights(
          amount,
          shares.map((share) => (share.amount > 0n ? String(share.amount) : 0)),
        );
  const tc = context.book.paying.remitting[drawn][tax];
  const unposted = shares
    .map(({ year, fund }, at) => ({
      amount: parts[at] ?? 0n,
      fields: { tc, year, fund, description: number },
    }))
    .filter((share) => share.amount !== 0n)
    .map((share, at) => untaxedLine({ ...share, batch: '', sequence: at + 1 }));
  const batch = await postGenerated(
    context,
    'withholding',
    `${TAXES[tax]} remitted`,
    remittanceLines(unposted, 1n),
  );
  const payment = newPayment(context, await loadTables(context), {
    number,
    kind: 'tax',
    status: 'paid',
    run: runOfTax(tax, drawn),
    place: 0,
    lines: unposted.map((line) => ({ ...line, batch })),
  });
  await insertPayments(context, [{ ...payment, payee: TAXES[tax], ended_on: context.today }]);
  return number;
}
