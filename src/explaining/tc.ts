// A TC's profile in plain words, and the search that finds one.
import type { Book } from '../books/book';
import {
  accountsOf,
  LIQUIDATION_PAIR,
  profileOf,
  type DocumentPosting,
  type FinancialFile,
  type Indicator,
  type Profile,
} from '../posting/profile';
import type { TableRecord } from '../tables/definition';
import type { Tables } from '../tables/tables';
import { writtenCode } from '../tags/codes';
import { fieldPhrase } from '../tags/fields';

export interface TcExplanation {
  readonly code: string;
  readonly title: string;
  readonly sections: { readonly title: string; readonly sentences: string[] }[];
  /** The TCs that its sentences name. */
  readonly related: { readonly code: string; readonly title: string }[];
}

const FILE_NAMES: Readonly<Record<FinancialFile, string>> = {
  AP: 'appropriation',
  AB: 'PCA’s budget',
  CC: 'fund’s cash control',
  GP: 'grant',
  PJ: 'project',
};

const SEQUENCES: Readonly<Record<string, string>> = {
  '1': 'first, with budgets',
  '2': 'second, with revenue',
  '3': 'third, with expenditure',
};

const FOLLOWERS: Readonly<Record<string, (tc: string) => string>> = {
  balancing_tc: (tc) => `It is one side of a transfer. The same document needs TC ${tc} for the same amount.`,
  generate_tc: (tc) => `TC ${tc} posts with it.`,
  accrual_tc: (tc) => `On the first of the next month, the cycle reverses it with TC ${tc}.`,
  liquidation_tc: (tc) => `On its due date, the cycle liquidates it with TC ${tc}.`,
  redemption_tc: (tc) => `A payment that is redeemed belongs under TC ${tc}.`,
  cancellation_tc: (tc) => `A payment that is cancelled belongs under TC ${tc}.`,
};

function listed(items: readonly string[], last = 'and'): string {
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;
}

const raises = (sign: number) => (sign > 0 ? 'raises' : 'lowers');
const when = (condition: unknown, sentence: string) => (condition ? [sentence] : []);

function entrySentences(tables: Tables, { pairs }: Profile): string[] {
  const account = (code: string) =>
    code ? `${code} ${tables.get('account', code)?.title ?? ''}`.trim() : 'the account that you key';
  return pairs.map(({ number, debit, credit }) => {
    const amount = number === LIQUIDATION_PAIR ? ', for the amount liquidated' : '';
    return `Debits ${account(debit)} and credits ${account(credit)}${amount}.`;
  });
}

function fieldSentences({ indicators, record }: Profile): string[] {
  const marked = (wanted: Indicator) =>
    [...indicators]
      .filter(([field, indicator]) => indicator === wanted && field !== 'org' && field !== 'reverse')
      .map(([field]) => fieldPhrase(field));
  const [required, barred] = [marked('R'), marked('N')];
  return [
    `Key the ${listed(['funding year', 'amount', ...marked('I')])}.`,
    ...when(required.length, `It also needs the ${listed(required)}, keyed or looked up.`),
    ...when(barred.length, `It takes no ${listed(barred, 'or')}.`),
    ...when(record.zero_amount === 'yes', 'The amount must be zero.'),
  ];
}

function documentSentence(book: Book, { sign, balanceType, match, target }: DocumentPosting): string {
  const figure = book.balanceTypes[balanceType]?.figure;
  const document = target === 'doc' ? 'the line’s own document' : 'the reference document';
  if (figure === 'original')
    return match === 'N'
      ? `Opens ${document}, which must not exist yet.`
      : `Opens ${document}, or adds to it.`;
  if (figure === 'adjustments') return `${sign > 0 ? 'Increases' : 'Decreases'} ${document}.`;
  if (figure === 'liquidations')
    return `${sign > 0 ? 'Liquidates' : 'Restores'} the open balance of ${document}.`;
  return `${sign > 0 ? 'Counts as' : 'Takes back'} a payment or collection on ${document}.`;
}

