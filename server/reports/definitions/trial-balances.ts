import { CODING_FIELDS } from '../../../src/posting/line';
import { isNominal } from '../../../src/tables/definitions/account';
import type { Field } from '../../../src/tags/fields';
import { balanceReport, net, yearStart, type Movement } from '../balance-report';
import { closingOption, type Asked } from '../definition';
import {
  ACCOUNT,
  chosenOf,
  fundLevel,
  indexLevel,
  optionsOf,
  SUBSIDIARY,
  type Dimension,
} from '../dimensions';
import type { Figure } from '../summary';

export const LEDGER_SELECTIONS = [...new Set<Field>(['fund', 'account', ...CODING_FIELDS])];
export const UNCLOSED_RESULT = 'Result of prior years, not yet closed';
/** A close empties each fund's accounts as a whole, so a part of a fund keeps its results. */
const RESULT_WITHIN_A_FUND = 'Result of prior years';

/** Nominal accounts start each fiscal year at zero. What a close has not taken out of them belongs to no account. */
const isUnclosed = ({ account, period }: Movement, asked: Asked) =>
  period < yearStart(asked) && isNominal(asked.tables.get('account', account));

const ACCOUNT_OF_YEAR: Dimension<Movement> = {
  ...ACCOUNT,
  of: (movement, asked) => (isUnclosed(movement, asked) ? '' : movement.account),
  titled(code, movement, asked) {
    if (code) return ACCOUNT.titled?.(code, movement, asked) ?? '';
    const finer = [...asked.filters.keys()].some((field) => !['fund', 'year', 'account'].includes(field));
    return finer || asked.options.index_level !== '0' ? RESULT_WITHIN_A_FUND : UNCLOSED_RESULT;
  },
};

const SUBSIDIARY_OF_YEAR: Dimension<Movement> = {
  ...SUBSIDIARY,
  of: (movement, asked) => (isUnclosed(movement, asked) ? '' : SUBSIDIARY.of(movement, asked)),
};

export function rollForward({ span }: Asked, debits = 'Debits', credits = 'Credits'): Figure<Movement>[] {
  const within = ({ period }: Movement) => period >= span.from;
  return [
    { name: 'opening', title: 'Opening balance', of: (movement) => (within(movement) ? 0n : net(movement)) },
    {
      name: debits.toLowerCase(),
      title: debits,
      of: (movement) => (within(movement) ? movement.debits : 0n),
    },
    {
      name: credits.toLowerCase(),
      title: credits,
      of: (movement) => (within(movement) ? movement.credits : 0n),
    },
    { name: 'closing', title: 'Closing balance', of: net },
  ];
}

const DEBITS_POSITIVE: [string, string][] = [
  ['Signs', 'Debit balances are positive, and credit balances negative'],
];

const LEVELS = [indexLevel(), fundLevel()];
const common = {
  family: 'Ledger',
  options: [...optionsOf(LEVELS), closingOption('after')],
  selections: LEDGER_SELECTIONS,
};

export const TRIAL_BALANCES = [
  balanceReport(
    {
      ...common,
      id: 'G01',
      title: 'Trial balance',
      purpose: 'Each account’s opening balance, debits, credits and closing balance, by fund.',
    },
    (asked) => ({
      ledgers: ['GL'],
      by: [...chosenOf(LEVELS, asked), ACCOUNT_OF_YEAR],
      figures: rollForward(asked),
      notes: DEBITS_POSITIVE,
    }),
  ),
  balanceReport(
    {
      ...common,
      id: 'G02',
      title: 'Trial balance by subsidiary',
      purpose: 'The trial balance, with each account divided among its subsidiaries.',
    },
    (asked) => ({
      ledgers: ['GL'],
      by: [...chosenOf(LEVELS, asked), ACCOUNT_OF_YEAR, SUBSIDIARY_OF_YEAR],
      grouped: chosenOf(LEVELS, asked).length,
      figures: rollForward(asked),
      notes: DEBITS_POSITIVE,
    }),
  ),
  balanceReport(
    {
      ...common,
      id: 'S01',
      title: 'Subsidiary balances',
      purpose: 'The accounts that have subsidiaries, with a total for each to agree with the trial balance.',
    },
    (asked) => {
      const divided = new Set([
        ...asked.tables.all('subsidiary').map(({ account }) => account),
        ...asked.tables
          .all('account')
          .flatMap((record) => (record.subsidiary_required === 'yes' ? record.code : [])),
      ]);
      return {
        ledgers: ['GL'],
        counts: (movement) => divided.has(movement.account) && !isUnclosed(movement, asked),
        by: [...chosenOf(LEVELS, asked), ACCOUNT, SUBSIDIARY],
        figures: rollForward(asked),
        notes: DEBITS_POSITIVE,
      };
    },
  ),
];
