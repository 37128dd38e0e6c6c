// The cycle's table work: what was queued, and the vendor purge once a year.
import type { KeptTask } from '../../src/api/tables';
import { TABLES } from '../../src/tables/catalog';
import { outcomeText, taskText } from '../../src/tables/wording';
import { Refusal } from '../refusal';
import { OPERATOR, type Context } from '../site';
import { carryOut, endTask, PURGE, queuedTasks, runTask } from './tasks';
import { yearsLater } from './year-maintenance';

/** A table is generated after those that it refers to, and deleted before them, however they were queued. */
function inWorkingOrder(a: KeptTask, b: KeptTask): number {
  const place = ({ kind, table }: KeptTask) =>
    TABLES.findIndex(({ name }) => name === table) * (kind === 'generate' ? 1 : -1);
  return a.kind.localeCompare(b.kind) || Number(a.year) - Number(b.year) || place(a) - place(b);
}

/** The purge day has come since the vendors were first entered, and no purge has followed it. */
async function purgeIsDue({ store, org, today, organization }: Context): Promise<boolean> {
  const day = organization.settings['vendor-purge-day'];
  if (day === 'off') return false;
  const thisYear = `${today.slice(0, 5)}${day}`;
  const due = thisYear <= today ? thisYear : yearsLater(thisYear, -1);
  const purge = store.db
    .selectFrom('table_task')
    .select('number')
    .where('org', '=', org)
    .where('kind', '=', 'purge')
    .where('status', '=', 'done')
    .where('date', '>=', due);
  const earlierVendor = store.db
    .selectFrom('table_log')
    .select('key')
    .where('org', '=', org)
    .where('table_name', '=', 'vendor')
    .where('date', '<=', due);
  return !(await purge.limit(1).executeTakeFirst()) && !!(await earlierVendor.limit(1).executeTakeFirst());
}

export async function tableStep(context: Context): Promise<string[]> {
  const done: string[] = [];
  for (const task of (await queuedTasks(context)).sort(inWorkingOrder)) {
    // The right was checked when the task was queued, and the log names whoever queued it.
    const asked = { ...context, actor: { ...OPERATOR, name: task.user } };
    const [status, outcome] = await carryOut(asked, task).then(
      (result) => ['done', outcomeText(task, result)] as const,
      (error: unknown) => {
        if (!(error instanceof Refusal)) throw error;
        return ['failed', error.findings[0]?.message.replace(/\.$/, '') ?? ''] as const;
      },
    );
    await endTask(context, task.number, status, outcome);
    done.push(`${taskText(context.book, task)}: ${outcome}.`);
  }
  if (await purgeIsDue(context))
    done.push(
      `The yearly vendor purge: ${outcomeText(PURGE, await runTask({ ...context, actor: OPERATOR }, PURGE))}.`,
    );
  return done;
}
