// The limit on sign-in attempts. It is kept in the database, so it holds across servers and restarts.
import { hash, randomUUID } from 'node:crypto';
import { refusal } from '../refusal';
import type { Site } from '../site';
import type { Store } from '../store/store';
import { userName } from './users';

const WINDOW_MILLISECONDS = 60_000;
const MOST_FOR_A_NAME = 10;
const MOST_FROM_AN_ADDRESS = 30;

/** People type passwords into the name box, so too little of the hash is kept to find one again. */
const nameBucket = (site: Site, typed: string) =>
  `name ${hash('sha256', `${site.facts.id} ${userName(typed)}`).slice(0, 5)}`;

/** Some proxies give the caller's port too, which is new for each connection. */
const withoutPort = (address: string) => address.replace(/^([\d.]+|\[.*\]):\d+$/, '$1');

/**
 * Runs an attempt that throws when it fails. It is counted before it runs, so that many at once cannot slip past,
 * and uncounted when it succeeds. A name counts alike whether or not anyone has it.
 */
export async function limited<Result>(
  site: Site,
  { address, name }: { readonly address: string; readonly name?: string },
  attempt: () => Promise<Result>,
): Promise<Result> {
  const now = site.clock.now();
  const since = new Date(now.getTime() - WINDOW_MILLISECONDS).toISOString();
  const limits = new Map([[`address ${withoutPort(address)}`, MOST_FROM_AN_ADDRESS]]);
  if (name !== undefined) limits.set(nameBucket(site, name), MOST_FOR_A_NAME);
  const buckets = [...limits.keys()];

  async function requireRoom(store: Store): Promise<void> {
    const recent = await store.db
      .selectFrom('sign_in_attempt')
      .select('bucket')
      .where('bucket', 'in', buckets)
      .where('at', '>', since)
      .execute();
    if ([...limits].some(([bucket, most]) => recent.filter((row) => row.bucket === bucket).length >= most))
      throw refusal('Q08', 'There have been too many attempts to sign in.');
  }

  // A flood is turned away by a read, and never queues behind postings for the right to write.
  await site.database.read(requireRoom);
  const id = randomUUID();
  await site.database.write(['(attempts)'], async (store) => {
    await requireRoom(store);
    await store.db.deleteFrom('sign_in_attempt').where('at', '<=', since).execute();
    await store.insert(
      'sign_in_attempt',
      ['id', 'bucket', 'at'],
      buckets.map((bucket) => [id, bucket, now.toISOString()]),
    );
  });
  const result = await attempt();
  await site.database.write(['(attempts)'], (store) =>
    store.db.deleteFrom('sign_in_attempt').where('id', '=', id).execute(),
  );
  return result;
}
