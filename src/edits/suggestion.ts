import { recordsFor, titleOf } from '../tables/catalog';
import type { Tables } from '../tables/tables';
import { nearest } from '../tags/nearest';

/** A large file with a wrong column would otherwise compare every row with every vendor. */
const MOST_COMPARISONS = 300_000;

const remembered = new WeakMap<Tables, { comparisons: number; sentences: Map<string, string> }>();

/** A sentence that offers the nearest code, with a space in front, or nothing. */
export function didYouMean(tables: Tables, table: string, code: string, year: string | number): string {
  const memory = remembered.get(tables) ?? { comparisons: 0, sentences: new Map<string, string>() };
  remembered.set(tables, memory);
  const key = `${table}|${year}|${code}`;
  const known = memory.sentences.get(key);
  if (known !== undefined) return known;
  if (memory.comparisons > MOST_COMPARISONS) return '';

  const usable = recordsFor(tables, table, year).filter(
    (record) => record.active !== 'no' && record.keyed !== 'no',
  );
  memory.comparisons += usable.length;
  const best = nearest(
    code,
    usable.map((record) => record.code ?? ''),
    code.length > 3 ? 2 : 1,
  );
  const sentence = best
    ? ` Did you mean ${best} (${titleOf(
        table,
        usable.find((record) => record.code === best),
      )})?`
    : '';
  memory.sentences.set(key, sentence);
  return sentence;
}

/** Gives each batch or file its own allowance of comparisons. */
export function renewSuggestions(tables: Tables): void {
  remembered.delete(tables);
}
