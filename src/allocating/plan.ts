// Works out a whole run: assessments, then pools step by step, then fund splits.
import { finding, type Finding } from '../edits/finding';
import { groupedDecimal } from '../money/cents';
import type { TableRecord } from '../tables/definition';
import { assess } from './assessments';
import { totalOf, type Outcome, type Part, type Workings } from './costs';
import { splitFunds } from './fund-split';
import { allocatePool, stepOf } from './pools';

export interface AllocationPlan {
  readonly outcomes: readonly Outcome[];
  readonly findings: readonly Finding[];
}

/** A table's active records, in key order, so that a tied cent always goes the same way. */
function recordsOf({ tables }: Workings, table: string): TableRecord[] {
  return [...tables.byKey(table)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, record]) => (record.active === 'no' ? [] : [record]));
}

const ruleKey = ({ year, code }: TableRecord) => `${year} ${code}`;

function byRule(records: readonly TableRecord[]): Map<string, TableRecord[]> {
  const groups = new Map<string, TableRecord[]>();
  for (const record of records)
    if (!groups.get(ruleKey(record))?.push(record)) groups.set(ruleKey(record), [record]);
  return groups;
}

/** Charges to an old funding year are easily left behind, since each year has rules of its own. */
function withoutRules({ tables, costs }: Workings, table: string, kind: string): Finding[] {
  const records = tables.all(table);
  const [ruled, pcas] = [new Set(records.map(ruleKey)), new Set(records.map(({ code }) => code))];
  return [...costs.spent.lists].flatMap(([key, spent]) => {
    const [year, pca] = key.split(' ');
    const total = pcas.has(pca) && !ruled.has(key) ? totalOf(spent) : 0n;
    return total === 0n
      ? []
      : [
          finding(
            'A08',
            `PCA ${pca} has ${groupedDecimal(total)} in funding year ${year}, and no ${kind} for that year.`,
          ),
        ];
  });
}

export function planAllocation(workings: Workings, parts: readonly Part[]): AllocationPlan {
  const outcomes: Outcome[] = [];
  const warnings: Finding[] = [];
  const take = (outcome: Outcome) => {
    workings.costs.apply(outcome.entries);
    outcomes.push(outcome);
  };
  if (parts.includes('assessment'))
    for (const assessment of recordsOf(workings, 'assessment')) take(assess(workings, assessment));
  if (parts.includes('pool')) {
    const receivers = byRule(recordsOf(workings, 'cost_share'));
    for (const pool of recordsOf(workings, 'cost_pool').sort((a, b) => stepOf(a) - stepOf(b)))
      take(allocatePool(workings, pool, receivers.get(ruleKey(pool)) ?? []));
    warnings.push(...withoutRules(workings, 'cost_pool', 'pool'));
  }
  if (parts.includes('split')) {
    for (const shares of byRule(recordsOf(workings, 'fund_split')).values())
      take(splitFunds(workings, shares));
    warnings.push(...withoutRules(workings, 'fund_split', 'fund split'));
  }
  return {
    outcomes: outcomes.filter(({ before, entries }) => before !== 0n || entries.length > 0),
    findings: [...outcomes.flatMap(({ findings }) => findings), ...warnings],
  };
}
