import { recordsFor, titleOf } from './catalog';
import type { TableRecord } from './definition';
import type { Tables } from './tables';

/** Records whose code or title holds every word typed. Codes that start with it come first. */
export function searchTable(
  tables: Tables,
  table: string,
  year: string | number,
  typed: string,
  limit: number,
): TableRecord[] {
  const wanted = typed.trim().toUpperCase();
  const words = wanted.split(/\s+/);
  const rank = ({ code = '' }: TableRecord) =>
    code.startsWith(wanted) || code.replace(/^0+/, '').startsWith(wanted) ? 0 : 1;
  return recordsFor(tables, table, year)
    .filter((record) => {
      const text = `${record.code} ${titleOf(table, record)}`.toUpperCase();
      return words.every((word) => text.includes(word));
    })
    .sort((a, b) => rank(a) - rank(b) || ((a.code ?? '') < (b.code ?? '') ? -1 : 1))
    .slice(0, limit);
}
