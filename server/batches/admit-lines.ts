// What happens once to each line as it joins a batch: stored coding, a document number, and the keyer's rights.
import { finding, type Finding } from '../../src/edits/finding';
import { numberDocuments, typesToNumber } from '../../src/posting/document-numbers';
import { organizationNamed } from '../../src/posting/edit-line';
import type { BatchLine, Origin } from '../../src/posting/line';
import { applyStoredCoding } from '../../src/posting/stored-coding';
import type { KeyedLine } from '../../src/tags/keyed-line';
import { hasRole, type Context } from '../site';
import { loadTables } from '../tables/table-store';
import { lastDocumentNumbers } from './numbering';
import { takenRowFindings } from './row-keys';

export type NewLine = KeyedLine & { readonly origin?: Origin };

export interface Admitted {
  readonly lines: readonly BatchLine[];
  /** Any of these keeps the lines from being stored, in every edit mode. */
  readonly findings: readonly Finding[];
  /** To be kept if the lines are. */
  readonly documentNumbers: ReadonlyMap<string, number>;
}

export function rightsFindings(context: Context, lines: readonly BatchLine[]): Finding[] {
  const [mayOverride, mayCross] = [hasRole(context, 'override'), hasRole(context, 'interagency')];
  if (mayOverride && mayCross) return [];
  const who = context.actor.name;
  return lines.flatMap(({ fields: { override, org }, row, sequence: line }) => [
    ...(!mayOverride && override?.trim().toUpperCase() === 'W'
      ? [finding('S01', `${who} may not override fund control.`, { row, line, field: 'override' })]
      : []),
    ...(!mayCross && org?.trim() && !organizationNamed(org, [context.org])
      ? [finding('S02', `${who} may not post to organization ${org}.`, { row, line, field: 'org' })]
      : []),
  ]);
}

export async function admitLines(
  context: Context,
  typed: readonly NewLine[],
  firstSequence = 1,
): Promise<Admitted> {
  const { book } = context;
  const tables = await loadTables(context);
  // A line that carries on from a posted one already has the coding that it must keep.
  const carried = typed.some((line) => line.origin);
  const stored = carried ? { lines: typed, findings: [] } : applyStoredCoding(book, tables, typed);
  const documentNumbers = await lastDocumentNumbers(context, typesToNumber(stored.lines));
  const numbered: readonly NewLine[] =
    documentNumbers.size === 0 ? stored.lines : numberDocuments(book, tables, stored.lines, documentNumbers);
  const lines = numbered.map(({ row, rowId, fields, origin }, position) => ({
    row,
    rowId,
    fields,
    origin,
    sequence: firstSequence + position,
  }));
  return {
    lines,
    documentNumbers,
    findings: [
      ...stored.findings,
      ...rightsFindings(context, lines),
      ...(await takenRowFindings(context, lines)),
    ],
  };
}
