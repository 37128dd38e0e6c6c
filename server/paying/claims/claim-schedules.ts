// A claim schedule is filed with the state's controller, who pays its claimants.
import type { ClaimSchedule } from '../../../src/api/paying';
import { groupedDecimal, plainDecimal, sum, type Cents } from '../../../src/money/cents';
import { boxOf, payeeKey } from '../../../src/paying/payees';
import { groupedBy } from '../../cycle/follow-ups';
import { refusal } from '../../refusal';
import type { Context } from '../../site';
import type { PaymentStatus } from '../../store/migrations/008-paying';
import { oneOf } from '../../store/store';
import { loadTables } from '../../tables/table-store';
import { following, postGenerated } from '../generated-lines';
import { dateSince, reasonGiven } from '../typed-facts';
import {
  giveUpLines,
  insertPayments,
  isLive,
  newPayment,
  selectPaidLines,
  selectPayments,
  untaxedLine,
  updatePayments,
  withLines,
  type PaidLine,
  type Payment,
} from '../register';
import { taxTaker, withholdingLines } from '../tax/withholding';
import { openClaims } from './open-claims';

const SOURCE = 'claim schedule';

function scheduleNumber(typed: string): string {
  if (!/^\d{1,7}$/.test(typed.trim()))
    throw refusal('E98', `"${typed}" is not a claim schedule number of seven digits.`);
  return typed.trim().padStart(7, '0');
}

export const scheduleStatus = (status?: PaymentStatus): ClaimSchedule['status'] =>
  status === 'paid' || status === 'filed' ? status : 'withdrawn';

export const replenishes = ({ book }: Pick<Context, 'book'>, { fields }: PaidLine) =>
  fields.tc === book.paying.claims.replenishing.claim;

const claimants = (context: Context, schedule: string) =>
  selectPayments(context).where('kind', '=', 'claim').where('run', '=', schedule).orderBy('place').execute();

/** Without the claimants that were withdrawn. */
export async function filedSchedule(context: Context, typed: string): Promise<Payment[]> {
  const schedule = scheduleNumber(typed);
  const rows = await claimants(context, schedule);
  if (!rows.some(isLive))
    throw refusal(
      'P12',
      `Claim schedule ${schedule} has ${rows.length > 0 ? 'been withdrawn' : 'not been filed'}.`,
    );
  return withLines(context, rows.filter(isLive));
}

async function unpaidSchedule(context: Context, typed: string): Promise<Payment[]> {
  const payments = await filedSchedule(context, typed);
  const { schedule, status, date } = summaryOf(payments);
  if (status === 'paid') throw refusal('P12', `Claim schedule ${schedule} was already paid, on ${date}.`);
  return payments;
}

function summaryOf(payments: readonly Payment[]): ClaimSchedule {
  const lines = payments.flatMap((payment) => payment.lines);
  const { run = '', status, issued_on = '' } = payments[0] ?? {};
  const amount = plainDecimal(sum(lines.map((line) => line.amount)));
  return { schedule: run, status: scheduleStatus(status), date: issued_on, claims: lines.length, amount };
}

/** With a `sign` of -1n it undoes the filing. The register takes a claim once, so these lines need no tie to it. */
async function postFiling(
  context: Context,
  title: string,
  payments: readonly Payment[],
  sign: Cents,
): Promise<void> {
  const { filed, replenishing } = context.book.paying.claims;
  const claims = payments.flatMap(({ lines }) => lines.map((line) => ({ ...line, line: 0 })));
  await postGenerated(
    context,
    SOURCE,
    title,
    claims.flatMap((claim) => following(claim, 'claim filed', filed, claim.amount * sign)),
  );
  // These name only the advance, whose own coding is then looked up. It cannot go below zero, so none is claimed twice.
  const advances = claims
    .filter((claim) => replenishes(context, claim))
    .map((of) => ({
      of,
      fields: {
        tc: replenishing.filed,
        year: of.fields.year,
        ref_doc: of.fields.ref_doc,
        amount: plainDecimal(of.amount * sign),
      },
    }));
  await postGenerated(context, SOURCE, title, advances);
}

/** A replenishment is the vendor's income unless the advance's check was reported as that. No tax can be taken from it now. */
async function reportedOnce(context: Context, claims: readonly PaidLine[]): Promise<PaidLine[]> {
  const tables = await loadTables(context);
  const reported = await selectPaidLines(context)
    .innerJoin('journal_line as posted', (join) =>
      join
        .onRef('posted.org', '=', 'line.org')
        .onRef('posted.batch', '=', 'line.batch')
        .onRef('posted.sequence', '=', 'line.sequence'),
    )
    .select('posted.doc')
    .where('payment.status', 'in', ['outstanding', 'paid'])
    .where('line.box', '<>', '')
    .where(
      oneOf(
        context.store,
        'posted.doc',
        claims.map(({ fields }) => fields.ref_doc ?? ''),
      ),
    )
    .execute();
  const advances = new Set(reported.map(({ doc }) => doc));
  return claims.map((claim) =>
    advances.has(claim.fields.ref_doc ?? '')
      ? claim
      : { ...claim, box: boxOf(context.book, tables, claim.fields) },
  );
}

