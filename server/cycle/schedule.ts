// The nightly run. Whether one is due is read from the database alone, so any number of servers may ask.
import { listOrganizations } from '../organizations/organizations';
import { OPERATOR, type Context, type Site } from '../site';
import { runCycleIf } from './cycle';
import { lastRun } from './runs';

const MINUTE = 60_000;

/** The last moment at which the server's own clock showed this time of day. */
function lastMomentAt(time: string, now: Date): string {
  const on = (day: number) =>
    new Date(now.getFullYear(), now.getMonth(), day, Number(time.slice(0, 2)), Number(time.slice(3)));
  const today = on(now.getDate());
  return (today <= now ? today : on(now.getDate() - 1)).toISOString();
}

/** Due when the set time has come since the last run began. Books that never had one count from their first batch. */
async function isDue(context: Context, servingSince: string): Promise<boolean> {
  const { store, org, organization, now } = context;
  const time = organization.settings['cycle-time'];
  if (time === 'off') return false;
  const moment = lastMomentAt(time, new Date(now));
  const last = await lastRun(context);
  if (last) return last.started_at < moment;
  const older = await store.db
    .selectFrom('batch')
    .select('id')
    .where('org', '=', org)
    .where('created_at', '<', moment)
    .limit(1)
    .executeTakeFirst();
  return older !== undefined || servingSince < moment;
}

/** One run makes up for any number of missed nights, since every step takes all that is due. */
export async function runDueCycles(
  site: Site,
  servingSince: string,
  onFailure: (error: unknown) => void,
): Promise<void> {
  for (const { code: org } of await site.database.read(listOrganizations)) {
    try {
      const wanted = (context: Context) => isDue(context, servingSince);
      // Looking first keeps the check from waiting for the lock every minute.
      const hasWork = await site.read(
        { actor: OPERATOR, org },
        async (context) => (await lastRun(context))?.status === 'running' || wanted(context),
      );
      const run = hasWork ? await runCycleIf(site, { org, user: '(schedule)' }, wanted) : undefined;
      for (const { status, title, sentences } of run?.steps ?? [])
        if (status === 'failed')
          onFailure(new Error(`${title}, in organization ${org}: ${sentences.join(' ')}`));
    } catch (error) {
      onFailure(error);
    }
  }
}

/** Runs each organization's cycle at its set time. Gives the function that stops it. */
export function scheduleCycles(
  site: Site,
  onFailure: (error: unknown) => void,
  everyMilliseconds = MINUTE,
): () => Promise<void> {
  const servingSince = site.clock.now().toISOString();
  let working: Promise<void> | undefined;
  const timer = setInterval(() => {
    working ??= runDueCycles(site, servingSince, onFailure)
      .catch(onFailure)
      .finally(() => (working = undefined));
  }, everyMilliseconds);
  return async () => {
    clearInterval(timer);
    await working;
  };
}
