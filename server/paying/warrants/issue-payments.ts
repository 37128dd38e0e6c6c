// Numbers the payments whose vouchers have just been liquidated, in the same transaction, so numbers have no gaps.
import { groupedDecimal, sum } from '../../../src/money/cents';
import type { Tables } from '../../../src/tables/tables';
import { groupedBy } from '../../cycle/follow-ups';
import type { PostedLine } from '../../journal/posted-lines';
import type { Context } from '../../site';
import { insertRows } from '../../store/insert-rows';
import type { PaymentKind } from '../../store/migrations/008-paying';
import { depositDesk, LARGEST_DEPOSIT } from '../deposits/deposit-entries';
import { postRedemptions } from '../outstanding';
import { insertPayments, netOf, newPayment, untaxedLine, type Payment } from '../register';
import { postWithholding, taxTaker } from '../tax/withholding';
import { outsideNumber } from './due-payments';
import { warrantStock } from './warrant-stock';

const TITLES: Readonly<Record<string, string>> = {
  warrant: 'Warrants',
  deposit: 'Direct deposits',
  outside: 'Payments made outside Fundsheet',
  offset: 'Settled by credits alone',
};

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
  const stock = await warrantStock(
    context,
    liquidated.flatMap((lines) => outsideNumber(context, lines[0]?.fields ?? {}) ?? []),
  );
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
      const deposit =
        onPaper || net > LARGEST_DEPOSIT ? undefined : deposits.deposit(fields.vendor ?? '', net);
      return deposit ? ['deposit', deposit.number] : ['warrant', stock.take()];
    }
    const [kind, number] = numbered();
    const run = runs.get(kind) ?? number;
    runs.set(kind, run);
    const payment = newPayment(context, tables, { number, kind, status: 'outstanding', run, place, lines });
    return kind === 'offset' ? { ...payment, status: 'paid', ended_on: today } : payment;
  });

  await insertPayments(context, payments);
  await insertRows(context, 'deposit_entry', deposits.entries);
  await stock.keep();
  await postWithholding(context, payments);
  await postRedemptions(
    context,
    payments.filter(({ kind }) => kind === 'offset'),
  );
  return [...groupedBy(payments, ({ kind }) => kind)].map(
    ([kind, own]) =>
      `${TITLES[kind]}: ${own.length.toLocaleString('en-US')} for ${groupedDecimal(sum(own.map(({ amount }) => amount)))}, from ${own[0]?.number}.`,
  );
}
