// The routes that change records. They open their own transactions, so that a refused upload keeps its report.
import type { FastifyRequest } from 'fastify';
import { tableApi, type Progress, type TableChanges, type TableResult } from '../../../src/api/tables';
import { finding, isFatal } from '../../../src/edits/finding';
import type { TableDefinition } from '../../../src/tables/definition';
import { readTableRows } from '../../../src/tables/table-rows';
import { nearest } from '../../../src/tags/nearest';
import { sheetOfBytes } from '../../files/read-file';
import { Refusal } from '../../refusal';
import type { Context, Site } from '../../site';
import { earlierResult, fingerprintOf, rememberResult } from '../../store/once';
import { changeRecords, requireTable, type ChangeOptions } from '../../tables/change-records';
import { uploadRows } from '../../tables/uploads';
import { actorOf } from '../../users/users';
import { siteRoute, userOf, type Route } from '../route';

/** Only a display depends on it, so it may live in the process. */
const running = new Map<string, Progress>();
const progressKey = (request: FastifyRequest, id: string) => `${userOf(request).name} ${id}`;

interface TableCall<Body> {
  readonly site: Site;
  readonly request: FastifyRequest;
  readonly params: { readonly table: string };
  readonly body: Body;
}

type Work = (context: Context, options: ChangeOptions) => Promise<TableResult>;

/** A refused upload commits its report, and then answers as a problem with its idempotency key unused. */
async function answer(
  { site, request, body }: TableCall<{ readonly progress?: string }>,
  dryRun: boolean,
  work: Work,
): Promise<TableResult> {
  const caller = { actor: actorOf(userOf(request)), org: (request.params as { org: string }).org };
  const watched = progressKey(request, body.progress ?? '');
  const options = { dryRun, onProgress: (progress: Progress) => void running.set(watched, progress) };
  try {
    if (dryRun) return await site.read(caller, (context) => work(context, options));
    // The key is stored only as a hash, so the fingerprint gives no way to find a tax ID by trying them all.
    const key = String(request.headers['idempotency-key']);
    const writeKey = {
      key: fingerprintOf(key),
      fingerprint: fingerprintOf([key, caller.actor.name, request.url, { ...body, progress: '' }]),
    };
    const result = await site.write(caller, async (context) => {
      const earlier = await earlierResult(context, writeKey);
      if (earlier !== undefined) return JSON.parse(earlier) as TableResult;
      const done = await work(context, options);
      if (!done.findings.some(isFatal)) await rememberResult(context, writeKey, done);
      return done;
    });
    if (result.findings.some(isFatal)) throw new Refusal(result.findings);
    return result;
  } finally {
    running.delete(watched);
  }
}

function requireColumns(definition: TableDefinition, { rows, columns = [] }: TableChanges): void {
  const known = definition.columns.map(({ name }) => name);
  const named = new Set(columns);
  for (const { values } of rows) for (const name of Object.keys(values)) named.add(name);
  const findings = [...named]
    .filter((name) => !known.includes(name))
    .slice(0, known.length)
    .map((name) => {
      const guess = nearest(name, known, 3);
      return finding('R01', `The column "${name}" is unknown.${guess ? ` Did you mean ${guess}?` : ''}`);
    });
  if (findings.length > 0) throw new Refusal(findings);
}

function answerRows(call: TableCall<TableChanges>, dryRun: boolean): Promise<TableResult> {
  const definition = requireTable(call.params.table);
  requireColumns(definition, call.body);
  const { columns = [], sheet, seenAt, deleteMissing } = call.body;
  const blanks = Object.fromEntries(columns.map((name) => [name, '']));
  const rows = call.body.rows.map((row) => ({ ...row, values: { ...blanks, ...row.values } }));
  return answer(call, dryRun, (context, given) => {
    const options = { ...given, seenAt, deleteMissing };
    return sheet === undefined
      ? changeRecords(context, definition.name, rows, options)
      : uploadRows(context, definition, sheet, { rows, findings: [] }, options);
  });
}

async function answerFile(
  call: TableCall<{ readonly name: string; readonly content: string; readonly progress?: string }>,
  dryRun: boolean,
): Promise<TableResult> {
  const definition = requireTable(call.params.table);
  const { name, content } = call.body;
  const sheet = await sheetOfBytes(Buffer.from(content, 'base64'), name);
  const rows = readTableRows(call.site.facts.book, definition, sheet);
  return answer(call, dryRun, (context, options) => uploadRows(context, definition, name, rows, options));
}

export const tableChangeRoutes: readonly Route[] = [
  siteRoute(tableApi.preview, (call) => answerRows(call, true)),
  siteRoute(tableApi.change, (call) => answerRows(call, false)),
  siteRoute(tableApi.previewUpload, (call) => answerFile(call, true)),
  siteRoute(tableApi.upload, (call) => answerFile(call, false)),
  siteRoute(tableApi.progress, ({ request, params }) =>
    Promise.resolve({ progress: running.get(progressKey(request, params.id)) ?? null }),
  ),
];
