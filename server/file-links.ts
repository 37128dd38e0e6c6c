// A pane cannot always download, so it hands the system's browser a token that stands for one request and soon expires.
import { hash, randomBytes } from 'node:crypto';
import type { Role } from '../src/api/roles';
import { refusal } from './refusal';
import { hasRole, type Caller, type Site } from './site';
import { actorOf, readUser } from './users/users';

const LIFE_MILLISECONDS = 10 * 60_000;

export async function makeFileToken(
  site: Site,
  { org, actor }: Caller,
  kind: string,
  request: unknown,
): Promise<string> {
  const [token, now] = [randomBytes(24).toString('base64url'), site.clock.now()];
  const link = {
    token_hash: hash('sha256', token),
    kind,
    org,
    user: actor.name,
    request: JSON.stringify(request),
  };
  const expires_at = new Date(now.getTime() + LIFE_MILLISECONDS).toISOString();
  await site.database.write(['file links'], async ({ db }) => {
    await db.deleteFrom('file_link').where('expires_at', '<', now.toISOString()).execute();
    await db
      .insertInto('file_link')
      .values({ ...link, expires_at })
      .execute();
  });
  return token;
}

/** Whoever asked for it must still hold the role. */
export function readFileToken(
  site: Site,
  kind: string,
  role: Role,
  token: string,
): Promise<Caller & { request: unknown }> {
  return site.database.read(async (store) => {
    const link = await store.db
      .selectFrom('file_link')
      .selectAll()
      .where((eb) => eb.and({ token_hash: hash('sha256', token), kind }))
      .executeTakeFirst();
    const live = link !== undefined && link.expires_at >= site.clock.now().toISOString();
    const caller = live && { org: link.org, actor: actorOf(await readUser(store, link.user)) };
    if (caller && hasRole(caller, role)) return { ...caller, request: JSON.parse(link.request) as unknown };
    throw refusal('Q01', 'This link has expired, or was never made.', {
      remedy: 'Ask for the file again in the pane.',
    });
  });
}
