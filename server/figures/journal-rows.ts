// Sums a stretch of the journal into balance rows. The database does the adding, so that no line is read by itself.
import { sql, type Expression, type SqlBool } from 'kysely';
import type { BalanceRow, Dimensions, Selection } from '../../src/balances/balances';
import { amountOfEffect, isDocumentLedger, type Effect } from '../../src/posting/effects';
import { codingFromKey } from '../../src/posting/line';
import type { Field } from '../../src/tags/fields';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { known, readCodings, readEffectSets } from '../journal/dimensions';
import type { PostedLine } from '../journal/posted-lines';
import type { Context } from '../site';
import { oneOf, type Store } from '../store/store';

type Moving = Pick<
  PostedLine,
  'amount' | 'liquidated' | 'period' | 'coding' | 'liquidatedCoding' | 'fields'
> & { readonly effects: readonly Effect[] };

/** Sums lines into balance rows, by coding and by any further fields. A sign of -1 takes them away. */
export class RowSums {
  private readonly dimensions = new Map<string, { dimensions: Dimensions; rows: Map<string, BalanceRow> }>();

  constructor(
    readonly further: readonly Field[] = [],
    private readonly sign = 1n,
  ) {}

  private sharedBy(line: Moving, basis: Effect['basis']) {
    const dimensions: Partial<Record<Field, string>> = {
      ...(basis === 'amount' ? line.coding : line.liquidatedCoding),
    };
    for (const field of this.further) dimensions[field] = line.fields[field] ?? '';
    const key = Object.values(dimensions).join('\u001f');
    const shared = this.dimensions.get(key) ?? { dimensions, rows: new Map<string, BalanceRow>() };
    this.dimensions.set(key, shared);
    return shared;
  }

  add(line: Moving): void {
    const { period } = line;
    const byBasis: Partial<Record<Effect['basis'], ReturnType<RowSums['sharedBy']>>> = {};
    for (const effect of line.effects) {
      const { ledger, bucket, basis } = effect;
      const amount = isDocumentLedger(ledger) ? 0n : amountOfEffect(effect, line);
      if (amount === 0n) continue;
      const { dimensions, rows } = (byBasis[basis] ??= this.sharedBy(line, basis));
      const place = `${ledger} ${bucket} ${period}`;
      let { debits, credits } = rows.get(place) ?? { debits: 0n, credits: 0n };
      if (amount > 0n) debits += amount * this.sign;
      else credits -= amount * this.sign;
      rows.set(place, { ledger, bucket, dimensions, period, debits, credits });
    }
  }

  rows(): BalanceRow[] {
    return [...this.dimensions.values()].flatMap(({ rows }) => [...rows.values()]);
  }
}

const OWN_COLUMNS: readonly Field[] = [
  'tc',
  'doc',
  'ref_doc',
  'vendor',
  'invoice',
  'doc_date',
  'due_date',
  'description',
];

function valueOf(store: Store, field: Field): Expression<string> {
  if (OWN_COLUMNS.includes(field)) return sql.ref(field);
  return store.kind === 'sqlite'
    ? sql`coalesce(json_extract(nullif(details, ''), ${sql.lit(`$.${field}`)}), '')`
    : sql`coalesce(nullif(details, '')::json ->> ${sql.lit(field)}, '')`;
}

/**
 * Conditions that leave out lines which none of these sets of filters could take. They go by how a value starts,
 * since a code takes in its suffixes, so the filters must still be applied to what is left.
 */
export function narrowing(store: Store, sets: readonly Selection['filters'][]): Expression<SqlBool>[] {
  return (sets[0] ?? []).flatMap(([field]) => {
    const lists = sets.map((filters) => filters.find(([other]) => other === field)?.[1].only);
    if (lists.includes(undefined)) return [];
    const codes = lists.flatMap((list) => list ?? []).map((code) => [...code]);
    const length = codes.reduce((least, code) => Math.min(least, code.length), Infinity);
    const starts = new Set(codes.map((code) => code.slice(0, length).join('')));
    return [oneOf(store, sql`substr(${valueOf(store, field)}, 1, ${sql.lit(length)})`, [...starts])];
  });
}

interface Shortcuts {
  readonly conditions?: readonly Expression<SqlBool>[];
  /** No filter will look at the coding, so lines that differ only in it are summed together. */
  readonly uncoded?: boolean;
}

const NO_CODING = codingFromKey('');

/** The journal's lines after one position and up to another, as balance rows. */
export async function journalRows(
  { store, org }: Context,
  after: number,
  through: number,
  sums = new RowSums(),
  { conditions = [], uncoded = false }: Shortcuts = {},
): Promise<BalanceRow[]> {
  if (after >= through) return sums.rows();
  const alike = [
    'period',
    'effect_set',
    ...(uncoded ? [] : (['coding', 'liquidated_coding'] as const)),
  ] as const;
  const groups = await store.db
    .selectFrom('journal_line')
    .select(alike)
    .select([sql<bigint>`sum(amount)`.as('total'), sql<bigint>`sum(liquidated)`.as('total_liquidated')])
    .select(sums.further.map((field) => sql<string>`${valueOf(store, field)}`.as(`further_${field}`)))
    .where('org', '=', org)
    .where('number', '>', after)
    .where('number', '<=', through)
    .where((builder) => builder.and(conditions))
    // Reversals are summed apart, so that debits and credits each come out whole.
    .groupBy([
      ...alike,
      sql`amount < 0`,
      sql`liquidated < 0`,
      ...sums.further.map((field) => valueOf(store, field)),
    ])
    .execute();
  const ids = uncoded ? [] : groups.flatMap((group) => [group.coding, group.liquidated_coding]);
  const codings = await readCodings(store, org, ids);
  const effectSets = await readEffectSets(store, org);
  for (const group of groups) {
    const fields: KeyedFields = {};
    for (const field of sums.further) fields[field] = group[`further_${field}`];
    sums.add({
      amount: group.total,
      liquidated: group.total_liquidated,
      period: group.period,
      coding: uncoded ? NO_CODING : known(codings, group.coding),
      liquidatedCoding: uncoded ? NO_CODING : known(codings, group.liquidated_coding),
      effects: known(effectSets, group.effect_set),
      fields,
    });
  }
  return sums.rows();
}
