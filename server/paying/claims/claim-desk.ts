import type { ClaimDesk } from '../../../src/api/paying';
import { plainDecimal, sum } from '../../../src/money/cents';
import { groupedBy } from '../../cycle/follow-ups';
import type { Context } from '../../site';
import { selectPaidLines } from '../register';
import { scheduleStatus } from './claim-schedules';
import { openClaims, type OpenClaim } from './open-claims';

const size = (claims: readonly OpenClaim[]) => ({
  claims: claims.length,
  amount: plainDecimal(sum(claims.map(({ line }) => line.amount))),
});

/** Every schedule, the unpaid ones first, and the batches of claims that are in none. */
export async function claimDesk(context: Context): Promise<ClaimDesk> {
  const parts = await selectPaidLines(context)
    .select(({ fn }) => [
      'run',
      'status',
      fn.max('issued_on').as('date'),
      fn.countAll<bigint>().as('claims'),
      fn.sum<bigint>('line.amount').as('amount'),
    ])
    .where('kind', '=', 'claim')
    .groupBy(['run', 'status'])
    .orderBy('run', 'desc')
    .execute();
  // A schedule that was reduced is shown by what is left of it.
  const standing = new Set(parts.filter(({ status }) => status !== 'cancelled').map(({ run }) => run));
  const filed = parts
    .filter(({ run, status }) => status !== 'cancelled' || !standing.has(run))
    .sort((a, b) => Number(b.status === 'filed') - Number(a.status === 'filed'));
  // A claim that names a schedule already filed came too late for it, or was withdrawn, and is free to join another.
  const closed = new Set(['', ...filed.map(({ run }) => run)]);
  const open = groupedBy(await openClaims(context), ({ schedule }) => (closed.has(schedule) ? '' : schedule));
  return {
    schedules: [
      ...[...open]
        .filter(([schedule]) => schedule !== '')
        .map(([schedule, claims]) => ({ schedule, status: 'open' as const, date: '', ...size(claims) })),
      ...filed.map(({ run, status, date, claims, amount }) => ({
        schedule: run,
        status: scheduleStatus(status),
        date,
        claims: Number(claims),
        amount: plainDecimal(BigInt(amount)),
      })),
    ],
    unscheduled: [...groupedBy(open.get('') ?? [], ({ line }) => line.batch)].map(([batch, claims]) => ({
      batch,
      ...size(claims),
    })),
  };
}
