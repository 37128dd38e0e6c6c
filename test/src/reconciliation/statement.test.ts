import { byContent, byRow, withDecisions } from '../../../src/reconciliation/kept-decisions';
import { readStatement } from '../../../src/reconciliation/statement';
import { proposeStatementMapping } from '../../../src/reconciliation/statement-columns';

function read(cells, rowsAbove = 0) {
  const { items, findings } = readStatement({ cells }, proposeStatementMapping({ cells }), rowsAbove);
  return [
    ...items.map(({ id, date, reference, amount }) => `${id} ${date} ${reference} ${amount}`),
    ...findings.map(({ row, code, severity }) => `${row} ${code} ${severity}`),
  ];
}

test('a bank’s listing, with its title, balances and total, keeps the rows that the user sees', () => {
  const cells = [
    ['Account 4471'],
    ['Posting Date', 'Check No.', 'Details', 'Withdrawals', 'Deposits', 'Balance'],
    ['12/01/2026', '', 'Opening balance', '', '1,000.00', '1,000.00'],
    [46358, 1041, 'Check', 250.1, '', 749.9],
    ['12/13/2026', '', 'Total Wine refund', '-', '$40.00', 789.9],
    ['Total', '', '', 250.1, 40, ''],
  ];
  expect(read(cells, 10)).toEqual([
    '14 2026-12-02 1041 -250.10',
    '15 2026-12-13  40.00',
    '13 R03 warning',
    '16 R03 warning',
  ]);
});

test.each([
  [['Amount'], [['5.00 CR'], ['7.00 DR']]],
  [['Amount'], [['(5,00)'], ['7,00']]],
  [
    ['Amount', 'Dr/Cr'],
    [
      [5, 'C'],
      [7, 'debit'],
    ],
  ],
  [
    ['Debit', 'Credit'],
    [
      ['', 5],
      [7, ''],
    ],
  ],
  [
    ['Debit', 'Credit'],
    [
      ['', -5],
      [7, ''],
    ],
  ],
])('a credit of 5 and a debit of 7 under %j: %j', (headings, [credit, debit]) => {
  expect(
    read([
      ['Ref', ...headings],
      ['A', ...credit],
      ['B', ...debit],
    ]).slice(0, 2),
  ).toEqual(['2  A -5.00', '3  B 7.00']);
});

test('what cannot be read is refused by row', () => {
  expect(
    read([
      ['Date', 'Amount'],
      ['2026-02-30', 1],
      ['2026-12-01', 'ten'],
      ['2026-12-01', 1.005],
    ]),
  ).toEqual(['2 Q02 fatal', '3 Q02 fatal', '4 Q02 fatal']);
  expect(
    read([
      ['Date', 'Colour'],
      ['2026-12-01', 'red'],
    ]),
  ).toEqual(['null Q02 fatal']);
});

test('kept decisions follow their items to other rows, and fall away with an item that has changed', () => {
  const items = (...amounts) =>
    amounts.map((amount, at) => ({ id: String(at + 2), date: '', reference: '', description: '', amount }));
  const decided = {
    accepted: [
      { ours: ['T1'], theirs: ['2'] },
      { ours: ['T2'], theirs: ['3', '5'] },
    ],
    declined: ['4'],
  };
  const kept = byContent(decided, items('1.00', '2.00', '2.00', '3.00'));
  expect(byRow(kept, items('2.00', '2.00', '3.01', '1.00'))).toEqual({
    accepted: [{ ours: ['T1'], theirs: ['5'] }],
    declined: ['3'],
  });
  expect(withDecisions(decided, { accepted: [{ ours: ['T1'], theirs: ['4'] }] })).toEqual({
    accepted: [decided.accepted[1], { ours: ['T1'], theirs: ['4'] }],
    declined: [],
  });
});
