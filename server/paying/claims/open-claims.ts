// Posted claims that no schedule has been filed for.
import { finding, type Finding } from '../../../src/edits/finding';
import type { EditedLine } from '../../../src/posting/edit-line';
import type { KeyedHeader } from '../../../src/tags/keyed-line';
import { reversalRowId, rowStatuses } from '../../batches/row-keys';
import { groupedBy } from '../../cycle/follow-ups';
import { notFollowed } from '../../journal/followers';
import { postedLinesOf, selectLines, type PostedLine } from '../../journal/posted-lines';
import type { Context } from '../../site';
import { oneOf } from '../../store/store';
import { loadTables } from '../../tables/table-store';
import { selectPaidLines } from '../register';

export interface OpenClaim {
  readonly line: PostedLine;
  /** From its batch's header, or blank. */
  readonly schedule: string;
}

/** A claim is a line whose TC credits the account that filing debits. One that is reversed, or about to be, is left out. */
export async function openClaims(context: Context): Promise<OpenClaim[]> {
  const { store, org, book } = context;
  const tables = await loadTables(context);
  const inProcess = tables.get('tc', book.paying.claims.filed)?.debit1;
  const tcs = tables
    .all('tc')
    .flatMap(({ code = '', credit1, keyed }) => (credit1 === inProcess && keyed !== 'no' ? [code] : []));
  const rows = await selectLines(store, org)
    .where(oneOf(store, 'tc', tcs))
    .where('origin_kind', '<>', 'reversal')
    .where((eb) =>
      eb.not(
        eb.exists(
          eb
            .selectFrom('payment_line')
            .select('payment_line.line')
            .where('payment_line.org', '=', org)
            .where('payment_line.line', '>', eb.lit(0))
            .whereRef('payment_line.line', '=', 'journal_line.number'),
        ),
      ),
    )
    .where(notFollowed(org))
    .orderBy('number')
    .execute();
  const lines = await postedLinesOf(store, org, rows);
  const reversing = new Set((await rowStatuses(context, lines.map(reversalRowId))).map(({ rowId }) => rowId));
  const batches = await store.db
    .selectFrom('batch')
    .select(['org', 'id', 'header'])
    .where(oneOf(store, 'org', [...new Set(lines.map(({ batchOrg }) => batchOrg))]))
    .where(oneOf(store, 'id', [...new Set(lines.map(({ batch }) => batch))]))
    .execute();
  const schedules = new Map(
    batches.map((row) => [`${row.org} ${row.id}`, (JSON.parse(row.header) as KeyedHeader).claim_schedule]),
  );
  return lines
    .filter((line) => !reversing.has(reversalRowId(line)))
    .map((line) => ({
      line,
      schedule: schedules.get(`${line.batchOrg} ${line.batch}`)?.padStart(7, '0') ?? '',
    }));
}

/** A filing can be withdrawn, so it is the register, and not the journal, that keeps a filed claim from being reversed. */
export async function filedClaimFindings(context: Context, lines: readonly EditedLine[]): Promise<Finding[]> {
  const reversals = lines.filter(({ source }) => source.origin?.undo);
  const findings = [];
  for (const [org, own] of groupedBy(reversals, (line) => line.org)) {
    const sources = new Map(own.map(({ source }) => [source.origin?.line ?? 0, source]));
    const filed = await selectPaidLines({ ...context, org })
      .select(['payment.run', 'line.line'])
      .where('payment.kind', '=', 'claim')
      .where('line.line', '>', (eb) => eb.lit(0))
      .where(oneOf(context.store, 'line.line', [...sources.keys()]))
      .execute();
    for (const { run, line } of filed)
      findings.push(
        finding('Q03', `The claim has been filed, in claim schedule ${run}.`, {
          row: sources.get(line)?.row ?? null,
          remedy: 'Withdraw it from the schedule first.',
        }),
      );
  }
  return findings;
}
