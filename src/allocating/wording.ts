// The words that the pane, the command line and the reports share.
import type { AllocatedRule, AllocationRun } from '../api/allocating';
import { cents, groupedDecimal } from '../money/cents';
import { PART_TITLES } from './lines';

export const PARTS_ALONE = {
  assessment: 'Assessments alone',
  pool: 'Pools alone',
  split: 'Fund splits alone',
};

export const ruleName = ({ part, rule, title, year }: AllocatedRule) =>
  `${PART_TITLES[part]} ${rule} ${title}${part === 'assessment' ? '' : ` (${year})`}`;

export const stageName = ({ part, step }: Pick<AllocatedRule, 'part' | 'step'>) =>
  part === 'pool' ? `Step ${step}` : `${PART_TITLES[part]}s`;

/** What a rule worked on, and what a rate leaves in its pool. */
export function ruleDetail(rule: AllocatedRule): string {
  const [before, moved] = [cents(rule.before), cents(rule.moved)];
  if (rule.part === 'assessment')
    return `${rule.method}, which is ${groupedDecimal(before)} for the year to date`;
  if (rule.part === 'split') return `${groupedDecimal(before)} is not yet split`;
  const left = before === moved ? '' : `, and keeps ${groupedDecimal(before - moved)}`;
  return `${stageName(rule)}, by ${rule.method.replace(/^./, (first) => first.toLowerCase())}. Holds ${groupedDecimal(before)}${left}`;
}

export function runText({ run, period, batch, amount, undo_batch }: AllocationRun): string {
  return undo_batch
    ? `Run ${run} of ${period} is undone, by batch ${undo_batch}.`
    : `Run ${run} allocated ${groupedDecimal(cents(amount))} in ${period}, as batch ${batch}.`;
}
