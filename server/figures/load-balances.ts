// An organization's balances in memory, kept by journal position.
import { Balances, type Dimensions } from '../../src/balances/balances';
import { codingKey, type Coding } from '../../src/posting/line';
import { known, readCodings } from '../journal/dimensions';
import { journalPosition } from '../organizations/organizations';
import { refusal } from '../refusal';
import type { Context, Site } from '../site';
import { journalRows, RowSums } from './journal-rows';

/** Up to this many later lines are added to the kept balances. Beyond it they are all read again. */
const MOST_LINES_ADDED = 5000;
/** A read that began a moment ago sees an earlier position than the latest. */
const POSITIONS_KEPT = 8;

interface Loaded {
  readonly balances: Balances;
  /** By key. Rows merge only if they share the one object. */
  readonly codings: Map<string, Dimensions>;
}

interface Kept {
  readonly position: number;
  readonly loaded: Promise<Loaded>;
}

/** For each organization, the latest first. */
const keptBySite = new WeakMap<Site, Map<string, Kept[]>>();

async function storedBalances({ store, org }: Context): Promise<Loaded> {
  const codings = await readCodings(store, org);
  const rows = await store.db
    .selectFrom('balance')
    .select(['ledger', 'bucket', 'coding', 'period', 'debits', 'credits'])
    .where('org', '=', org)
    .execute();
  return {
    codings: new Map([...codings.values()].map((coding) => [codingKey(coding), coding])),
    balances: new Balances().with(
      rows.map(({ ledger, bucket, coding, period, debits, credits }) => ({
        ledger,
        bucket,
        dimensions: known(codings, coding),
        period,
        debits,
        credits,
      })),
    ),
  };
}

async function broughtForward(context: Context, earlier: Kept, position: number): Promise<Loaded> {
  const { balances, codings } = await earlier.loaded;
  const rows = (await journalRows(context, earlier.position, position)).map((row) => {
    const key = codingKey(row.dimensions as Coding);
    const dimensions = codings.get(key) ?? row.dimensions;
    codings.set(key, dimensions);
    return { ...row, dimensions };
  });
  return { balances: balances.grownBy(rows), codings };
}

function currentBalances(context: Context, position: number): Promise<Loaded> {
  // A write may yet be undone, so what it sees is not kept.
  if (context.locked) return storedBalances(context);
  const ofSite = keptBySite.get(context.site) ?? new Map<string, Kept[]>();
  keptBySite.set(context.site, ofSite);
  const kept = ofSite.get(context.org) ?? [];
  const earlier = kept.find((one) => one.position <= position);
  if (earlier?.position === position) return earlier.loaded;

  const near = earlier && position - earlier.position <= MOST_LINES_ADDED;
  const loaded = near ? broughtForward(context, earlier, position) : storedBalances(context);
  if (earlier === kept[0])
    ofSite.set(context.org, [{ position, loaded }, ...(near ? kept.slice(0, POSITIONS_KEPT - 1) : [])]);
  return loaded.catch((error: unknown) => {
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
  const { balances } = await currentBalances(context, latest);
  return {
    position,
    balances:
      position === latest
        ? balances
        : balances.with(await journalRows(context, position, latest, new RowSums([], -1n))),
  };
}
