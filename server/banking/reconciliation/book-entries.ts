// A bank account's journal lines, gathered into what the bank would see: a deposit, a payment, or a line by itself.
import { bankAccounts, usualBankAccount, type BankAccount } from '../../../src/banking/bank-accounts';
import type { Period } from '../../../src/calendar/periods';
import type { Cents } from '../../../src/money/cents';
import type { Item } from '../../../src/reconciliation/items';
import type { Tables } from '../../../src/tables/tables';
import { transactionId, type PostedLine } from '../../journal/posted-lines';
import { bankAccountOf } from '../../paying/outstanding';
import { selectPayments } from '../../paying/register';
import type { Context } from '../../site';
import type { PaymentRow } from '../../store/migrations/008-paying';
import { CONFIRMATION } from '../deposits/deposit-lines';
import { linesWith, movedBy } from '../moving-lines';

export interface BookEntry extends Item {
  amount: Cents;
  readonly description: string;
  readonly payment?: PaymentRow | undefined;
}

/** A payment's lines are its own, or those that follow its vouchers and claims, or their reversals. */
async function paymentFinder(context: Context): Promise<(line: PostedLine) => PaymentRow | undefined> {
  const { store, org } = context;
  const payments = new Map(
    (await selectPayments(context).where('status', '<>', 'spoiled').execute()).map((row) => [
      row.number,
      row,
    ]),
  );
  const rows = await store.db
    .selectFrom('payment_line')
    .select(['number', 'batch', 'sequence', 'line'])
    .where('org', '=', org)
    .execute();
  const [byLine, byPlace] = [new Map<number, PaymentRow>(), new Map<string, PaymentRow>()];
  for (const { number, batch, sequence, line } of rows) {
    const payment = payments.get(number);
    if (payment && line > 0) byLine.set(line, payment);
    else if (payment) byPlace.set(transactionId(batch, sequence), payment);
  }
  return ({ number, origin, batch, batchOrg, sequence }) => {
    const found = origin
      ? byLine.get(origin.line)
      : batchOrg === org
        ? byPlace.get(transactionId(batch, sequence))
        : undefined;
    if (found && !byLine.has(number)) byLine.set(number, found);
    return found;
  };
}

interface Scope {
  readonly account: BankAccount;
  readonly period: Period;
  readonly position: number;
  /** For each line of a deposit, its deposit's ID and number. */
  readonly deposits: ReadonlyMap<
    number,
    { readonly id: string; readonly deposit: string; readonly account: string }
  >;
}

/** Unreconciled deposits count as the books' cash here, so a cash entry, which only moves them, is nothing. */
export async function bookEntries(
  context: Context,
  tables: Tables,
  { account, period, position, deposits }: Scope,
): Promise<Map<string, BookEntry>> {
  const { book } = context;
  const { unreconciled } = book.banking;
  const paymentOf = await paymentFinder(context);
  const sharing = bankAccounts(book, tables).filter(({ ledger }) => ledger === account.ledger);
  const drawnOn = (payment?: PaymentRow) =>
    payment && sharing.find(({ record }) => record.checks === bankAccountOf(payment))?.code;
  const entries = new Map<string, BookEntry>();
  for await (const lines of linesWith(
    context,
    ({ bucket }) => bucket === account.ledger || bucket === unreconciled,
    (query) =>
      query
        .where('period', '<=', period)
        .where('number', '<=', position)
        .where('origin_kind', '<>', CONFIRMATION),
  ))
    for (const line of lines) {
      const { fields, batch, postedOn: date } = line;
      const [deposit, payment] = [deposits.get(line.number), paymentOf(line)];
      const owner =
        deposit?.account ??
        fields.deposit_account ??
        drawnOn(payment) ??
        usualBankAccount(book, tables, account.ledger, line.coding.fund)?.code;
      if (owner !== account.code) continue;
      const id = deposit?.id ?? (payment ? `payment ${payment.number}` : `line ${line.number}`);
      const references = payment
        ? [payment.number, payment.serial]
        : deposit
          ? [deposit.deposit]
          : [
              fields.check,
              fields.deposit,
              fields.invoice,
              fields.doc,
              transactionId(batch, line.sequence),
            ].flatMap((code) => code ?? []);
      const description =
        payment?.payee ?? fields.description ?? tables.get('tc', fields.tc ?? '')?.title ?? '';
      const entry = entries.get(id) ?? { id, date, references, batch, description, payment, amount: 0n };
      entry.amount += movedBy(line, account.ledger) + movedBy(line, unreconciled);
      entries.set(id, entry);
    }
  return entries;
}
