// The payment register: every check, warrant, direct deposit and claim payment, with the lines that it pays.
import type { PaymentRun } from '../../src/api/paying';
import { plainDecimal, sum, type Cents } from '../../src/money/cents';
import { serialOf } from '../../src/paying/check-numbers';
import type { Tables } from '../../src/tables/tables';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { groupedBy } from '../cycle/follow-ups';
import type { Context } from '../site';
import { insertRows } from '../store/insert-rows';
import type { PaymentLineRow, PaymentRow } from '../store/migrations/008-paying';
import { oneOf } from '../store/store';

export interface PaidLine extends Omit<PaymentLineRow, 'org' | 'number' | 'place' | 'fields'> {
  readonly fields: KeyedFields;
}

export interface Payment extends PaymentRow {
  readonly lines: readonly PaidLine[];
}

export const netOf = (line: PaidLine): Cents => line.amount - line.federal - line.state;

export const isCheck = ({ kind }: Pick<PaymentRow, 'kind'>) => kind === 'check' || kind === 'manual';

/** It has paid its lines, or will. */
export const isLive = ({ status }: Pick<PaymentRow, 'status'>) =>
  ['printed', 'filed', 'outstanding', 'paid'].includes(status);

export const untaxedLine = (
  { batch, sequence, amount, fields }: Pick<PaidLine, 'batch' | 'sequence' | 'amount' | 'fields'>,
  line = 0,
): PaidLine => ({
  batch,
  sequence,
  amount,
  fields,
  line,
  vendor: fields.vendor ?? '',
  federal: 0n,
  state: 0n,
  box: '',
});

export function payeeOf(tables: Tables, fields: KeyedFields = {}) {
  const vendor = tables.get('vendor', fields.vendor ?? '');
  const part = (name: 'name' | `address${1 | 2 | 3}` | 'city' | 'state' | 'zip' | 'country') =>
    (vendor ? vendor[name] : fields[`vendor_${name}`]) ?? '';
  const place = [part('city'), part('state'), part('zip')].filter(Boolean).join(' ');
  return {
    vendor: fields.vendor ?? '',
    payee: part('name'),
    address: [part('address1'), part('address2'), part('address3'), place, part('country')]
      .filter(Boolean)
      .join('\n'),
  };
}

/** The payee's name and address are kept as they are today. */
export function newPayment(
  { org, today }: Context,
  tables: Tables,
  facts: Pick<Payment, 'number' | 'kind' | 'status' | 'run' | 'place' | 'lines'>,
): Payment {
  return {
    org,
    serial: facts.kind === 'claim' || facts.kind === 'tax' ? '' : serialOf(facts.number),
    issued_on: today,
    posted_on: facts.status === 'outstanding' ? today : '',
    printed_on: '',
    ended_on: '',
    amount: sum(facts.lines.map(netOf)),
    replaces: '',
    note: '',
    ...payeeOf(tables, facts.lines[0]?.fields),
    ...facts,
  };
}

export async function insertPayments(context: Context, payments: readonly Payment[]): Promise<void> {
  await insertRows(
    context,
    'payment',
    payments.map(({ lines: _, ...row }) => row),
  );
  await insertRows(
    context,
    'payment_line',
    payments.flatMap(({ org, number, lines }) =>
      lines.map((line, place) => ({ ...line, org, number, place, fields: JSON.stringify(line.fields) })),
    ),
  );
}

export const selectPayments = ({ store, org }: Context) =>
  store.db.selectFrom('payment').selectAll().where('org', '=', org);

/** Each payment with each of its lines, as `line`. */
export const selectPaidLines = ({ store, org }: Context) =>
  store.db
    .selectFrom('payment')
    .innerJoin('payment_line as line', (join) =>
      join.onRef('line.org', '=', 'payment.org').onRef('line.number', '=', 'payment.number'),
    )
    .where('payment.org', '=', org);

export const numbersOf = (payments: readonly { readonly number: string }[]) =>
  payments.map(({ number }) => number);

export const paymentsNumbered = (context: Context, numbers: readonly string[]): Promise<PaymentRow[]> =>
  selectPayments(context)
    .where(oneOf(context.store, 'number', numbers))
    .orderBy('number')
    .execute();

export async function withLines({ store, org }: Context, rows: readonly PaymentRow[]): Promise<Payment[]> {
  const stored = await store.db
    .selectFrom('payment_line')
    .selectAll()
    .where('org', '=', org)
    .where(oneOf(store, 'number', numbersOf(rows)))
    .orderBy('place')
    .execute();
  const byNumber = groupedBy(stored, (line) => line.number);
  return rows.map((row) => ({
    ...row,
    lines: (byNumber.get(row.number) ?? []).map((line) => ({
      ...line,
      fields: JSON.parse(line.fields) as KeyedFields,
    })),
  }));
}

export async function updatePayments(
  { store, org }: Context,
  payments: readonly { readonly number: string }[],
  changes: Partial<PaymentRow>,
): Promise<void> {
  if (payments.length === 0) return;
  await store.db
    .updateTable('payment')
    .set(changes)
    .where('org', '=', org)
    .where(oneOf(store, 'number', numbersOf(payments)))
    .execute();
}

/** A voucher or claim can be in one payment only, so a payment that is replaced or withdrawn gives its lines up. */
export async function giveUpLines({ store, org }: Context, payments: readonly PaymentRow[]): Promise<void> {
  await store.db
    .updateTable('payment_line')
    .set({ line: 0 })
    .where('org', '=', org)
    .where(oneOf(store, 'number', numbersOf(payments)))
    .execute();
}

export const runOf = (payments: readonly PaymentRow[]): PaymentRun => ({
  first: payments[0]?.number ?? '',
  last: payments.at(-1)?.number ?? '',
  checks: payments.length,
  amount: plainDecimal(sum(payments.map(({ amount }) => amount))),
});
