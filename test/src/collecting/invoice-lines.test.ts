import { readPattern } from '../../../src/collecting/clearance';
import { invoiceLinesOfSheet, readInvoiceLines } from '../../../src/collecting/invoice-lines';
import { places } from '../../support/books';
import { seeded } from '../../support/seeded';

const one = (line) => {
  const { lines, findings } = readInvoiceLines([{ narrative: 'Copies', ...line }]);
  return findings[0]?.field ?? `${lines[0].quantity} ${lines[0].unit_cost} ${lines[0].extension}`;
};

test.each([
  [{ quantity: '1,200', unit_cost: '$0.0125' }, '1200 0.0125 1500'],
  [{ quantity: '.5', unit_cost: '0.05' }, '0.5 0.05 3'],
  [{ unit_cost: '(10)' }, '1 -10.00 -1000'],
  [{ extension: '45' }, '1 45.00 4500'],
  [{ quantity: '2', extension: '45' }, 'unit_cost'],
  [{ quantity: '5', unit_cost: '5', extension: '24.99' }, 'extension'],
  [{ quantity: '1,5', unit_cost: '5' }, 'quantity'],
  [{ unit_cost: '0.12345' }, 'unit_cost'],
  [{ unit_cost: '1', date: '02/30/2026' }, 'date'],
  [{ unit_cost: '1', narrative: ' ' }, 'narrative'],
  [{ quantity: '99999999999', unit_cost: '2' }, 'extension'],
])('the invoice line %j reads as %s', (line, expected) => expect(one(line)).toBe(expected));

test('a sheet’s totals row is no line, and shows when one is missing', () => {
  const cells = [
    ['Invoice for May'],
    ['Narrative', 'Qty', 'Unit cost', 'Extension'],
    ['Fax', 3, 0.1, 0.1 * 3],
    ['Records', 5, 5, 25],
  ];
  const read = (total) => invoiceLinesOfSheet({ cells: [...cells, ['Total', 8, 5.1, total]] });
  expect([read(25.3).findings, readInvoiceLines(read(25.3).lines).total]).toEqual([[], 2530n]);
  expect(places(read(35.3))).toEqual(['5 extension C01']);
});

test('a semicolon file may have decimal commas', () => {
  const cells = [
    ['item', 'hours', 'rate'],
    ['Testing', '2,5', '1.200,50'],
  ];
  expect(readInvoiceLines(invoiceLinesOfSheet({ cells, delimiter: ';' }).lines).total).toBe(300125n);
});

test('any cells give lines or findings', () => {
  const random = seeded(1);
  const text = () =>
    Array.from({ length: random.between(0, 6) }, () => random.pick([...'0159.,-()$ e'])).join('');
  for (let round = 0; round < 3000; round++) {
    const typed = {
      narrative: 'Any',
      quantity: text(),
      unit_cost: text(),
      extension: random.chance(0.2) ? text() : '',
    };
    const { lines, findings } = readInvoiceLines([typed]);
    expect(lines.length + findings.length).toBe(1);
  }
});

test('a clearance pattern must total 100', () => {
  expect(['0=10, 2=89.5%; 5=0.5', '0=10, 2=80', '100', ''].map((text) => readPattern(text)?.length)).toEqual([
    3,
    undefined,
    undefined,
    undefined,
  ]);
});
