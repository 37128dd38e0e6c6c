import { draftOf, formulaOf } from '../../../taskpane/formulas/draft';
import { callsIn, soleCall } from '../../../taskpane/formulas/formula-text';

test.each([
  [
    '=FUND.BALANCE("1110,1130",,"pca",\'It\'\'s (1), too\'!A1:A9)',
    [['BALANCE', '"1110,1130"', '', '"pca"', "'It''s (1), too'!A1:A9"]],
  ],
  [
    '=fund.budget({1,2;3,4})-FUND.SPENT(LEFT(A1,3))',
    [
      ['BUDGET', '{1,2;3,4}'],
      ['SPENT', 'LEFT(A1,3)'],
    ],
  ],
  [
    '=FUND.CASH(FUND.LOOKUP("pca",A1,"fund"))',
    [
      ['CASH', 'FUND.LOOKUP("pca",A1,"fund")'],
      ['LOOKUP', '"pca"', 'A1', '"fund"'],
    ],
  ],
  ['=_xldudf_FUND_CASH(A1)', [['CASH', 'A1']]],
  ['="Use ""FUND.CASH(1)"""&REFUND.CASH(1)', []],
])('the calls in %s', (formula, expected) => {
  expect(callsIn(formula).map(({ name, args }) => [name, ...args])).toEqual(expected);
});

test.each([
  '=FUND.SPENT("001", "", "pca", $B2, "invoice", "6"" pipe", "pending", TRUE)',
  '=FUND.LOOKUP("pca", A2, "fund")',
  '=FUND.CHECK($A$1:$H$1, A2:H2)',
])('the builder takes up %s and writes it back the same', (formula) => {
  expect(formulaOf(draftOf(soleCall(formula)))).toBe(formula);
});

test('the builder leaves alone what it cannot hold whole', () => {
  expect(soleCall('=FUND.CASH(1)*2')).toBeUndefined();
  expect(draftOf(soleCall('=FUND.SPENT(1, "CM", A1, B1)'))).toBeUndefined();
});
