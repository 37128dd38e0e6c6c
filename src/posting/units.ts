// In the cycle a batch posts in units: each clean document posts, and each failing one waits whole.
import { clearingAmount, clearingFindings } from '../edits/document-balance';
import { isFatal, type Finding } from '../edits/finding';
import { mainPart } from '../tags/codes';
import { editLine, type EditedLine } from './edit-line';
import type { BatchLine } from './line';
import { LinePlanner } from './line-planner';
import { keepPlan, planPosting, type Plan } from './plan';
import type { Surroundings } from './surroundings';

export interface Unit {
  readonly lines: readonly BatchLine[];
  /** Budgets, then revenue, then expenditure, then the rest. */
  readonly postingSequence: number;
}

export function unitsOf(lines: readonly BatchLine[], surroundings: Surroundings): Unit[] {
  const { book } = surroundings;
  const documents = new Map<string, EditedLine[]>();
  for (const source of lines) {
    const line = editLine(source, surroundings);
    const key = mainPart(book, 'doc', line.fields.doc) || `row ${source.row}`;
    if (!documents.get(key)?.push(line)) documents.set(key, [line]);
  }
  // Journal lines that balance only across documents post together.
  const unbalanced = (document: EditedLine[]) =>
    document.some((line) => clearingAmount(line) !== undefined && line.fields.fund === '') ||
    clearingFindings(book, document).length > 0;
  const groups = [...documents.values()];
  const together = groups
    .filter(unbalanced)
    .flat()
    .sort((a, b) => a.source.sequence - b.source.sequence);
  return [...groups.filter((document) => !unbalanced(document)), together]
    .filter((group) => group.length > 0)
    .map((group) => ({
      lines: group.map((line) => line.source),
      postingSequence: group.reduce(
        (earliest, line) => Math.min(earliest, Number(line.profile?.record.sequence ?? 4)),
        4,
      ),
    }))
    .sort(
      (a, b) =>
        a.postingSequence - b.postingSequence || (a.lines[0]?.sequence ?? 0) - (b.lines[0]?.sequence ?? 0),
    );
}

/** Plans units in order, each on top of the clean ones before it. It changes `surroundings` as it goes. */
export function planUnits(
  units: readonly Unit[],
  surroundings: Surroundings,
): { clean: Plan[]; failed: BatchLine[]; findings: Finding[] } {
  const planner = new LinePlanner(surroundings.book);
  const clean: Plan[] = [];
  const failed: (readonly BatchLine[])[] = [];
  const findings: (readonly Finding[])[] = [];
  for (const unit of units) {
    const plan = planPosting(unit.lines, surroundings, planner);
    findings.push(plan.findings);
    if (plan.findings.some(isFatal)) {
      failed.push(unit.lines);
    } else {
      keepPlan(plan);
      clean.push(plan);
    }
  }
  return { clean, failed: failed.flat(), findings: findings.flat() };
}
