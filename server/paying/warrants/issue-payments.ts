// Numbers the payments whose vouchers have just been liquidated, in the same transaction, so numbers have no gaps.
import { groupedDecimal, sum } from '../../../src/money/cents';
import type { Tables } from '../../../src/tables/tables';
import { groupedBy } from '../../cycle/follow-ups';
import type { PostedLine } from '../../journal/posted-lines';
import type { Context } from '../../site';
import type { PaymentKind } from '../../store/migrations/008-paying';
import { depositDesk, LARGEST_DEPOSIT } from '../deposits/deposit-entries';
import { postGenerated } from '../generated-lines';
import { postRedemptions } from '../outstanding';
import { insertPayments, insertRows, netOf, newPayment, untaxedLine, type Payment } from '../register';
import { taxTaker, withholdingLines } from '../tax/withholding';
import { outsideNumber } from './due-payments';

const BEFORE_THE_FIRST_WARRANT = 100_000_000;

const TITLES: Readonly<Record<string, string>> = {
  warrant: 'Warrants',
  deposit: 'Direct deposits',
  outside: 'Payments made outside Fundsheet',
  offset: 'Settled by credits alone',
};

async function lastWarrant({ store, org }: Context): Promise<number> {
  const row = await store.db
    .selectFrom('payment')
    .select(({ fn }) => fn.max<string | null>('number').as('last'))
    .where('org', '=', org)
    .where('kind', '=', 'warrant')
    .executeTakeFirst();
  return Number(row?.last ?? BEFORE_THE_FIRST_WARRANT);
}

export async function issuePayments(
  context: Context,
  tables: Tables,
  liquidated: readonly (readonly PostedLine[])[],
): Promise<string[]> {
  if (liquidated.length === 0) return [];
  const { book, today } = context;
  const takeTax = await taxTaker(context);
  const deposits = await depositDesk(
    context,
    liquidated.map((lines) => lines[0]?.fields.vendor ?? ''),
  );
  let warrant = await lastWarrant(context);
  const runs = new Map<PaymentKind, string>();

  const payments = liquidated.map((vouchers, place): Payment => {
    const { fields = {}, number: firstLine } = vouchers[0] ?? {};
    const outside = outsideNumber(context, fields);
    const gross = vouchers.map((voucher) => untaxedLine(voucher, voucher.number));
    // A payment made elsewhere is reportable too, but its money has gone and nothing can be taken from it.
    const lines = takeTax(gross).map((line) => (outside ? { ...line, federal: 0n, state: 0n } : line));
    const net = sum(lines.map(netOf));
    function numbered(): [PaymentKind, string] {
      if (outside) return ['outside', outside];
      if (net === 0n) return ['offset', `NET-${String(firstLine).padStart(9, '0')}`];
      const onPaper = vouchers.some((line) =>
        book.paying.methods.paper.includes(line.fields.disbursement_method ?? ''),
      );
      const deposit = onPaper || net > LARGEST_DEPOSIT ? undefined : deposits.enter(fields.vendor ?? '', net);
      return deposit ? ['deposit', deposit.number] : ['warrant', String(++warrant)];
    }
    const [kind, number] = numbered();
    const run = runs.get(kind) ?? number;
    runs.set(kind, run);
    const payment = newPayment(context, tables, { number, kind, status: 'outstanding', run, place, lines });
    return kind === 'offset' ? { ...payment, status: 'paid', ended_on: today } : payment;
  });

  await insertPayments(context, payments);
  await insertRows(context, 'deposit_entry', deposits.entries);
  const taxes = payments.flatMap(({ lines }) => lines.flatMap((line) => withholdingLines(context, line)));
  await postGenerated(context, 'withholding', 'Tax withheld', taxes);
  await postRedemptions(
    context,
    payments.filter(({ kind }) => kind === 'offset'),
  );
  return [...groupedBy(payments, ({ kind }) => kind)].map(
    ([kind, own]) =>
      `${TITLES[kind]}: ${own.length.toLocaleString('en-US')} for ${groupedDecimal(sum(own.map(({ amount }) => amount)))}, from ${own[0]?.number}.`,
  );
}
