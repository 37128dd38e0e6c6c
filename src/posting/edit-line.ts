// Reads one line, looks up its coding, and runs the data edits on it.
import { DATA_EDITS } from '../edits/data-edits';
import type { EditContext } from '../edits/edit';
import { finding, type Finding } from '../edits/finding';
import { editFundingYear } from '../edits/funding-year';
import { didYouMean } from '../edits/suggestion';
import type { BatchLine, ReadLine } from './line';
import { lookUp } from './look-up';
import { profileOf, type Profile } from './profile';
import { readLine, type Report } from './read-line';
import type { OrganizationBooks, Surroundings } from './surroundings';

export interface EditedLine extends ReadLine {
  /** The organization that the line posts to. */
  readonly org: string;
  readonly books: OrganizationBooks | undefined;
  readonly profile: Profile | undefined;
  /** Present when the line could be looked up and edited. */
  readonly context: EditContext | undefined;
  readonly findings: Finding[];
}

export function reportInto(findings: Finding[], source: BatchLine): Report {
  return (code, field, message) =>
    findings.push(finding(code, message, { row: source.row, line: source.sequence, field }));
}

/** Restores the leading zeros that a spreadsheet drops from an organization's code. */
export function organizationNamed(typed: string, known: Iterable<string>): string | undefined {
  const wanted = typed.trim().toUpperCase();
  const codes = [...known];
  return (
    codes.find((code) => code === wanted) ??
    codes.find((code) => /^\d+$/.test(wanted) && code === wanted.padStart(code.length, '0'))
  );
}

export function editLine(source: BatchLine, surroundings: Surroundings): EditedLine {
  const { book, home, others } = surroundings;
  const findings: Finding[] = [];
  const report = reportInto(findings, source);
  const line = readLine(book, source, report);
  const { fields } = line;

  const org =
    fields.org === ''
      ? home.code
      : (organizationNamed(fields.org, [home.code, ...(others?.keys() ?? [])]) ?? fields.org);
  const books = org === home.code ? home : others?.get(org);
  if (!books && others) report('T07', 'org', `There is no organization ${org}.`);
  const profile = profileOf(book, home.tables, fields.tc);
  if (!profile && !line.unreadable.includes('tc')) {
    report(
      'E02',
      'tc',
      fields.tc === ''
        ? 'The TC is blank.'
        : `TC ${fields.tc} is not in the table.${didYouMean(home.tables, 'tc', fields.tc, '')}`,
    );
  }

  let context: EditContext | undefined;
  if (books) editFundingYear(line, books, surroundings, report);
  if (books && profile) {
    const { moved, movedField } = lookUp(book, line, profile, books, report);
    context = { book, profile, books, surroundings, moved, movedField };
    for (const edit of DATA_EDITS) edit(line, context, report);
  }
  return {
    source,
    fields,
    amount: line.amount,
    keyed: line.keyed,
    unreadable: line.unreadable,
    org,
    books,
    profile,
    context,
    findings,
  };
}
