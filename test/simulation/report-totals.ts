// Each report's total against the formula that should give the same figure.
import { cents, plainDecimal, sum } from '../../src/money/cents';
import { rows } from '../server/reports/reading';

const ACCOUNTS = {
  california: { spent: '9000', encumbered: '6150', receivable: '1313', advances: '1710' },
  oregon: { spent: '3500,3501', encumbered: '2735', receivable: '0501', advances: '0603' },
};

const amountOf = (text) => cents(text.replace('_', '0'));

/** Two columns stand for the first less the second. */
export async function auditReports(books) {
  const { spent, encumbered, receivable, advances } = ACCOUNTS[books.site.facts.book.name];
  const balance = (account) => ['balance', { account }];
  const budgetary = ['budget', 'spent', 'encumbered', 'available'];
  const pairs = [
    ['G01', 'closing', {}, balance('*')],
    ...['G01', 'G02'].flatMap((id) =>
      [spent, encumbered, receivable].map((account) => [id, 'closing', { account }, balance(account)]),
    ),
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
  ];
  for (const period of ['CM', 'PM']) {
    for (const [id, column, { rowsOf, ...selections }, [measure, named]] of pairs) {
      const listed = (
        await rows(books, id, { ...selections, period }, rowsOf ? `${column} account` : column)
      ).map((row) => row.split(' '));
      const counted = listed.filter(([, account]) => !rowsOf || rowsOf.split(',').includes(account));
      const total = plainDecimal(
        sum(counted.map(([text, less]) => amountOf(text) - (column.includes(' ') ? amountOf(less) : 0n))),
      );
      expect(`${id} ${column} ${period} ${total}`).toBe(
        `${id} ${column} ${period} ${await books.figure(measure, { ...named, period })}`,
      );
    }
  }
}
