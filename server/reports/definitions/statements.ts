// The financial statements, and expenditure. Each figure is positive on its normal side.
import { isClosingPeriod, lastDayOf } from '../../../src/calendar/periods';
import { bookAccounts, documentsIn, typeOf } from '../account-filter';
import { balanceReport, net, yearStart, type Movement } from '../balance-report';
import { closingOption, type Asked } from '../definition';
import {
  ACCOUNT,
  chosenOf,
  coded,
  FUND,
  fundLevel,
  indexLevel,
  level,
  main,
  objectLevel,
  optionsOf,
  programLevel,
  type Coded,
  type Dimension,
} from '../dimensions';
import type { Figure } from '../summary';
import { LEDGER_SELECTIONS, UNCLOSED_RESULT } from './trial-balances';

const [ASSETS, LIABILITIES, EQUITY] = ['Assets', 'Liabilities', 'Fund balance'];
const [REVENUE, EXPENDITURE, TRANSFERS] = ['Revenue', 'Expenditure', 'Net transfers in'];

const FUNDS = level('fund_level', 'Fund level', 1, {
  'All funds together': [{ name: 'fund', title: 'Fund', words: ['All funds'], of: () => 'All funds' }],
  Fund: [FUND],
  'Fund detail': [coded('fund')],
});

function statementOf(
  asked: Asked,
  label: string,
  signs: Record<string, number>,
  sectionOf: (movement: Movement) => string,
) {
  return [
    ...FUNDS.chosen(asked).map((fund) => ({ ...fund, net: { label, signs } })),
    { name: 'section', title: 'Section', width: 16, words: Object.keys(signs), of: sectionOf },
  ] satisfies Dimension<Movement>[];
}

/** Closing entries empty the accounts, and neither earn nor spend. */
function periodAndYear(
  asked: Asked,
  amountOf: (movement: Movement) => bigint,
): [Figure<Movement>, Figure<Movement>] {
  const since = (first: number) => (movement: Movement) =>
    movement.period >= first && !isClosingPeriod(movement.period) ? amountOf(movement) : 0n;
  return [
    { name: 'this_period', title: 'This period', of: since(asked.span.from) },
    { name: 'year_to_date', title: 'Year to date', of: since(yearStart(asked)) },
  ];
}

const common = { family: 'Ledger', options: [FUNDS.option], selections: ['fund'] } as const;

const balanceSheet = balanceReport(
  {
    ...common,
    options: [FUNDS.option, closingOption('after')],
    id: 'BALANCE-SHEET',
    title: 'Balance sheet',
    purpose: 'Assets, liabilities and fund balance at the period’s end, by fund.',
  },
  (asked) => {
    const type = ({ account }: Movement) => typeOf(asked, account);
    const stands = (movement: Movement) => ['asset', 'liability', 'equity'].includes(type(movement));
    const sectionOf = (movement: Movement) =>
      ({ asset: ASSETS, liability: LIABILITIES })[type(movement)] ?? EQUITY;
    const titleOf = (movement: Movement) => {
      if (stands(movement)) return asked.tables.get('account', movement.account)?.title ?? '';
      if (!['revenue', 'expenditure'].includes(type(movement))) return 'Budgetary and clearing accounts, net';
      return movement.period < yearStart(asked) ? UNCLOSED_RESULT : 'Result of this year to date';
    };
    return {
      ledgers: ['GL'],
      by: [
        ...statementOf(
          asked,
          'Total liabilities and fund balance',
          { [ASSETS]: 0, [LIABILITIES]: 1, [EQUITY]: 1 },
          sectionOf,
        ),
        { name: 'account', title: 'Account', of: (movement) => (stands(movement) ? movement.account : '') },
        { name: 'title', title: 'Title', kind: 'text', width: 44, of: titleOf },
      ],
      grouped: 2,
      notes: [['Balances at', lastDayOf(asked.context.book.calendar, asked.span.to)]],
      untotalled: true,
      figures: [
        {
          name: 'balance',
          title: 'Balance',
          of: (movement) => (type(movement) === 'asset' ? net(movement) : -net(movement)),
        },
      ],
    };
  },
);

/** A book that has no sources codes its revenue by object. */
const NATURE: Dimension = {
  name: 'code',
  title: 'Source or object',
  of: (item, asked) => natureOf(item).of(item, asked),
  titled: (code, item, asked) => natureOf(item).titled?.(code, item, asked) ?? '',
};
const [SOURCE, OBJECT] = [main('source'), main('object')];
const natureOf = ({ coding }: Coded) => (coding.source ? SOURCE : OBJECT);

const NATURES = level('object_level', 'Object level', 0, { Account: [], 'Source and object': [NATURE] });

const operatingStatement = balanceReport(
  {
    ...common,
    options: optionsOf([FUNDS, NATURES]),
    id: 'OPERATING',
    title: 'Operating statement',
    purpose: 'Revenue, expenditure and transfers for the period and the year, by fund.',
  },
  (asked) => {
    const isTransfer = bookAccounts(asked, 'transfers');
    const sectionOf = ({ account }: Movement) =>
      isTransfer(account)
        ? TRANSFERS
        : ({ revenue: REVENUE, expenditure: EXPENDITURE }[typeOf(asked, account)] ?? '');
    return {
      ledgers: ['GL'],
      counts: (movement) => sectionOf(movement) !== '',
      by: [
        ...statementOf(
          asked,
          'Change in fund balance',
          { [REVENUE]: 1, [EXPENDITURE]: -1, [TRANSFERS]: 1 },
          sectionOf,
        ),
        ACCOUNT,
        ...NATURES.chosen(asked),
      ],
      untotalled: true,
      figures: periodAndYear(asked, (movement) =>
        sectionOf(movement) === EXPENDITURE ? net(movement) : -net(movement),
      ),
    };
  },
);

const SPENDING_LEVELS = [fundLevel(0), indexLevel(2), programLevel(3), objectLevel(2)];

const expenditure = balanceReport(
  {
    id: 'Q16',
    title: 'Expenditure by organization, program and object',
    family: 'Ledger',
    purpose: 'What was spent in the period and the year, and what is still encumbered.',
    options: optionsOf(SPENDING_LEVELS),
    selections: [
      'index',
      'pca',
      'object',
      ...LEDGER_SELECTIONS.filter((field) => !/^(index|pca|object)$/.test(field)),
    ],
  },
  (asked) => {
    const isTransfer = bookAccounts(asked, 'transfers');
    const spent = (movement: Movement) =>
      typeOf(asked, movement.account) === 'expenditure' && !isTransfer(movement.account) ? net(movement) : 0n;
    const encumbered = (movement: Movement) =>
      documentsIn(asked, movement.account) === 'encumbrance' ? net(movement) : 0n;
    const chosen = chosenOf(SPENDING_LEVELS, asked);
    const [inPeriod, inYear] = periodAndYear(asked, spent);
    return {
      ledgers: ['GL'],
      by: chosen.length > 0 ? chosen : [coded('year')],
      figures: [
        inPeriod,
        inYear,
        { name: 'encumbered', title: 'Encumbered', of: encumbered },
        {
          name: 'total',
          title: 'Year to date and encumbered',
          of: (movement) => encumbered(movement) + inYear.of(movement),
        },
      ],
    };
  },
);

export const STATEMENTS = [balanceSheet, operatingStatement, expenditure];
