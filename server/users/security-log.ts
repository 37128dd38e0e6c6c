// Who signed in, and who changed whose rights. The database refuses to change or delete an entry.
import type { LogEntry, LogQuery, SecurityEvent } from '../../src/api/users';
import { needLocks, type Context, type Site } from '../site';
import type { Store } from '../store/store';

/** Users span organizations, so their changes and the log's numbering have one lock of their own. */
export const USERS_LOCK = '(users)';
const PAGE = 100;

export function lockUsers(context: Context): void {
  needLocks(context, [USERS_LOCK]);
}

/** A write to users from outside any organization, such as a sign-in. */
export function writeUsers<Result>(
  site: Site,
  work: (store: Store, now: string) => Promise<Result>,
): Promise<Result> {
  return site.database.write([USERS_LOCK], (store) => work(store, site.clock.now().toISOString()));
}

export interface Happening {
  readonly event: SecurityEvent;
  readonly user?: string;
  readonly detail?: string;
  readonly address?: string;
}

async function append(
  store: Store,
  at: string,
  actor: string,
  entries: readonly (Happening & { org: string })[],
): Promise<void> {
  const last = await store.db
    .selectFrom('security_log')
    .select('id')
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst();
  await store.insert(
    'security_log',
    ['id', 'org', 'at', 'actor', 'event', 'user', 'detail', 'address'],
    entries.map(({ org, event, user = '', detail = '', address = '' }, place) => [
      (last?.id ?? 0) + place + 1,
      org,
      at,
      actor,
      event,
      user,
      detail,
      address,
    ]),
  );
}

/** Logs what concerns the context's organization alone. */
export function logHere(context: Context, happenings: readonly Happening[]): Promise<void> {
  lockUsers(context);
  const { store, now, actor, org } = context;
  return append(
    store,
    now,
    actor.name,
    happenings.map((happening) => ({ ...happening, org })),
  );
}

/** Logs what happened to an account in each of its organizations. With no account, every officer sees it. */
export async function logAccount(
  store: Store,
  at: string,
  actor: string,
  happening: Happening,
): Promise<void> {
  const rows = await store.db
    .selectFrom('membership')
    .select(['org', 'revoked'])
    .where('user', '=', happening.user ?? '')
    .execute();
  const current = rows.filter(({ revoked }) => !revoked);
  const orgs = (current.length > 0 ? current : rows).map(({ org }) => org);
  await append(
    store,
    at,
    actor,
    (orgs.length > 0 ? orgs : ['']).map((org) => ({ ...happening, org })),
  );
}

export async function readLog(
  { store, org }: Context,
  { user, event, before }: LogQuery,
): Promise<{ entries: LogEntry[]; more: boolean }> {
  let query = store.db
    .selectFrom('security_log')
    .select(['id', 'at', 'actor', 'event', 'user', 'detail', 'address'])
    .where('org', 'in', ['', org]);
  const name = user?.trim().toLowerCase();
  if (name) query = query.where((eb) => eb.or([eb('user', '=', name), eb('actor', '=', name)]));
  if (event) query = query.where('event', '=', event);
  if (before !== undefined) query = query.where('id', '<', before);
  const rows = await query
    .orderBy('id', 'desc')
    .limit(PAGE + 1)
    .execute();
  return { entries: rows.slice(0, PAGE) as LogEntry[], more: rows.length > PAGE };
}
