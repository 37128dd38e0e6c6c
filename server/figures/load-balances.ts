// An organization's balances in memory, kept by journal position.
import { Balances, type BalanceRow, type Dimensions } from '../../src/balances/balances';
import { amountOfEffect, isDocumentLedger, type Effect } from '../../src/posting/effects';
import type { Field } from '../../src/tags/fields';
import { known, readCodings } from '../journal/dimensions';
import { pagesOf, postedLinesOf, selectLines, type PostedLine } from '../journal/posted-lines';
import { journalPosition } from '../organizations/organizations';
import { refusal } from '../refusal';
import type { Context, Site } from '../site';

/** Up to this many later lines are laid over the kept balances. Beyond it they are all read again. */
const MOST_LINES_LAID_OVER = 2000;

interface Kept {
  readonly position: number;
  readonly balances: Promise<Balances>;
}

const keptBySite = new WeakMap<Site, Map<string, { base: Kept; latest: Kept }>>();

type Moving = Pick<
  PostedLine,
  'amount' | 'liquidated' | 'period' | 'coding' | 'liquidatedCoding' | 'fields'
> & { readonly effects: readonly Effect[] };

/** Sums lines into balance rows, by coding and by any further fields. A sign of -1 takes them away. */
export class RowSums {
  private readonly dimensions = new Map<
    string,
    { dimensions: Dimensions; rows: Map<string, { -readonly [Key in keyof BalanceRow]: BalanceRow[Key] }> }
  >();

  constructor(
    private readonly further: readonly Field[] = [],
    private readonly sign = 1n,
  ) {}

  add(line: Moving): void {
    for (const effect of line.effects) {
      const amount = isDocumentLedger(effect.ledger) ? 0n : amountOfEffect(effect, line);
      if (amount === 0n) continue;
      const dimensions: Partial<Record<Field, string>> = {
        ...(effect.basis === 'amount' ? line.coding : line.liquidatedCoding),
      };
      for (const field of this.further) dimensions[field] = line.fields[field] ?? '';
      const key = Object.values(dimensions).join('\u001f');
      const shared = this.dimensions.get(key) ?? { dimensions, rows: new Map<string, BalanceRow>() };
      this.dimensions.set(key, shared);
      const { ledger, bucket } = effect;
      const place = `${ledger} ${bucket} ${line.period}`;
      const row = shared.rows.get(place) ?? {
        ledger,
        bucket,
        dimensions: shared.dimensions,
        period: line.period,
        debits: 0n,
        credits: 0n,
      };
      shared.rows.set(
        place,
        amount > 0n
          ? { ...row, debits: row.debits + amount * this.sign }
          : { ...row, credits: row.credits - amount * this.sign },
      );
    }
  }

  rows(): BalanceRow[] {
    return [...this.dimensions.values()].flatMap(({ rows }) => [...rows.values()]);
  }
}

/** The journal's lines after one position and up to another, as balance rows. */
export async function journalRows(
  { store, org }: Context,
  after: number,
  through: number,
  sums = new RowSums(),
): Promise<BalanceRow[]> {
  for await (const rows of pagesOf(
    selectLines(store, org).where('number', '>', after).where('number', '<=', through),
  )) {
    for (const line of await postedLinesOf(store, org, rows)) sums.add(line);
  }
  return sums.rows();
}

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

/** The balances now, or as they stood at an earlier journal position. */
export async function loadBalances(
  context: Context,
  wanted?: number,
): Promise<{ position: number; balances: Balances }> {
  const latest = await journalPosition(context);
  const position = wanted ?? latest;
  if (position > latest)
    throw refusal('Q02', `The journal has ${latest} lines, so there is no position ${position}.`);
  const balances = await currentBalances(context, latest);
  return {
    position,
    balances:
      position === latest
        ? balances
        : balances.with(await journalRows(context, position, latest, new RowSums([], -1n))),
  };
}
