// What becomes of each ended appropriation's budget and allotment. Amounts are as they stand now, so that
// what the new year has already paid from the old one is neither lost nor counted twice.
import type { Measure } from '../books/book';
import { closingPeriodOf, fundingYearOf } from '../calendar/periods';
import { lesser, sum, type Cents } from '../money/cents';
import { weightIn } from '../posting/totals';
import { recordFor } from '../tables/catalog';
import type { KeyedFields } from '../tags/keyed-line';
import { entriesFor, noteOn, type Entry, type Part } from './entries';
import type { NewYearCoding } from './new-year-coding';
import { appropriationName, measured, type Standing, type YearBooks } from './year-books';

const positive = (amount: Cents) => (amount > 0n ? amount : 0n);

const MEASURE_WORDS: Readonly<Record<string, string>> = { pre_encumbered: 'pre-encumbered' };

/**
 * By measure, so that paying last year's voucher, which only turns an accrual into cash, is no activity. Nor is
 * interest on last year's receivables, which the cycle charges unasked and nobody can reverse.
 */
export function newYearActivity({ book, chargedSince }: YearBooks, standing: Standing): [string, Cents][] {
  const { since } = standing;
  const charged = chargedSince.get(appropriationName(standing)) ?? 0n;
  const activity = (measure: Measure) => {
    const amount = measured(book, measure, since);
    return measure === 'receivable' ? amount - lesser(positive(amount), charged) : amount;
  };
  const measures = new Set([...since.keys()].flatMap((type) => book.balanceTypes[type]?.measure ?? []));
  return [...measures]
    .sort()
    .map((measure): [string, Cents] => [MEASURE_WORDS[measure] ?? measure, activity(measure)])
    .filter(([, amount]) => amount !== 0n);
}

function poster(books: YearBooks, part: Part) {
  const at = (period: number) => (tc: string, fields: KeyedFields, amount: Cents, message: string) =>
    entriesFor(amount, { part, period, fields: { ...fields, tc }, message });
  return { inOldYear: at(closingPeriodOf(books.year)), inNewYear: at(books.current) };
}

export function budgetEntries(books: YearBooks, standing: Standing, coding: NewYearCoding): Entry[] {
  const { book, tables, settings, newYear } = books;
  const { year, fund, appropriation, fate, atYearEnd, since } = standing;
  const old = { year, fund, appropriation };
  const { revert, lower, raise, sequence } = book.closing.budget;
  const { inOldYear, inNewYear } = poster(books, 'appropriation');
  const unspent = measured(book, 'budget', atYearEnd, since) - measured(book, 'spent', atYearEnd, since);
  if (unspent === 0n) return [];

  if (fate === 'stays') return noteOn('appropriation', old, unspent, `Stays in ${year}`);
  if (fate === 'reverts')
    return unspent < 0n
      ? noteOn('appropriation', old, unspent, 'Overspent, so nothing reverts')
      : inOldYear(revert, old, unspent, 'Reverted');
  const sequenced =
    settings['budget-sequence-required'] === 'yes' || recordFor(tables, 'budget_sequence', sequence, newYear);
  const carried = coding.of(
    { ...old, ...(sequenced && { budget_sequence: sequence }) },
    `the budget of appropriation ${appropriation} (${year})`,
  );
  return [
    ...inNewYear(raise, carried, unspent, `Carried from ${year}`),
    ...inNewYear(lower, old, unspent, `Carried to ${newYear}`),
  ];
}

export function allotmentEntries(books: YearBooks, standing: Standing, coding: NewYearCoding): Entry[] {
  const { book, newYear } = books;
  const { year, fund, appropriation, fate, atYearEnd, since, record } = standing;
  if (measured(book, 'allotted', atYearEnd, since) === 0n) return [];
  const old = { year, fund, appropriation };
  const { lapse, lower, raise, spentBefore } = book.closing.allotment;
  const { inOldYear, inNewYear } = poster(books, 'allotment');
  const option = record.allotment_option ?? '1';
  const left = (...amounts: Map<string, Cents>[]) => {
    const unspent = positive(measured(book, 'allotted', ...amounts) - measured(book, 'spent', ...amounts));
    return { unspent, unencumbered: positive(unspent - measured(book, 'encumbered', ...amounts)) };
  };
  const { unspent, unencumbered } = left(atYearEnd, since);

  if (fate === 'reverts') return inOldYear(lapse, old, unspent, 'Lapsed with its appropriation');
  const spare = fate === 'stays' ? lesser(unencumbered, left(atYearEnd).unencumbered) : unencumbered;
  const kept = option === '1' ? unspent - spare : unspent;
  const lapsed = inOldYear(lapse, old, unspent - kept, 'Not encumbered, so lapsed (option 1)');
  if (fate === 'stays')
    return [...lapsed, ...noteOn('allotment', old, kept, `Stays in ${year} (option ${option})`)];

  // Spending to date is brought forward once, by the close that ends its funding year.
  const toDate = option === '9' && Number(year) === fundingYearOf(book.calendar, closingPeriodOf(books.year));
  const allotted = [...atYearEnd, ...since].filter(([type]) => weightIn(book, { allotted: 1 }, type) > 0);
  const brought = toDate ? sum(allotted.map(([, amount]) => amount)) : kept;
  if (brought === 0n) return lapsed;
  const carried = coding.of(old, `the allotment of appropriation ${appropriation} (${year})`);
  return [
    ...lapsed,
    ...inNewYear(raise, carried, brought, `Carried from ${year} (option ${option})`),
    ...inNewYear(spentBefore, carried, brought - kept, `Spent before ${newYear} (option 9)`),
    ...inNewYear(lower, old, kept, `Carried to ${newYear} (option ${option})`),
  ];
}
