// Error correction by field: the header, one line, a group of lines, or a mass change to them all.
import type { BatchResult } from '../../src/api/batches';
import type { Correction } from '../../src/api/corrections';
import type { Book } from '../../src/books/book';
import { formatProblem } from '../../src/edits/format';
import type { BatchLine } from '../../src/posting/line';
import { codeParts } from '../../src/tags/codes';
import { fieldPhrase, FIELDS, type Field } from '../../src/tags/fields';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { nearest } from '../../src/tags/nearest';
import { writtenValue } from '../../src/tags/written-value';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { correctionTarget, type LineTarget } from './correction-names';
import { openForChange, reviseBatch } from './revise';
import { unpostedLineFinder } from './revise-lines';

const SEGMENT: readonly Field[] = ['appropriation', 'fund', 'fund_source', 'method'];

const unlessBlanking = (typed: string) => (typed.trim() === '$' ? '' : typed);

function partsOf(book: Book, field: Field, typed = '') {
  return codeParts(book, field, writtenValue(book, field, typed));
}

function writtenSuffix(book: Book, field: Field, typed: string): string {
  const text = typed.trim().toUpperCase();
  return /^\d+$/.test(text) ? text.padStart(book.fields[field].suffix ?? 0, '0') : text;
}

/** Whether the value is one for the first part alone. One with a suffix of its own replaces the whole code. */
const isMainOnly = (book: Book, { field, part }: LineTarget, typed: string) =>
  part === 'main' && typed !== '' && codeParts(book, field, typed.trim().toUpperCase()).suffix === '';

function valueAfter(book: Book, target: LineTarget, line: BatchLine, typed: string): string {
  const { field, part } = target;
  const now = partsOf(book, field, line.fields[field]);
  const joined = (main: string, suffix: string) => (suffix === '' ? main : `${main}-${suffix}`);
  if (isMainOnly(book, target, typed)) return joined(partsOf(book, field, typed).main, now.suffix);
  if (part !== 'suffix') return typed;
  const suffix = writtenSuffix(book, field, typed);
  const length = book.fields[field].suffix ?? 0;
  if (suffix !== '' && suffix.length !== length)
    throw refusal(
      'Q02',
      `"${typed}" does not fit the second part of the ${fieldPhrase(field)}, which has ${length} places.`,
    );
  if (now.main === '' && suffix !== '')
    throw refusal('Q02', `Line ${line.sequence} has no ${fieldPhrase(field)} to add "${typed}" to.`, {
      row: line.row,
      field,
      remedy: 'Give the whole code, or name only the lines that have one.',
    });
  return joined(now.main, suffix);
}

function hasValue(book: Book, target: LineTarget, fields: KeyedFields, typed: string): boolean {
  const { field, part } = target;
  const now = partsOf(book, field, fields[field]);
  if (part === 'suffix') return now.suffix === writtenSuffix(book, field, typed);
  if (isMainOnly(book, target, typed)) return now.main === partsOf(book, field, typed).main;
  return writtenValue(book, field, fields[field] ?? '') === writtenValue(book, field, typed);
}

/** Appropriation, fund, fund source, method and fund detail, by position. */
function segmentFields(book: Book, typed: string): KeyedFields {
  const fields: KeyedFields = {};
  let place = 0;
  for (const field of SEGMENT)
    fields[field] = typed.slice(place, (place += book.fields[field].length)).trim();
  const detail = typed.slice(place).trim();
  return detail === '' ? fields : { ...fields, fund: `${fields.fund}-${detail}` };
}

function withValues(book: Book, line: BatchLine, typed: KeyedFields) {
  const fields = { ...line.fields };
  for (const field of Object.keys(typed) as Field[]) {
    const value = (fields[field] = writtenValue(book, field, typed[field] ?? ''));
    const problem = value === '' ? undefined : formatProblem(book, field, value);
    if (problem) throw refusal(problem.code, problem.message, { row: line.row, line: line.sequence, field });
  }
  return { sequence: line.sequence, fields };
}

export async function correctBatch(
  context: Context,
  id: string,
  correction: Correction,
): Promise<BatchResult> {
  const { book } = context;
  const { field: name, lines: sequences, where } = correction;
  const open = await openForChange(context, id, correction.version);
  const { batch, stored } = open;
  const target = correctionTarget(book, name);
  if (!target) {
    const guess = /\D/.test(name) && nearest(name.toLowerCase(), FIELDS);
    throw refusal(
      'Q02',
      `"${name}" is not the name or number of a field.${guess ? ` Did you mean ${guess}?` : ''}`,
    );
  }
  if (where !== undefined && (typeof target === 'string' || 'header' in target))
    throw refusal('Q02', `"Only where" goes with one field of the lines, and ${name} is not one.`);
  const chosen = sequences ? [...new Set(sequences)].map(unpostedLineFinder(batch, stored)) : stored;
  if (target === 'delete') return reviseBatch(context, open, { remove: chosen.map((line) => line.sequence) });

  if (!correction.value?.trim())
    throw refusal('Q02', `No value is given for ${name}.`, {
      remedy: 'Give the new value, or $ to blank the field.',
    });
  const value = unlessBlanking(correction.value);
  const kind = !sequences ? 'mass' : chosen.length > 1 ? 'group' : 'line';
  if (target === 'fund segment')
    return reviseBatch(context, open, {
      kind,
      put: chosen.map((line) => withValues(book, line, segmentFields(book, value))),
    });
  if ('header' in target) {
    if (sequences) throw refusal('Q02', `${name} is a field of the header, so it takes no line.`);
    return reviseBatch(context, open, { header: { ...batch.header, [target.header]: value } });
  }

  if (target.field === 'amount' && !sequences && where === undefined && stored.length > 1)
    throw refusal('Q02', `That would give all ${stored.length} lines the same amount.`, {
      remedy: 'Name the lines. The header’s amount is called "batch amount".',
    });
  const matching = chosen.filter(
    (line) => where === undefined || hasValue(book, target, line.fields, unlessBlanking(where)),
  );
  if (matching.length === 0)
    throw refusal(
      'Q01',
      `None of those lines has ${fieldPhrase(target.field)} ${unlessBlanking(where ?? '') || 'blank'}.`,
    );
  const put = matching.map((line) =>
    withValues(book, line, { [target.field]: valueAfter(book, target, line, value) }),
  );
  return reviseBatch(context, open, { kind, put });
}
