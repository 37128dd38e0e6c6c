// Backup and state withholding, taken from the reportable part of a payment.
import { cents, lesser, sum, type Cents } from '../../../src/money/cents';
import { applyRate, splitByWeights } from '../../../src/money/shares';
import { boxOf } from '../../../src/paying/payees';
import { TAX_NAMES } from '../../../src/paying/rules';
import { taxYearOf } from '../../../src/paying/tax-years';
import { mainPart } from '../../../src/tags/codes';
import type { Context } from '../../site';
import { loadTables } from '../../tables/table-store';
import { following, postGenerated, type GeneratedLine } from '../generated-lines';
import { selectPaidLines, type PaidLine, type Payment } from '../register';

/** A calendar year's reportable lines, without those of payments that were cancelled. */
export const selectReportable = (context: Context, year: string) =>
  selectPaidLines(context)
    .where('payment.status', 'in', ['printed', 'filed', 'outstanding', 'paid'])
    .where('payment.issued_on', '>=', `${year}-01-01`)
    .where('payment.issued_on', '<=', `${year}-12-31`)
    .where('line.box', '<>', '');

/** Gives a function that works out the tax on one payment's lines. It counts each payment toward the next one's year. */
export async function taxTaker(context: Context): Promise<(lines: readonly PaidLine[]) => PaidLine[]> {
  const { book, today } = context;
  const tables = await loadTables(context);
  const year = today.slice(0, 4);
  const { federal_rate = '0', state_rate = '0', state_threshold = '0' } = taxYearOf(tables, year) ?? {};
  const paidSoFar = new Map<string, Cents>();
  const count = (vendor: string, amount: Cents) => {
    const taxpayer = mainPart(book, 'vendor', vendor);
    const total = (paidSoFar.get(taxpayer) ?? 0n) + amount;
    paidSoFar.set(taxpayer, total);
    return total;
  };
  const earlier = await selectReportable(context, year)
    .select(({ fn }) => ['line.vendor', fn.sum<bigint>('line.amount').as('amount')])
    .groupBy('line.vendor')
    .execute();
  for (const { vendor, amount } of earlier) count(vendor, BigInt(amount));

  return (untaxed) => {
    const code = untaxed[0]?.fields.vendor ?? '';
    const vendor = tables.get('vendor', code);
    const lines = untaxed.map((line) => ({ ...line, box: boxOf(book, tables, line.fields) }));
    const reportable = sum(lines.map(({ box, amount }) => (box ? amount : 0n)));
    const inYear = count(code, reportable);
    const taxed = lesser(reportable, sum(lines.map(({ amount }) => amount)));
    const shares = (applies: boolean, rate: string) =>
      applies && taxed > 0n
        ? splitByWeights(
            applyRate(taxed, rate, 100),
            lines.map(({ box, amount }) => (box && amount > 0n ? amount.toString() : 0)),
          )
        : [];
    const federal = shares(vendor?.federal_withholding === 'yes', federal_rate);
    const state = shares(vendor?.state_withholding === 'yes' && inYear > cents(state_threshold), state_rate);
    return lines.map((line, at) => ({ ...line, federal: federal[at] ?? 0n, state: state[at] ?? 0n }));
  };
}

export function withholdingLines({ book }: Context, { kind, lines }: Payment, undo = false): GeneratedLine[] {
  const tcs = book.paying.withholding[kind === 'check' || kind === 'claim' ? kind : 'warrant'];
  return lines.flatMap((line) =>
    TAX_NAMES.flatMap((tax) =>
      following(line, `${tax} tax${undo ? ' undone' : ''}`, tcs[tax], undo ? -line[tax] : line[tax]),
    ),
  );
}

export async function postWithholding(
  context: Context,
  payments: readonly Payment[],
  undo = false,
): Promise<void> {
  const lines = payments.flatMap((payment) => withholdingLines(context, payment, undo));
  await postGenerated(context, 'withholding', undo ? 'Withholding undone' : 'Tax withheld', lines);
}
