// Once only: a write's key is stored with a fingerprint of its content and its result, in the write's own transaction.
import { hash } from 'node:crypto';
import { refusal } from '../refusal';
import type { Context } from '../site';

export function fingerprintOf(content: unknown): string {
  const ordered = (_: string, value: unknown) =>
    value !== null && typeof value === 'object' && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return hash('sha256', JSON.stringify(content, ordered));
}

export interface WriteKey {
  readonly key: string;
  readonly fingerprint: string;
}

/** The stored result as JSON text, if the key has been used. */
export async function earlierResult(
  { store, org }: Context,
  { key, fingerprint }: WriteKey,
): Promise<string | undefined> {
  const earlier = await store.db
    .selectFrom('write_key')
    .select(['fingerprint', 'result'])
    .where('org', '=', org)
    .where('key', '=', key)
    .executeTakeFirst();
  if (earlier && earlier.fingerprint !== fingerprint)
    throw refusal('Q04', 'This request’s key was already used for different content.');
  return earlier?.result;
}

export async function rememberResult(
  { store, org, now }: Context,
  { key, fingerprint }: WriteKey,
  result: unknown,
): Promise<void> {
  await store.db
    .insertInto('write_key')
    .values({ org, key, fingerprint, result: JSON.stringify(result), at: now })
    .execute();
}

/** The result must be plain JSON, and must hold no secret. */
export async function once<Result>(
  context: Context,
  writeKey: WriteKey | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  const earlier = writeKey && (await earlierResult(context, writeKey));
  if (earlier !== undefined) return JSON.parse(earlier) as Result;
  const result = await work();
  if (writeKey) await rememberResult(context, writeKey, result ?? null);
  return result;
}
