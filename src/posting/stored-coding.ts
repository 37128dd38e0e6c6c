// Applies stored coding: a block fills a line's blanks, and a split turns one line into several.
import type { Book } from '../books/book';
import { finding, type Finding } from '../edits/finding';
import { didYouMean } from '../edits/suggestion';
import { parseCents, plainDecimal } from '../money/cents';
import { splitByWeights, totalsOneHundred } from '../money/shares';
import type { TableRecord } from '../tables/definition';
import { STORED_FIELDS } from '../tables/definitions/recurring';
import type { Tables } from '../tables/tables';
import { codeParts, writtenCode } from '../tags/codes';
import type { Field } from '../tags/fields';
import type { KeyedFields, KeyedLine } from '../tags/keyed-line';
import { writtenValue } from '../tags/written-value';
import { profileOf } from './profile';

/** A split moves a charge between these, so its own values replace the line's. */
const SPLIT_FIELDS: readonly Field[] = ['index', 'pca', 'appropriation', 'fund', 'project', 'grant'];

export function storedLines(tables: Tables, code: string): TableRecord[] {
  return tables
    .all('recurring')
    .filter((record) => record.code === code && record.active !== 'no')
    .sort((a, b) => Number(a.line) - Number(b.line));
}

export function storedFields(record: TableRecord): KeyedFields {
  return Object.fromEntries(
    STORED_FIELDS.flatMap((field) => (record[field] ? [[field, record[field]]] : [])),
  );
}

function codeFor(book: Book, tables: Tables, fields: KeyedFields): string {
  const value = (field: Field) => writtenValue(book, field, fields[field] ?? '');
  if (fields.rti) return value('rti');
  const index = fields.index ? tables.get('index', value('year'), value('index')) : undefined;
  const pca = tables.get('pca', value('year'), value('pca') || (index?.pca ?? ''));
  const lookedUp = pca?.rti ?? tables.get('grant', value('grant') || (index?.grant ?? pca?.grant ?? ''))?.rti;
  // Only a new charge is split unasked. A budget, or a line against a document, stays where it is keyed.
  const profile = lookedUp === undefined ? undefined : profileOf(book, tables, value('tc'));
  const charges = profile?.files.AP.some(({ balanceType }) =>
    ['spent', 'encumbered'].includes(book.balanceTypes[balanceType]?.measure ?? ''),
  );
  return charges && !profile?.documents.some((posting) => posting.match === 'M') ? (lookedUp ?? '') : '';
}

/** Each part of a split that opens a document needs a suffix of its own. */
function withOwnSuffixes(book: Book, tables: Tables, parts: KeyedFields[]): KeyedFields[] {
  return parts.map((fields, position) => {
    const opens = profileOf(book, tables, writtenCode(book, 'tc', fields.tc ?? ''))?.documents.some(
      (posting) => posting.target === 'doc',
    );
    const { main, suffix } = codeParts(book, 'doc', writtenCode(book, 'doc', fields.doc ?? ''));
    if (!/^\d+$/.test(suffix) || !(opens || /^[A-Z]{2}$/.test(main))) return fields;
    return { ...fields, doc: `${main}-${String(Number(suffix) + position).padStart(suffix.length, '0')}` };
  });
}

function partsOf(book: Book, fields: KeyedFields, stored: readonly TableRecord[]): KeyedFields[] | string {
  const keyed = Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== ''));
  const name = stored[0]?.code;
  if (stored[0]?.type !== 'split') {
    if (stored.length > 1 && (fields.amount || stored.some((record) => !record.amount))) {
      return `Stored coding ${name} has ${stored.length} lines, so each needs its own stored amount and the line’s amount stays blank.`;
    }
    return stored.map((record) => ({ ...storedFields(record), ...keyed, rti: name }));
  }
  const percents = stored.map((record) => record.percent ?? '0');
  if (!totalsOneHundred(percents))
    return `The percentages of split ${name} (${percents.join(', ')}) do not total 100.`;
  const amount = parseCents(writtenValue(book, 'amount', fields.amount ?? ''));
  if (amount === undefined) return [fields];
  const shares = splitByWeights(amount, percents);
  const parts = stored.map((record, position) => {
    const replaced = SPLIT_FIELDS.filter(
      (field) =>
        record[field] !== undefined || (record.pca !== undefined && field !== 'index' && field !== 'project'),
    );
    const kept = Object.entries(keyed).filter(([field]) => !replaced.includes(field as Field));
    return {
      ...storedFields(record),
      ...Object.fromEntries(kept),
      amount: plainDecimal(shares[position] ?? 0n),
      rti: name,
    };
  });
  return amount === 0n ? parts : parts.filter((part) => part.amount !== '0.00');
}

/** The parts of a line keep its row. Only the first keeps its row ID. */
export function applyStoredCoding(
  book: Book,
  tables: Tables,
  lines: readonly KeyedLine[],
): { lines: readonly KeyedLine[]; findings: Finding[] } {
  const findings: Finding[] = [];
  if (tables.byKey('recurring').size === 0 && !lines.some((line) => line.fields.rti))
    return { lines, findings };
  const byCode = new Map<string, TableRecord[]>();
  const applied = lines.flatMap((line): KeyedLine[] => {
    const code = line.fields.org && !line.fields.rti ? '' : codeFor(book, tables, line.fields);
    if (code === '') return [line];
    const stored = byCode.get(code) ?? storedLines(tables, code);
    byCode.set(code, stored);
    const parts =
      stored.length === 0
        ? `Stored coding ${code} is not in the table.${didYouMean(tables, 'recurring', code, '')}`
        : partsOf(book, line.fields, stored);
    if (typeof parts === 'string') {
      findings.push(finding(stored.length === 0 ? 'T07' : 'T11', parts, { row: line.row, field: 'rti' }));
      return [line];
    }
    return withOwnSuffixes(book, tables, parts).map((fields, position) => ({
      row: line.row,
      rowId: position === 0 ? line.rowId : undefined,
      fields,
    }));
  });
  return { lines: applied, findings };
}
