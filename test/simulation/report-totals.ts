// Each report's total against the formula that should give the same figure.
import { runTieOuts } from '../../server/reconciliation/tie-outs';
import { cents, plainDecimal, sum } from '../../src/money/cents';
import { rows } from '../server/reports/reading';

export const ACCOUNTS = {
  california: { spent: '9000', encumbered: '6150', receivable: '1313', advances: '1710' },
  oregon: { spent: '3500,3501', encumbered: '2735', receivable: '0501', advances: '0603' },
};

const amountOf = (text) => cents(text.replace('_', '0'));

/** Two columns stand for the first less the second. */
async function totalOf(books, id, column, { rowsOf, ...named }) {
  const listed = (await rows(books, id, named, rowsOf ? `${column} account` : column)).map((row) =>
    row.split(' '),
  );
  const counted = listed.filter(([, account]) => !rowsOf || rowsOf.split(',').includes(account));
  return plainDecimal(
    sum(counted.map(([text, less]) => amountOf(text) - (column.includes(' ') ? amountOf(less) : 0n))),
  );
}

/** `continuing` is the one appropriation whose encumbrances go on into the next year. */
export async function auditReports(books, { continuing, subsidiary }) {
  const { spent, encumbered, receivable, advances } = ACCOUNTS[books.site.facts.book.name];
  const balance = (account) => ['balance', { account }];
  const budgetary = ['budget', 'spent', 'encumbered', 'available'];
  const pairs = [
    ['G01', 'closing', {}, balance('*')],
    ...['G01', 'G02'].flatMap((id) =>
      [spent, encumbered, receivable].map((account) => [id, 'closing', { account }, balance(account)]),
    ),
    ['S01', 'closing', {}, balance(receivable)],
    ['S01', 'debits credits', { subsidiary }, ['activity', { account: receivable, subsidiary }]],
    ['BALANCE-SHEET', 'balance', { rowsOf: receivable }, balance(receivable)],
    ['OPERATING', 'year_to_date', { rowsOf: spent }, balance(spent)],
    ['Q16', 'year_to_date', {}, balance(spent)],
    ['Q16', 'this_period', {}, ['activity', { account: spent }]],
    ['Q16', 'encumbered', {}, balance(encumbered)],
    ['H00', 'debit credit', { account: spent }, ['activity', { account: spent }]],
    ['U01', 'charged', {}, ['activity', { account: spent }]],
    ...['B03', 'B04', 'BUDGET-ACTUAL', 'SCHEDULE-10'].flatMap((id) =>
      budgetary.map((measure) => [id, measure, {}, [measure, { appropriation: '*' }]]),
    ),
    ...['spent', 'encumbered'].map((measure) => ['A01', measure, {}, [measure, { appropriation: '*' }]]),
    ...['spent', 'encumbered', 'available', 'receivable'].map((what) => [
      'F01',
      what,
      {},
      ['project', { project: '*', what }],
    ]),
    ['C01', 'closing', {}, ['cash', { fund: '*' }]],
    ['D02', 'balance', {}, balance(advances)],
    ['D03', 'balance', {}, balance(receivable)],
    ['D04', 'balance', {}, balance(receivable)],
    ...['D06', 'D09'].map((id) => [id, 'balance', {}, balance(`${encumbered},${receivable}`)]),
    ['D18', 'balance', {}, ['encumbered', { appropriation: continuing }]],
  ];
  for (const period of ['CM', 'PM']) {
    for (const [id, column, selections, [measure, named]] of pairs)
      expect([id, column, period, await totalOf(books, id, column, { ...selections, period })]).toEqual([
        id,
        column,
        period,
        await books.figure(measure, { ...named, period }),
      ]);
    expect(await books.read((context) => runTieOuts(context, period))).toMatchObject({ ties: true });
  }
}

/** Once the year has ended: its old receivables, against the formula for each. */
export async function auditYearEndReports(books, oldBills) {
  const balances = [];
  for (const doc of oldBills) balances.push(cents(await books.figure('document', { doc })));
  expect(sum(balances)).toBeGreaterThan(0n);
  for (const id of ['D19', 'D20', 'D21'])
    expect([id, await totalOf(books, id, 'balance', { period: 'PY' })]).toEqual([
      id,
      plainDecimal(sum(balances)),
    ]);
}
