import { randomUUID } from 'node:crypto';
import type { NewsItem } from '../../src/api/users';
import { isIsoDate } from '../../src/calendar/dates';
import { refusal } from '../refusal';
import type { Context } from '../site';

export function listNews({ store, org, today }: Context): Promise<NewsItem[]> {
  return store.db
    .selectFrom('news')
    .select(['id', 'at', 'user', 'title', 'body', 'until'])
    .where('org', '=', org)
    .where((eb) => eb.or([eb('until', '=', ''), eb('until', '>=', today)]))
    .orderBy('at', 'desc')
    .execute();
}

export async function postNews(
  { store, org, actor, now, today }: Context,
  { title, body, until }: Pick<NewsItem, 'title' | 'body' | 'until'>,
): Promise<void> {
  if (!title.trim()) throw refusal('Q02', 'News needs a headline.');
  if (until && (!isIsoDate(until) || until < today))
    throw refusal('Q02', `The last day to show it must be a date from ${today} on, not "${until}".`);
  await store.db
    .insertInto('news')
    .values({
      id: randomUUID(),
      org,
      at: now,
      user: actor.name,
      title: title.trim(),
      body: body.trim(),
      until,
    })
    .execute();
}

export async function removeNews(context: Context, id: string): Promise<void> {
  if (!(await listNews(context)).some((item) => item.id === id))
    throw refusal('Q01', 'That news is no longer shown.');
  await context.store.db.deleteFrom('news').where('id', '=', id).execute();
}
