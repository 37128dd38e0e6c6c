import { linesOf } from '../../../taskpane/reports/grid-cells';
import { fingerprintOf, planRows } from '../../../taskpane/reports/match-rows';
import { findReport } from '../../../taskpane/reports/report-on-sheet';
import { keepText, readText } from '../../../taskpane/reports/sheet-notes';

const columns = [
  { name: 'account', title: 'Account', kind: 'code' },
  { name: 'balance', title: 'Balance', kind: 'amount' },
];
const linesFor = (accounts) =>
  linesOf({ title: '', columns, rows: accounts.map((account) => [account, '1.00']) }, true);
const sheetOf = (rows) => ({ cells: [['Account', 'Balance', ''], ...rows, ['End of report.', '', '']] });

function plan(pulled, onSheet, refreshed) {
  const shape = { columns, flat: true, written: fingerprintOf({ columns, flat: true }, linesFor(pulled)) };
  return planRows(shape, findReport(sheetOf(onSheet), shape).rows, linesFor(refreshed));
}

test('a row that the user added is never deleted, though it looks like one of the report’s', () => {
  const onSheet = [
    ['1110', 1, ''],
    ['Adjustment', 5, ''],
    ['1130', 1, ''],
    ['1140', 1, ''],
  ];
  expect(plan(['1110', '1130', '1140'], onSheet, ['1110', '1140', '1190'])).toEqual({
    shifts: [
      { row: 4, rows: 1, how: 'insert' },
      { row: 2, rows: 1, how: 'delete' },
    ],
    rows: [0, 2, 3],
    added: [2],
    retired: [],
    strangers: 1,
    length: 4,
  });
});

test('nor in a long report, whose fingerprint is kept in pieces', async () => {
  const accounts = Array.from({ length: 9000 }, (_, at) => String(10_000 + at));
  const properties = new Map();
  const workbook = {
    sheetProperty: async (_, name) => properties.get(name),
    setSheetProperty: async (_, name, value) => properties.set(name, value),
  };
  const keep = (some) =>
    keepText(workbook, '', 'rows', fingerprintOf({ columns, flat: true }, linesFor(some)));
  await keep([...accounts, ...accounts]);
  // A shorter text leaves nothing of the longer one, even where it fills its last piece exactly.
  await keep(accounts.slice(0, 8000));
  const shape = { columns, flat: true, written: await readText(workbook, '', 'rows') };
  const onSheet = accounts.slice(0, 8001).map((account) => [account, 1, '']);
  expect(
    planRows(shape, findReport(sheetOf(onSheet), shape).rows, linesFor(accounts.slice(0, 7999))),
  ).toMatchObject({
    shifts: [{ row: 7999, rows: 1, how: 'delete' }],
    strangers: 1,
  });
});

test('a much changed report is replaced in two moves, unless the user has written beside it', () => {
  const numbers = (step) => Array.from({ length: 1200 / step }, (_, at) => String(1000 + at * step));
  const onSheet = numbers(2).map((account) => [account, 1, '']);
  expect(plan(numbers(2), onSheet, numbers(1)).shifts).toEqual([
    { row: 0, rows: 600, how: 'delete' },
    { row: 0, rows: 1200, how: 'insert' },
  ]);
  onSheet[5][2] = 'a note';
  expect(plan(numbers(2), onSheet, numbers(1)).shifts).toHaveLength(600);
});

test('a sheet that has lost a column title is refused, with what to do', () => {
  expect(() => findReport({ cells: [['Account', 'Sum']] }, { columns, flat: true })).toThrow('Put it back');
});
