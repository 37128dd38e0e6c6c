// A claim schedule is filed with the state's controller, who pays its claimants.
import type { ClaimDesk, ClaimSchedule } from '../../../src/api/paying';
import { readDate } from '../../../src/calendar/typed-date';
import { groupedDecimal, plainDecimal, sum } from '../../../src/money/cents';
import { groupedBy } from '../../cycle/follow-ups';
import { refusal } from '../../refusal';
import type { Context } from '../../site';
import { loadTables } from '../../tables/table-store';
import { following, postGenerated, type GeneratedLine } from '../generated-lines';
import {
  insertPayments,
  newPayment,
  selectPayments,
  untaxedLine,
  updatePayments,
  withLines,
  type PaidLine,
  type Payment,
} from '../register';
import { taxTaker, withholdingLines } from '../tax/withholding';
import { openClaims, type ClaimRules, type OpenClaim } from './open-claims';

function claimRules({ book }: Context): ClaimRules {
  if (!book.paying.claims)
    throw refusal('P12', `The ${book.title} book has no claim schedules.`, {
      remedy: 'The cycle pays its vouchers by warrant.',
    });
  return book.paying.claims;
}

function scheduleNumber(typed: string): string {
  if (!/^\d{1,7}$/.test(typed.trim()))
    throw refusal('E98', `"${typed}" is not a claim schedule number of seven digits.`);
  return typed.trim().padStart(7, '0');
}

const selectClaims = (context: Context) => selectPayments(context).where('kind', '=', 'claim');

export async function filedSchedule(context: Context, typed: string): Promise<Payment[]> {
  const schedule = scheduleNumber(typed);
  const rows = await selectClaims(context).where('run', '=', schedule).orderBy('place').execute();
  if (rows.length === 0) throw refusal('P12', `Claim schedule ${schedule} has not been filed.`);
  return withLines(context, rows);
}

function summaryOf(payments: readonly Payment[]): ClaimSchedule {
  const lines = payments.flatMap((payment) => payment.lines);
  const { run = '', status, issued_on = '' } = payments[0] ?? {};
  const amount = plainDecimal(sum(lines.map((line) => line.amount)));
  return {
    schedule: run,
    status: status === 'paid' ? 'paid' : 'filed',
    date: issued_on,
    claims: lines.length,
    amount,
  };
}

export async function claimDesk(context: Context): Promise<ClaimDesk> {
  const rules = context.book.paying.claims;
  const open = rules ? await openClaims(context, rules) : [];
  const filed = await context.store.db
    .selectFrom('payment')
    .innerJoin('payment_line as line', (join) =>
      join.onRef('line.org', '=', 'payment.org').onRef('line.number', '=', 'payment.number'),
    )
    .select(({ fn }) => [
      'run',
      'status',
      'issued_on',
      fn.countAll<bigint>().as('claims'),
      fn.sum<bigint>('line.amount').as('amount'),
    ])
    .where('payment.org', '=', context.org)
    .where('kind', '=', 'claim')
    .groupBy(['run', 'status', 'issued_on'])
    .orderBy('status')
    .orderBy('run', 'desc')
    .execute();
  // A claim that names a schedule already filed came too late for it, and is free to join another.
  const closed = new Set(['', ...filed.map(({ run }) => run)]);
  const size = (claims: readonly OpenClaim[]) => ({
    claims: claims.length,
    amount: plainDecimal(sum(claims.map(({ line }) => line.amount))),
  });
  return {
    schedules: [
      ...[
        ...groupedBy(
          open.filter(({ schedule }) => !closed.has(schedule)),
          ({ schedule }) => schedule,
        ),
      ].map(([schedule, claims]) => ({ schedule, status: 'open' as const, date: '', ...size(claims) })),
      ...filed.map(({ run, status, issued_on, claims, amount }) => ({
        schedule: run,
        status: status === 'paid' ? ('paid' as const) : ('filed' as const),
        date: issued_on,
        claims: Number(claims),
        amount: plainDecimal(BigInt(amount)),
      })),
    ],
    unscheduled: [
      ...groupedBy(
        open.filter(({ schedule }) => closed.has(schedule)),
        ({ line }) => line.batch,
      ),
    ].map(([batch, claims]) => ({ batch, ...size(claims) })),
  };
}

