// An organization's balances in memory, kept by journal position.
import { Balances } from '../../src/balances/balances';
import { known, readCodings } from '../journal/dimensions';
import { journalPosition } from '../organizations/organizations';
import { refusal } from '../refusal';
import type { Context, Site } from '../site';
import { journalRows, RowSums } from './journal-rows';

export { journalRows, RowSums };

/** Up to this many later lines are laid over the kept balances. Beyond it they are all read again. */
const MOST_LINES_LAID_OVER = 2000;

interface Kept {
  readonly position: number;
  readonly balances: Promise<Balances>;
}

const keptBySite = new WeakMap<Site, Map<string, { base: Kept; latest: Kept }>>();

async function storedBalances({ store, org }: Context): Promise<Balances> {
  const codings = await readCodings(store, org);
  const rows = await store.db
    .selectFrom('balance')
    .select(['ledger', 'bucket', 'coding', 'period', 'debits', 'credits'])
    .where('org', '=', org)
    .execute();
  return new Balances().with(
    rows.map(({ ledger, bucket, coding, period, debits, credits }) => ({
      ledger,
      bucket,
      dimensions: known(codings, coding),
      period,
      debits,
      credits,
    })),
  );
}

async function currentBalances(context: Context, position: number): Promise<Balances> {
  // A write may yet be undone, so what it sees is not kept.
  if (context.locked) return storedBalances(context);
  const ofSite = keptBySite.get(context.site) ?? new Map<string, { base: Kept; latest: Kept }>();
  keptBySite.set(context.site, ofSite);
  const kept = ofSite.get(context.org);
  if (kept?.latest.position === position) return kept.latest.balances;
  if (kept && kept.base.position > position) return storedBalances(context);

  const base =
    kept && position - kept.base.position <= MOST_LINES_LAID_OVER
      ? kept.base
      : { position, balances: storedBalances(context) };
  const latest = {
    position,
    balances: base.balances.then(async (balances) =>
      balances.with(await journalRows(context, base.position, position)),
    ),
  };
  if (!kept || kept.latest.position < position) ofSite.set(context.org, { base, latest });
  return latest.balances.catch((error: unknown) => {
    ofSite.delete(context.org);
    throw error;
  });
}

/** The position asked for, or the latest. */
export async function positionOf(
  context: Context,
  wanted?: number,
): Promise<{ position: number; latest: number }> {
  const latest = await journalPosition(context);
  if (wanted !== undefined && wanted > latest)
    throw refusal('Q02', `The journal has ${latest} lines, so there is no position ${wanted}.`);
  return { position: wanted ?? latest, latest };
}

/** The balances now, or as they stood at an earlier journal position. */
export async function loadBalances(
  context: Context,
  wanted?: number,
): Promise<{ position: number; balances: Balances }> {
  const { position, latest } = await positionOf(context, wanted);
  const balances = await currentBalances(context, latest);
  return {
    position,
    balances:
      position === latest
        ? balances
        : balances.with(await journalRows(context, position, latest, new RowSums([], -1n))),
  };
}
