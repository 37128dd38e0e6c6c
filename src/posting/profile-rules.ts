// What a TC record must satisfy before the engine will run it.
import type { Book } from '../books/book';
import { finding, type Finding } from '../edits/finding';
import type { TableRecord } from '../tables/definition';
import { isField } from '../tags/fields';
import {
  accountAt,
  clauses,
  compileProfile,
  DOCUMENT_POSTING,
  FILE_COLUMNS,
  FILE_POSTING,
  words,
} from './profile';

export function profileFindings(book: Book, record: TableRecord): Finding[] {
  const findings: Finding[] = [];
  const refuse = (field: string, message: string) => findings.push(finding('V02', message, { field }));

  for (const column of ['input', 'required', 'not_allowed']) {
    for (const word of words(record[column]))
      if (!isField(word)) refuse(column, `"${word}" is not the name of a field.`);
  }
  for (const column of Object.values(FILE_COLUMNS)) {
    for (const clause of clauses(record[column])) {
      const type = FILE_POSTING.exec(clause)?.[2] ?? '';
      if (!book.balanceTypes[type])
        refuse(column, `"${clause}" is not a sign and a balance type, such as +17.`);
    }
  }
  for (const clause of clauses(record.document_postings)) {
    const type = DOCUMENT_POSTING.exec(clause)?.[2] ?? '';
    if (!book.balanceTypes[type]?.figure)
      refuse('document_postings', `"${clause}" is not a document posting, such as +03 M 8 2.`);
  }
  if (findings.length > 0) return findings;

  const profile = compileProfile(book, record);
  if (profile.pairs.length === 0) refuse('debit1', 'A TC needs at least one pair of accounts.');
  for (const { position } of profile.documents) {
    if (accountAt(profile, position, 'keyed') === '')
      refuse('document_postings', `The TC has no account at position ${position}.`);
  }
  if (
    profile.liquidates &&
    !profile.documents.some((posting) => posting.position > 6 && posting.target === 'ref_doc')
  ) {
    refuse(
      'debit4',
      'The fourth pair liquidates a reference document, so the TC needs a document posting such as +03 M 8 2.',
    );
  }
  if (record.generate_tc && record.accrual_tc)
    refuse('accrual_tc', 'A TC can generate a line now or next month, but not both.');
  return findings;
}
