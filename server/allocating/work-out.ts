// Reads what a run needs, and works it out in memory.
import {
  chargesOf,
  Costs,
  PARTS,
  totalOf,
  type Entry,
  type Outcome,
  type Part,
} from '../../src/allocating/costs';
import { planAllocation } from '../../src/allocating/plan';
import type { AllocatedRule } from '../../src/api/allocating';
import { fiscalYearOf, periodOf, periodText, type Period } from '../../src/calendar/periods';
import type { Finding } from '../../src/edits/finding';
import { plainDecimal } from '../../src/money/cents';
import { DocumentFile } from '../../src/posting/documents';
import { editLine } from '../../src/posting/edit-line';
import { codingOf, type Coding } from '../../src/posting/line';
import type { Tables } from '../../src/tables/tables';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { readBatchHeader } from '../batches/edit-batch';
import { groupedBy } from '../cycle/follow-ups';
import type { Context } from '../site';
import { loadTables } from '../tables/table-store';
import { measureOf } from './appropriation-file';
import { entriesOf, standingRuns } from './runs';

const RULE_TABLES = ['assessment', 'cost_pool', 'fund_split'];

export interface WorkedOut {
  readonly rules: AllocatedRule[];
  readonly entries: readonly Entry[];
  readonly findings: readonly Finding[];
  /** How many were read. */
  readonly balances: number;
}

/** The engine's own look-up, so that a later step works on the very coding that an earlier one will post. */
async function lookUpFor(context: Context, tables: Tables, period: Period) {
  const { book, today, organization } = context;
  const { header } = await readBatchHeader(context, { fm: periodText(period) }, [], true);
  const home = { ...organization, tables, documents: new DocumentFile([]) };
  const surroundings = { book, today, header, home, generated: true };
  const found = new Map<string, Coding>();
  return (keyed: KeyedFields): Coding => {
    const given = Object.entries(keyed).filter(([, value]) => value);
    const key = given.join();
    const fields = { ...Object.fromEntries(given), tc: book.allocating.pool.charge, amount: '1' };
    const coding = found.get(key) ?? codingOf(editLine({ row: 1, sequence: 1, fields }, surroundings).fields);
    found.set(key, coding);
    return coding;
  };
}

function ruleOf(
  tables: Tables,
  { before, entries, part, step, year, rule, title, method }: Outcome,
): AllocatedRule {
  const field = part === 'split' ? 'appropriation' : 'pca';
  const receivers = [...groupedBy(chargesOf(entries), ({ coding }) => coding[field])]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([code, own]) => ({
      code,
      title: tables.get(field, own[0]?.coding.year ?? year, code)?.title ?? '',
      base: part === 'assessment' ? '' : (own[0]?.base ?? ''),
      amount: plainDecimal(totalOf(own)),
    }));
  const moved = plainDecimal(totalOf(chargesOf(entries)));
  return { part, step, year, rule, title, method, before: plainDecimal(before), moved, receivers };
}

export async function workOut(context: Context, period: Period, only?: Part): Promise<WorkedOut> {
  const { book } = context;
  const tables = await loadTables(context);
  if (RULE_TABLES.every((table) => tables.byKey(table).size === 0))
    return { rules: [], entries: [], findings: [], balances: 0 };
  const spent = await measureOf(context, 'spent', { from: periodOf(fiscalYearOf(period), 1), to: period });
  const runs = (await standingRuns(context, period)).filter((run) => run.period <= period);
  const costs = new Costs(spent, await entriesOf(context, runs));
  const lookUp = await lookUpFor(context, tables, period);
  const { outcomes, findings } = planAllocation(
    { book, tables, period, costs, lookUp },
    only ? [only] : PARTS,
  );
  return {
    rules: outcomes.map((outcome) => ruleOf(tables, outcome)),
    entries: outcomes.flatMap(({ entries }) => entries),
    findings,
    balances: spent.length,
  };
}
