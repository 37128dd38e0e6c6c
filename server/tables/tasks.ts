// Year maintenance and the vendor purge: previewed, done at once, or queued for the cycle and recalled.
import type { KeptTask, TableResult, TableTask } from '../../src/api/tables';
import { outcomeText, taskText } from '../../src/tables/wording';
import { refusal } from '../refusal';
import { requireRole, type Context } from '../site';
import { resultOf } from './change-records';
import { writeRecords } from './table-store';
import { nextNumber } from './uploads';
import { planPurge } from './vendor-purge';
import { planYear, readYearTask } from './year-maintenance';

const ENDED_TASKS_LISTED = 20;

export const PURGE: TableTask = { kind: 'purge', table: 'vendor' };

export function readTask(context: Context, task: TableTask): TableTask {
  requireRole(context, 'tables');
  return task.kind === 'purge' ? PURGE : readYearTask(context, task);
}

/** Refuses before it writes, or not at all. */
export async function carryOut(
  context: Context,
  typed: TableTask,
  { dryRun = false } = {},
): Promise<TableResult> {
  const task = readTask(context, typed);
  const plan = task.kind === 'purge' ? await planPurge(context) : await planYear(context, task);
  if (!dryRun) await writeRecords(context, plan.writes, { way: task.kind });
  return resultOf(plan, dryRun);
}

async function keep(
  context: Context,
  task: TableTask,
  status: KeptTask['status'],
  outcome: string,
): Promise<number> {
  const { store, org, actor, today } = context;
  const { kind, table, year = '', code = '' } = task;
  const number = await nextNumber(context, 'table_task');
  await store.db
    .insertInto('table_task')
    .values({
      org,
      number,
      kind,
      table_name: table,
      year,
      code,
      status,
      user: actor.name,
      date: today,
      outcome,
    })
    .execute();
  return number;
}

export async function runTask(context: Context, typed: TableTask): Promise<TableResult> {
  const task = readTask(context, typed);
  const result = await carryOut(context, task);
  await keep(context, task, 'done', outcomeText(task, result));
  return result;
}

/** The queued tasks in the order of their asking, then the latest that have ended. */
export async function listTasks({ store, org }: Context): Promise<KeptTask[]> {
  const all = store.db.selectFrom('table_task').selectAll().where('org', '=', org);
  const queued = await all.where('status', '=', 'queued').orderBy('number').execute();
  const ended = await all
    .where('status', '<>', 'queued')
    .orderBy('number', 'desc')
    .limit(ENDED_TASKS_LISTED)
    .execute();
  return [...queued, ...ended].map(
    ({ number, kind, table_name, year, code, status, user, date, outcome }) => ({
      number,
      kind: kind as KeptTask['kind'],
      table: table_name,
      year,
      code,
      status: status as KeptTask['status'],
      user,
      date,
      outcome,
    }),
  );
}

export async function queuedTasks(context: Context): Promise<KeptTask[]> {
  return (await listTasks(context)).filter(({ status }) => status === 'queued');
}

export async function queueTask(context: Context, typed: TableTask): Promise<number> {
  const task = readTask(context, typed);
  const text = taskText(context.book, task);
  const twin = (await queuedTasks(context)).find((other) => taskText(context.book, other) === text);
  if (twin)
    throw refusal('Q03', `${twin.user} has queued this already, as task ${twin.number}.`, {
      remedy: 'Wait for the cycle, or recall the task.',
    });
  return keep(context, task, 'queued', '');
}

export async function endTask(
  { store, org, today }: Context,
  number: number,
  status: KeptTask['status'],
  outcome: string,
): Promise<void> {
  await store.db
    .updateTable('table_task')
    .set({ status, outcome, date: today })
    .where('org', '=', org)
    .where('number', '=', number)
    .execute();
}

export async function recallTask(context: Context, typed: string): Promise<KeptTask> {
  requireRole(context, 'tables');
  const task = (await queuedTasks(context)).find(({ number }) => String(number) === typed.trim());
  if (!task) throw refusal('Q01', `No task ${typed} is queued. The cycle may have done it.`);
  await endTask(context, task.number, 'recalled', `Recalled by ${context.actor.name}`);
  return task;
}
