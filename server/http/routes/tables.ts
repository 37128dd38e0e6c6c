import { settingsApi, tableApi, taskApi } from '../../../src/api/tables';
import { originalBudgetTc } from '../../../src/tables/first-entries';
import { listRecords } from '../../../src/tables/listing';
import { changeSetting, readOrganization, renameOrganization } from '../../organizations/organizations';
import type { Context } from '../../site';
import { listActivity } from '../../tables/activity';
import { requireTable } from '../../tables/change-records';
import { showRecord } from '../../tables/show-record';
import { loadTables, tableVersion } from '../../tables/table-store';
import { carryOut, listTasks, queueTask, recallTask, runTask } from '../../tables/tasks';
import { route, type Route } from '../route';
import { tableChangeRoutes } from './table-changes';

const RECORDS_PER_PAGE = 1000;
const ENTRIES_PER_PAGE = 50;

async function changeSettings(
  context: Context,
  { body }: { readonly body: { settings: Record<string, string> } },
) {
  for (const [name, value] of Object.entries(body.settings))
    await (name === 'name' ? renameOrganization(context, value) : changeSetting(context, name, value));
  const { name, settings } = await readOrganization(context.store, context.org);
  return { name, settings };
}

export const tableRoutes: readonly Route[] = [
  route(tableApi.list, async (context, { params, query: { offset = 0, ...listing } }) => {
    const listed = listRecords(await loadTables(context), requireTable(params.table), listing);
    const records = listed.slice(offset, offset + RECORDS_PER_PAGE).map(([, record]) => record);
    return { version: await tableVersion(context.store), total: listed.length, records };
  }),
  route(tableApi.show, (context, { params }) =>
    showRecord(context, requireTable(params.table), params.key.split('|')),
  ),
  ...tableChangeRoutes,
  route(tableApi.activity, async (context, { query }) => {
    const table =
      !query.table || query.table === 'organization' ? query.table : requireTable(query.table).name;
    const entries = await listActivity(context, { ...query, table }, ENTRIES_PER_PAGE + 1);
    return { entries: entries.slice(0, ENTRIES_PER_PAGE), more: entries.length > ENTRIES_PER_PAGE };
  }),
  route(tableApi.setup, async (context) => {
    const { book, store, org } = context;
    const hasPosted = async (tc = '') => {
      const lines = store.db.selectFrom('journal_line').select('number').where('org', '=', org);
      return (await lines.where('tc', '=', tc).limit(1).executeTakeFirst()) !== undefined;
    };
    return {
      openingBalances: await hasPosted(book.journal.debit),
      budget: await hasPosted(originalBudgetTc(book, await loadTables(context))),
    };
  }),

  route(taskApi.preview, (context, { body }) => carryOut(context, body, { dryRun: true })),
  route(taskApi.run, (context, { body }) => runTask(context, body)),
  route(taskApi.queue, async (context, { body }) => ({ number: await queueTask(context, body) })),
  route(taskApi.list, async (context) => ({ tasks: await listTasks(context) })),
  route(taskApi.recall, (context, { params }) => recallTask(context, params.number).then(() => ({}))),

  route(settingsApi.show, ({ organization: { name, settings } }) => Promise.resolve({ name, settings })),
  route(settingsApi.tables, changeSettings),
  route(settingsApi.close, changeSettings),
  route(settingsApi.security, changeSettings),
];
