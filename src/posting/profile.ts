// A TC's table record, read into the form that the edits and the planner use.
import type { Book } from '../books/book';
import { readCodeFilter, type CodeFilter } from '../tables/code-filter';
import type { TableRecord } from '../tables/definition';
import type { Tables } from '../tables/tables';
import { writtenCode } from '../tags/codes';
import { isField, type Field } from '../tags/fields';

/** Must be keyed; must be keyed or looked up; not allowed. A field with no indicator is optional. */
export type Indicator = 'I' | 'R' | 'N';

export const FILE_COLUMNS = {
  AP: 'appropriation_postings',
  AB: 'agency_budget_postings',
  CC: 'cash_postings',
  GP: 'grant_postings',
  PJ: 'project_postings',
} as const;

export type FinancialFile = keyof typeof FILE_COLUMNS;

/** Only this pair, and what follows it, moves by the amount liquidated. */
export const LIQUIDATION_PAIR = 4;

export interface Pair {
  readonly number: number;
  /** A blank side takes the line's keyed account. */
  readonly debit: string;
  readonly credit: string;
}

export interface FilePosting {
  readonly sign: 1 | -1;
  readonly balanceType: string;
}

/** Written `+03 M 8 2`: sign and balance type, match rule, account position, which document. */
export interface DocumentPosting extends FilePosting {
  readonly match: 'M' | 'N' | '-';
  /** 1 is the first debit, 2 the first credit, and so on to 8. */
  readonly position: number;
  readonly target: 'doc' | 'ref_doc';
}

export interface Profile {
  readonly code: string;
  readonly title: string;
  readonly record: TableRecord;
  readonly pairs: readonly Pair[];
  readonly indicators: ReadonlyMap<Field, Indicator>;
  readonly files: Readonly<Record<FinancialFile, readonly FilePosting[]>>;
  readonly documents: readonly DocumentPosting[];
  readonly objects: CodeFilter | undefined;
  readonly accounts: CodeFilter | undefined;
  /** Empty allows every type. */
  readonly documentTypes: readonly string[];
  readonly batchTypes: readonly string[];
  readonly hasOpenAccount: boolean;
  readonly liquidates: boolean;
  /** It raises what has been spent, in any file. */
  readonly spends: boolean;
}

export const FILE_POSTING = /^([+-]) ?(\d\d)$/;
export const DOCUMENT_POSTING = /^([+-]) ?(\d\d) ([MN-]) ([1-8]) ([12])$/;

export const words = (text = ''): string[] => text.split(/[\s,]+/).filter((word) => word !== '');
export const clauses = (text = ''): string[] =>
  text
    .split(',')
    .map((clause) => clause.trim())
    .filter((clause) => clause !== '');

function filePosting(clause: string): FilePosting {
  return { sign: clause.startsWith('-') ? -1 : 1, balanceType: /\d\d/.exec(clause)?.[0] ?? '' };
}

function documentPosting(clause: string): DocumentPosting {
  const [, , , match, position, target] = DOCUMENT_POSTING.exec(clause) ?? [];
  return {
    ...filePosting(clause),
    match: match === 'M' || match === 'N' ? match : '-',
    position: Number(position),
    target: target === '2' ? 'ref_doc' : 'doc',
  };
}

export function compileProfile(book: Book, record: TableRecord): Profile {
  const pairs = [1, 2, 3, 4]
    .map((number) => ({
      number,
      debit: record[`debit${number}`] ?? '',
      credit: record[`credit${number}`] ?? '',
    }))
    .filter((pair) => pair.debit !== '' || pair.credit !== '');
  const indicators = new Map<Field, Indicator>();
  for (const [column, indicator] of [
    ['required', 'R'],
    ['input', 'I'],
    ['not_allowed', 'N'],
  ] as const) {
    for (const field of words(record[column]).filter(isField)) indicators.set(field, indicator);
  }
  const postings = (file: FinancialFile) => clauses(record[FILE_COLUMNS[file]]).map(filePosting);
  const files = {
    AP: postings('AP'),
    AB: postings('AB'),
    CC: postings('CC'),
    GP: postings('GP'),
    PJ: postings('PJ'),
  };
  const types = (text?: string) => words(text?.toUpperCase()).filter((type) => type !== '%');
  const ranges = (field: Field, text = '') => readCodeFilter(text, (code) => writtenCode(book, field, code));
  return {
    code: record.code ?? '',
    title: record.title ?? '',
    record,
    pairs,
    indicators,
    files,
    documents: clauses(record.document_postings).map(documentPosting),
    objects: ranges('object', record.object_ranges),
    accounts: ranges('account', record.account_ranges),
    documentTypes: types(record.document_types),
    batchTypes: types(record.batch_types),
    hasOpenAccount: pairs.some((pair) => pair.debit === '' || pair.credit === ''),
    liquidates: pairs.some((pair) => pair.number === LIQUIDATION_PAIR),
    spends: Object.values(files)
      .flat()
      .some(({ sign, balanceType }) => sign > 0 && book.balanceTypes[balanceType]?.measure === 'spent'),
  };
}

const compiled = new WeakMap<TableRecord, Profile>();

export function profileOf(book: Book, tables: Tables, tc: string): Profile | undefined {
  const record = tables.get('tc', tc);
  if (!record) return undefined;
  const profile = compiled.get(record) ?? compileProfile(book, record);
  compiled.set(record, profile);
  return profile;
}

/** The account at a position from 1 to 8. */
export function accountAt(profile: Profile, position: number, keyedAccount: string): string {
  const pair = profile.pairs.find((candidate) => candidate.number === Math.ceil(position / 2));
  if (!pair) return '';
  return (position % 2 === 1 ? pair.debit : pair.credit) || keyedAccount;
}

export function accountsOf(profile: Profile, keyedAccount: string): string[] {
  const accounts = [];
  for (const { debit, credit } of profile.pairs) accounts.push(debit || keyedAccount, credit || keyedAccount);
  return accounts;
}

export function isRequired(profile: Profile, field: Field): boolean {
  const indicator = profile.indicators.get(field);
  return indicator === 'I' || indicator === 'R';
}