export async function fileSchedule(
  context: Context,
  typed: string,
  batches: readonly string[] = [],
): Promise<ClaimSchedule> {
  const schedule = scheduleNumber(typed);
  const earlier = await claimants(context, schedule);
  if (earlier.length > 0)
    throw refusal(
      'P12',
      `Claim schedule ${schedule} is already ${scheduleStatus(earlier.find(isLive)?.status)}.`,
    );
  const named = new Set(batches.map((id) => id.trim().toUpperCase()));
  const claims = (await openClaims(context))
    .filter((claim) => claim.schedule === schedule || named.has(claim.line.batch))
    .map(({ line }) => untaxedLine(line, line.number));
  const empty = [...named].find((id) => !claims.some(({ batch }) => batch === id));
  if (empty !== undefined)
    throw refusal('P12', `Batch ${empty} has no posted claims that are still to be filed.`);
  if (claims.length === 0) throw refusal('P06', `No posted claims name schedule ${schedule}.`);

  const [tables, takeTax] = [await loadTables(context), await taxTaker(context)];
  const byPayee = groupedBy(claims, (claim) => (replenishes(context, claim) ? '' : payeeKey(claim.fields)));
  const replenishments = byPayee.has('') ? await reportedOnce(context, byPayee.get('') ?? []) : [];
  const payments = [...byPayee].map(([payee, own], place) => {
    const number = `${schedule}-${String(place + 1).padStart(4, '0')}`;
    const lines = payee === '' ? replenishments : takeTax(own);
    const payment = newPayment(context, tables, {
      number,
      kind: 'claim',
      status: 'filed',
      run: schedule,
      place,
      lines,
    });
    if (payment.amount < 0n)
      throw refusal(
        'P12',
        `The credits of ${payment.payee} exceed its claims by ${groupedDecimal(-payment.amount)}.`,
        {
          remedy: 'File the credit with a later claim of that vendor’s.',
        },
      );
    // The vendor had the advance already. It is the revolving fund that is paid.
    return payee === ''
      ? { ...payment, vendor: '', payee: `${context.organization.name}, revolving fund`, address: '' }
      : payment;
  });
  await insertPayments(context, payments);
  await postFiling(context, `Claim schedule ${schedule} filed`, payments, 1n);
  return summaryOf(payments);
}

/** The claims go back to those in no schedule, to be filed again or reversed. */
export async function withdrawClaims(
  context: Context,
  payments: readonly Payment[],
  note: string,
): Promise<void> {
  await postFiling(context, `Withdrawn from claim schedule ${payments[0]?.run}`, payments, -1n);
  await giveUpLines(context, payments);
  await updatePayments(context, payments, { status: 'cancelled', ended_on: context.today, note });
}

export async function withdrawSchedule(
  context: Context,
  typed: string,
  reason: string,
): Promise<ClaimSchedule> {
  const payments = await unpaidSchedule(context, typed);
  await withdrawClaims(context, payments, reasonGiven(reason));
  return { ...summaryOf(payments), status: 'withdrawn' };
}

/** `typedDate` is that of the controller's warrants, which decides the tax year. */
export async function paySchedule(
  context: Context,
  typed: string,
  typedDate?: string,
): Promise<ClaimSchedule> {
  const [{ paid, replenishing }, payments] = [
    context.book.paying.claims,
    await unpaidSchedule(context, typed),
  ];
  const { schedule, date: filedOn } = summaryOf(payments);
  const date = dateSince(context, typedDate, 'filing', filedOn);
  const lines = payments.flatMap((payment) => [
    ...payment.lines.flatMap((claim) => [
      ...following(claim, 'claim paid', paid, claim.amount),
      ...(replenishes(context, claim)
        ? following(claim, 'replenishment', replenishing.paid, claim.amount)
        : []),
    ]),
    ...withholdingLines(context, payment),
  ]);
  await postGenerated(context, SOURCE, `Claim schedule ${schedule} paid`, lines);
  await updatePayments(context, payments, {
    status: 'paid',
    issued_on: date,
    ended_on: date,
    note: `Filed on ${filedOn}`,
  });
  return { ...summaryOf(payments), status: 'paid', date };
}
