// TITLE, LOOKUP and LIST, answered from the cached tables.
import { badValue, notFound, readFieldFilter, type FigureError } from '../../balances/filters';
import type { Book } from '../../books/book';
import { fundingYearOf, periodOn } from '../../calendar/periods';
import { didYouMean } from '../../edits/suggestion';
import { recordFor, recordsFor, TABLES, titleOf } from '../../tables/catalog';
import { readCodeFilter } from '../../tables/code-filter';
import { keptByYear, type TableDefinition, type TableRecord } from '../../tables/definition';
import { nearest } from '../../tags/nearest';
import { writtenValue, type Cell } from '../../tags/written-value';
import type { CachedBooks } from '../table-cache';
import { rowsOf, textOf } from './arguments';
import type { FormulaAnswer, FormulaArgument, FormulaName } from './formula';

const TABLE_FORMULAS = ['TITLE', 'LOOKUP', 'LIST'] as const;
type TableFormula = (typeof TABLE_FORMULAS)[number];

export const isTableFormula = (name: FormulaName): name is TableFormula =>
  (TABLE_FORMULAS as readonly string[]).includes(name);

interface Table {
  readonly book: Book;
  readonly books: CachedBooks;
  readonly definition: TableDefinition;
  readonly year: number;
}

const plainName = (text: string) => text.toLowerCase().replace(/[^a-z0-9]+/g, '');

function choose<Item extends { name: string; title: string }>(
  items: readonly Item[],
  typed: string,
  what: string,
): Item | FigureError {
  const wanted = plainName(typed);
  const found =
    items.find(({ name }) => plainName(name) === wanted) ??
    items.find(({ title }) => plainName(title) === wanted);
  if (found) return found;
  const names = items.map(({ name }) => name);
  const guess = nearest(typed.toLowerCase(), names);
  return badValue(
    `"${typed}" is not ${what}. ${guess ? `Did you mean ${guess}?` : `Use one of ${names.slice(0, 20).join(', ')}.`}`,
  );
}

const codeField = ({ columns }: TableDefinition) => columns.find(({ name }) => name === 'code')?.field;

/** In a table kept by year, a code that this funding year lacks is read from the latest year that has it. */
function recordOf({ book, books: { tables }, definition, year }: Table, typed: Cell): TableRecord | string {
  const field = codeField(definition);
  const code = field ? writtenValue(book, field, typed) : String(typed).trim().toUpperCase();
  const inOtherYears = () =>
    tables
      .all(definition.name)
      .filter((record) => record.code === code)
      .sort((a, b) => Number(b.year) - Number(a.year))[0];
  return (
    recordFor(tables, definition.name, code, year) ??
    (keptByYear(definition) ? inOtherYears() : undefined) ??
    `${code} is not in the ${definition.name} table.${didYouMean(tables, definition.name, code, year)}`
  );
}

function lookUp(table: Table, given: FormulaArgument | undefined, columnName: string): FormulaAnswer {
  const column = choose(table.definition.columns, columnName, `a column of ${table.definition.name}`);
  if ('error' in column) return column;
  if (textOf(given) === '') return badValue('The code is blank.');
  const [code = null, ...others] = rowsOf(given).flat();
  if (others.length > 0) return badValue('Give one code, and not a range of cells.');
  const record = recordOf(table, code);
  if (typeof record === 'string') return notFound(record);
  const value = record[column.name] ?? '';
  return { cells: [[column.kind === 'number' && value !== '' ? Number(value) : value]] };
}

function list({ book, books: { tables }, definition, year }: Table, text: string): FormulaAnswer {
  const field = codeField(definition);
  const filter =
    text === ''
      ? undefined
      : field
        ? readFieldFilter(book, tables, field, text, year)
        : (readCodeFilter(text) ?? badValue(`"${text}" is not a code, a list, a range or a pattern.`));
  if (filter && 'error' in filter) return filter;
  const cells = recordsFor(tables, definition.name, year)
    .map((record) => [record.code ?? '', titleOf(definition.name, record)] as const)
    .filter(([code]) => filter?.matches(code) ?? true)
    .sort(([a], [b]) => (a < b ? -1 : Number(a > b)));
  if (cells.length > 0) return { cells };
  return notFound(
    `The ${definition.name} table has no code${text && ` that matches ${text}`}${keptByYear(definition) ? ` in ${year}` : ''}.`,
  );
}

export function tableFormula(
  book: Book,
  books: CachedBooks,
  formula: TableFormula,
  [name, second, third]: readonly FormulaArgument[],
): FormulaAnswer {
  const definition = choose(TABLES, textOf(name), 'a table');
  if ('error' in definition) return definition;
  const year = fundingYearOf(book.calendar, periodOn(book.calendar, books.today));
  const table = { book, books, definition, year };
  if (formula === 'LIST') return list(table, textOf(second));
  return lookUp(table, second, formula === 'TITLE' ? definition.titleColumn : textOf(third));
}
