// Codings and effect sets are stored once each, and journal lines point to them.
import { effectsText, type Effect, type Ledger } from '../../src/posting/effects';
import { CODING_FIELDS, codingFromKey, type Coding } from '../../src/posting/line';
import { oneOf, type Store } from '../store/store';

/** The IDs of these coding keys, with any new ones stored. */
export async function codingIds(
  store: Store,
  org: string,
  keys: ReadonlySet<string>,
): Promise<Map<string, number>> {
  const rows = await store.db
    .selectFrom('coding')
    .select(['id', 'key'])
    .where('org', '=', org)
    .where(oneOf(store, 'key', [...keys]))
    .execute();
  const ids = new Map(rows.map(({ key, id }) => [key, id]));
  const fresh = [...keys].filter((key) => !ids.has(key));
  if (fresh.length === 0) return ids;
  const last = await store.db
    .selectFrom('coding')
    .select('id')
    .where('org', '=', org)
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
  const added = fresh.map((key, position) => {
    const id = (last?.id ?? 0) + position + 1;
    ids.set(key, id);
    const coding = codingFromKey(key);
    return [org, id, key, ...CODING_FIELDS.map((field) => coding[field])];
  });
  await store.insert('coding', ['org', 'id', 'key', ...CODING_FIELDS], added);
  return ids;
}

/** All of an organization's codings by ID, or just the given ones. */
export async function readCodings(
  store: Store,
  org: string,
  ids?: readonly number[],
): Promise<Map<number, Coding>> {
  const query = store.db.selectFrom('coding').select(['id', 'key']).where('org', '=', org);
  const rows = await (ids ? query.where(oneOf(store, 'id', [...new Set(ids)])) : query).execute();
  return new Map(rows.map(({ id, key }) => [id, codingFromKey(key)]));
}

export async function readEffectSets(store: Store, org: string): Promise<Map<number, Effect[]>> {
  const rows = await store.db
    .selectFrom('effect')
    .selectAll()
    .where('org', '=', org)
    .orderBy('effect_set')
    .orderBy('place')
    .execute();
  const sets = new Map<number, Effect[]>();
  for (const { effect_set, ledger, bucket, sign, basis } of rows) {
    const effect: Effect = {
      ledger: ledger as Ledger,
      bucket,
      sign: sign as Effect['sign'],
      basis: basis as Effect['basis'],
    };
    if (!sets.get(effect_set)?.push(effect)) sets.set(effect_set, [effect]);
  }
  return sets;
}

/** The IDs of these effect sets by their text, with any new ones stored. */
export async function effectSetIds(
  store: Store,
  org: string,
  wanted: Iterable<readonly Effect[]>,
): Promise<Map<string, number>> {
  const ids = new Map(
    [...(await readEffectSets(store, org))].map(([id, effects]) => [effectsText(effects), id]),
  );
  const rows = [];
  for (const effects of wanted) {
    if (ids.has(effectsText(effects))) continue;
    const id = ids.size + 1;
    ids.set(effectsText(effects), id);
    rows.push(
      ...effects.map(({ ledger, bucket, sign, basis }, place) => [
        org,
        id,
        place,
        ledger,
        bucket,
        sign,
        basis,
      ]),
    );
  }
  await store.insert('effect', ['org', 'effect_set', 'place', 'ledger', 'bucket', 'sign', 'basis'], rows);
  return ids;
}

/** For an ID that the database's own rows gave. */
export function known<Key, Found>(map: ReadonlyMap<Key, Found>, key: Key): Found {
  const found = map.get(key);
  if (found === undefined)
    throw new Error(`The journal points to ${String(key)}, which is missing. Run fundsheet verify.`);
  return found;
}