/** It names only the advance, whose own coding is then looked up. An advance cannot go below zero, so none is claimed twice. */
function clearingAdvance(of: PaidLine, tc: string): GeneratedLine {
  const { year, ref_doc, amount } = of.fields;
  return { of, fields: { tc, year, ref_doc, amount } };
}

export async function fileSchedule(
  context: Context,
  typed: string,
  batches: readonly string[] = [],
): Promise<ClaimSchedule> {
  const [rules, schedule] = [claimRules(context), scheduleNumber(typed)];
  const earlier = await selectClaims(context).where('run', '=', schedule).limit(1).executeTakeFirst();
  if (earlier) throw refusal('P12', `Claim schedule ${schedule} is already ${earlier.status}.`);
  const named = new Set(batches.map((id) => id.trim().toUpperCase()));
  const claims = (await openClaims(context, rules))
    .filter((claim) => claim.schedule === schedule || named.has(claim.line.batch))
    .map(({ line }) => untaxedLine(line, line.number));
  const empty = [...named].find((id) => !claims.some(({ batch }) => batch === id));
  if (empty !== undefined)
    throw refusal('P12', `Batch ${empty} has no posted claims that are still to be filed.`);
  if (claims.length === 0) throw refusal('P06', `No posted claims name schedule ${schedule}.`);

  const [tables, takeTax] = [await loadTables(context), await taxTaker(context)];
  const replenishes = ({ fields }: PaidLine) => fields.tc === rules.replenishing.claim;
  const byPayee = groupedBy(claims, (claim) =>
    replenishes(claim) ? '' : `${claim.fields.vendor}|${claim.fields.vendor_name}`,
  );
  const payments = [...byPayee].map(([payee, own], place) => {
    const number = `${schedule}-${String(place + 1).padStart(4, '0')}`;
    const lines = payee === '' ? own : takeTax(own);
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
  const title = `Claim schedule ${schedule} filed`;
  await postGenerated(
    context,
    'claim schedule',
    title,
    claims.flatMap((claim) => following(claim, 'claim filed', rules.filed, claim.amount)),
  );
  await postGenerated(
    context,
    'claim schedule',
    title,
    claims.filter(replenishes).map((claim) => clearingAdvance(claim, rules.replenishing.filed)),
  );
  return summaryOf(payments);
}

/** `typedDate` is that of the controller's warrants, which decides the tax year. */
export async function paySchedule(
  context: Context,
  typed: string,
  typedDate?: string,
): Promise<ClaimSchedule> {
  const [rules, payments] = [claimRules(context), await filedSchedule(context, typed)];
  const { schedule, status, date: filedOn } = summaryOf(payments);
  if (status === 'paid') throw refusal('P12', `Claim schedule ${schedule} was already paid, on ${filedOn}.`);
  const date = typedDate?.trim() ? readDate(typedDate) : context.today;
  if (!date || date < filedOn || date > context.today)
    throw refusal('Q02', `"${typedDate}" is not a date from the filing, on ${filedOn}, to today.`);
  const lines = payments.flatMap(({ lines: claims }) =>
    claims.flatMap((claim) => [
      ...following(claim, 'claim paid', rules.paid, claim.amount),
      ...following(
        claim,
        'replenishment',
        claim.fields.tc === rules.replenishing.claim ? rules.replenishing.paid : undefined,
        claim.amount,
      ),
      ...withholdingLines(context, claim),
    ]),
  );
  await postGenerated(context, 'claim schedule', `Claim schedule ${schedule} paid`, lines);
  await updatePayments(context, payments, {
    status: 'paid',
    issued_on: date,
    ended_on: date,
    note: `Filed on ${filedOn}`,
  });
  return { ...summaryOf(payments), status: 'paid', date };
}