function balanceSentences(book: Book, { files, documents }: Profile): string[] {
  const filesByEffect = new Map<string, string[]>();
  for (const file of Object.keys(FILE_NAMES) as FinancialFile[]) {
    const effect = listed(
      files[file].map(
        ({ sign, balanceType }) =>
          `${raises(sign)} ${book.balanceTypes[balanceType]?.title.toLowerCase() ?? balanceType}`,
      ),
    );
    if (effect) filesByEffect.set(effect, [...(filesByEffect.get(effect) ?? []), FILE_NAMES[file]]);
  }
  return [
    ...[...filesByEffect].map(([effect, names]) => `In the ${listed(names)}, it ${effect}.`),
    ...documents.map((posting) => documentSentence(book, posting)),
  ];
}

function limitSentences(book: Book, { record, indicators, documentTypes, batchTypes }: Profile): string[] {
  const ranges = (text = '') => text.replaceAll(':', ' to ').replace(/(^|, ?)-/g, '$1not ');
  const batchType = (type: string) =>
    book.batchTypeTitles[type] ? `${type} (${book.batchTypeTitles[type]})` : type;
  return [
    ...when(record.active === 'no', 'It is inactive.'),
    ...when(record.keyed === 'no', 'Fundsheet generates it. It cannot be keyed.'),
    ...when(indicators.get('reverse') === 'N', 'It cannot be reversed.'),
    ...when(record.object_ranges, `Objects: ${ranges(record.object_ranges)}.`),
    ...when(record.account_ranges, `Keyed accounts: ${ranges(record.account_ranges)}.`),
    ...when(documentTypes.length, `Its document number starts with ${listed(documentTypes, 'or')}.`),
    ...when(batchTypes.length, `It goes in a batch of type ${listed(batchTypes.map(batchType), 'or')}.`),
    ...when(record.claim_schedule === 'required', 'The header needs a claim schedule number.'),
    ...when(record.claim_schedule === 'not_allowed', 'It cannot be part of a claim schedule.'),
    ...when(record.start_date, `It is in effect from ${record.start_date}.`),
    ...when(record.end_date, `Its last day is ${record.end_date}.`),
    `It ${record.future === 'yes' ? 'may' : 'cannot'} post to a future month.`,
    `In the cycle it posts ${SEQUENCES[record.sequence ?? ''] ?? 'last'}.`,
    ...when(record.origin === 'starter', 'This is a starter profile, for your site to review.'),
  ];
}

export function explainTc(book: Book, tables: Tables, typed: string): TcExplanation | undefined {
  const profile = profileOf(book, tables, writtenCode(book, 'tc', typed));
  if (!profile) return undefined;
  const followers = Object.entries(FOLLOWERS).flatMap(([column, sentence]) => {
    const code = profile.record[column];
    return code ? [{ code, title: tables.get('tc', code)?.title ?? '', sentence: sentence(code) }] : [];
  });
  const sections = [
    { title: 'What it posts', sentences: entrySentences(tables, profile) },
    { title: 'What a line needs', sentences: fieldSentences(profile) },
    { title: 'What else it moves', sentences: balanceSentences(book, profile) },
    { title: 'What goes with it', sentences: followers.map(({ sentence }) => sentence) },
    { title: 'Limits', sentences: limitSentences(book, profile) },
  ];
  return {
    code: profile.code,
    title: profile.title,
    sections: sections.filter(({ sentences }) => sentences.length > 0),
    related: followers.map(({ code, title }) => ({ code, title })),
  };
}

/** TCs that have every word in their code, their title, or the numbers and titles of their accounts. */
export function findTcs(book: Book, tables: Tables, typed: string): TableRecord[] {
  const words = typed.toLowerCase().split(/\s+/).filter(Boolean);
  const holdsAll = (text: string) => words.every((word) => text.toLowerCase().includes(word));
  const ranked = tables.all('tc').map((record) => {
    const profile = profileOf(book, tables, record.code ?? '');
    const accounts = (profile ? accountsOf(profile, '') : []).map(
      (code) => `${code} ${tables.get('account', code)?.title ?? ''}`,
    );
    const own = `${record.code} ${record.title}`;
    return { record, rank: [holdsAll(own), holdsAll(`${own} ${accounts.join(' ')}`)].indexOf(true) };
  });
  return ranked
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || ((a.record.code ?? '') < (b.record.code ?? '') ? -1 : 1))
    .map(({ record }) => record);
}

/** `9000 / 3021, 5350 / 6150` */
export function pairsText(book: Book, tables: Tables, code: string): string {
  const pairs = profileOf(book, tables, code)?.pairs ?? [];
  return pairs.map(({ debit, credit }) => `${debit || 'keyed'} / ${credit || 'keyed'}`).join(', ');
}
