// Codes a balance by the new funding year's tables, and collects what those tables lack.
import { finding, type Finding } from '../edits/finding';
import { CODING_FIELDS, type CodingField } from '../posting/line';
import { allowedBy } from '../tables/allowed-by';
import { recordFor, tableNamed } from '../tables/catalog';
import { keptByYear } from '../tables/definition';
import { mainPart } from '../tags/codes';
import { FIELD_FACTS } from '../tags/fields';
import type { KeyedFields } from '../tags/keyed-line';
import type { YearSums } from './year-books';

const MOST_NAMED = 3;

/** A record of the new year that is missing or unsuitable. */
export interface TableGap {
  readonly table: string;
  readonly missing: boolean;
  readonly problem: string;
  readonly neededBy: Set<string>;
}

export function gapFinding({ missing, problem, neededBy }: TableGap): Finding {
  const named = [...neededBy].slice(0, MOST_NAMED).join(', ');
  const others = neededBy.size > MOST_NAMED ? ` and ${neededBy.size - MOST_NAMED} more` : '';
  return finding(missing ? 'Y13' : 'Y14', `${problem} It is needed for ${named}${others}.`);
}

export class NewYearCoding {
  private readonly found = new Map<string, TableGap>();

  constructor(private readonly books: YearSums) {}

  get gaps(): TableGap[] {
    return [...this.found.values()].sort((a, b) => a.problem.localeCompare(b.problem));
  }

  private note(table: string, missing: boolean, problem: string, subject: string): void {
    const gap = this.found.get(problem) ?? { table, missing, problem, neededBy: new Set<string>() };
    this.found.set(problem, gap);
    gap.neededBy.add(subject);
  }

  private noteMissing(field: CodingField, code: string | undefined, subject: string): void {
    const { tables, newYear } = this.books;
    const { table = '', title } = FIELD_FACTS[field];
    const definition = tableNamed(table);
    if (code && definition && keptByYear(definition) && !recordFor(tables, table, code, newYear))
      this.note(table, true, `${title} ${code} is not in the table for ${newYear}.`, subject);
  }

  /** The money stays in its fund and under its appropriation's code. `subject` names it in a finding. */
  of(old: KeyedFields, subject: string): KeyedFields {
    const { book, tables, newYear: year } = this.books;
    const { fund = '', appropriation = '', pca = '' } = old;
    for (const field of CODING_FIELDS) this.noteMissing(field, old[field], subject);

    const newFund = tables.get('appropriation', year, appropriation)?.fund ?? fund;
    if (mainPart(book, 'fund', newFund) !== mainPart(book, 'fund', fund)) {
      const problem = `Appropriation ${appropriation} is in fund ${newFund} in ${year}, and was in fund ${fund}.`;
      this.note('appropriation', false, problem, subject);
    }
    const program = tables.get('pca', year, pca);
    if (!program || appropriation === '') return { ...old, year };
    if (program.appropriation === appropriation) {
      const { method = old.method, fund_source = old.fund_source } = program;
      return { ...old, year, ...(method && { method }), ...(fund_source && { fund_source }) };
    }
    if (
      !program.other_appropriations ||
      !allowedBy(book, program, 'other_appropriations', 'appropriation', appropriation)
    ) {
      const problem = `PCA ${pca} is funded by appropriation ${program.appropriation} in ${year}, not ${appropriation}.`;
      this.note('pca', false, problem, subject);
    }
    return { ...old, year };
  }
}
