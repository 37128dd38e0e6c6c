// How finely a project's posting levels divide its budget and its receipts.
import type { Book } from '../books/book';
import { mainPart } from '../tags/codes';
import type { TableRecord } from './definition';
import type { Tables } from './tables';

type Levelled = 'pca' | 'fund' | 'object' | 'source';

/** A part of a project. What its levels do not tell apart is blank. */
export type ProjectPart = Readonly<Record<Levelled | 'category', string>>;

export const isBudgetedByPca = ({ ledger_level }: TableRecord) =>
  ledger_level === 'A' || ledger_level === 'B';

/** 0 is no object, 1 its category, 2 and 3 the object, and 4 the agency object. A to E are the same without the fund. */
export function objectDepth({ object_level = 'A' }: TableRecord): number {
  return '01234ABCDE'.indexOf(object_level) % 5;
}

export function projectPart(
  book: Book,
  tables: Tables,
  project: TableRecord,
  { pca = '', fund = '', object = '', source = '' }: Readonly<Partial<Record<Levelled, string>>>,
): ProjectPart {
  const depth = objectDepth(project);
  const mainObject = mainPart(book, 'object', object);
  const category = tables.get('object', object)?.category ?? tables.get('object', mainObject)?.category ?? '';
  return {
    pca: isBudgetedByPca(project) ? pca : '',
    fund: /^\d$/.test(project.object_level ?? '') ? mainPart(book, 'fund', fund) : '',
    category: depth === 1 ? category : '',
    object: depth === 4 ? object : depth > 1 ? mainObject : '',
    source: ['', mainPart(book, 'source', source), source][Number(project.revenue_level ?? 0)] ?? '',
  };
}

/** `PCA 10100, fund 0001, object 201`: the part whose budget a line draws on. Blank for the whole project. */
export function budgetPartText({ pca, fund, category, object }: ProjectPart): string {
  return Object.entries({ PCA: pca, fund, category, object })
    .flatMap(([word, code]) => (code === '' ? [] : `${word} ${code}`))
    .join(', ');
}
