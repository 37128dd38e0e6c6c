import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ExcelJS from 'exceljs';
import iconv from 'iconv-lite';
import { summaryOf } from '../../../server/banking/formats/read-bank-file';
import { newItems } from '../../../src/banking/new-items';
import { referenceOf } from '../../../src/banking/references';
import { seeded } from '../../support/seeded';
import { bai2, camt, csv, NUMBER, ofx, read, WRITERS } from './statements';

const ITEMS = [
  ['2026-12-17', 90000, '518', 'B1', 'Deposit, branch 12/16'],
  ['2026-12-17', -18000, '147255', 'B2', 'Fish & Game'],
  ['2026-12-18', -1250, '', 'B3', 'Service fee'],
];
const faults = (file) => file.findings.map(({ row, code }) => `${row} ${code}`);
const itemsOf = (file) => file.statements.flatMap(({ items }) => items);
const amounts = async (text) => {
  const file = await read(text);
  return [...faults(file), ...itemsOf(file).map(({ amount }) => Number(amount))];
};

test('camt.053 is read in the code page that it declares', async () => {
  const text = camt([['2026-12-17', 90000, '518', 'B1', 'Платёж']], { opening: 0 });
  const declared = `<?xml version="1.0" encoding="windows-1251"?>${text.replace(/^<\?xml.*?>/, '')}`;
  expect(itemsOf(await read(iconv.encode(declared, 'windows-1251')))).toMatchObject([
    { description: 'Платёж' },
  ]);
});

test.each(Object.keys(WRITERS))(
  '%s gives the items and the closing balance, and shows no account number',
  async (format) => {
    const file = await read(WRITERS[format](ITEMS, { opening: 10000 }));
    expect(file.findings).toEqual([]);
    expect(
      itemsOf(file).map((item) => [
        item.date,
        Number(item.amount),
        item.reference,
        item.bankReference,
        item.description,
      ]),
    ).toEqual(ITEMS);
    const summary = summaryOf(file);
    expect(summary).toMatchObject({ count: 3, credits: '900.00', debits: '192.50' });
    expect(summary.statements.at(-1).closing).toBe('807.50');
    expect(JSON.stringify(summary)).not.toContain(NUMBER);
  },
);

const [BAI2, OFX, CAMT, CSV] = [bai2, ofx, camt, csv].map((write) => write(ITEMS, { opening: 10000 }));

test.each([
  ['BAI2 with a changed amount', BAI2.replace('475,18000', '475,18001'), ['6 K02', '7 K02', '13 K02']],
  [
    'BAI2 with a lost detail',
    BAI2.replace(/16,698.*\n/, ''),
    ['10 K02', '10 K02', '11 K02', '11 K02', '12 K02', '12 K02'],
  ],
  ['BAI2 cut short', BAI2.slice(0, BAI2.indexOf('99,3')), ['12 K01']],
  ['BAI2 with no amount', BAI2.replace('475,18000', '475,18O00'), ['5 K01']],
  ['BAI2 with an unknown type', BAI2.replace('16,475', '16,075'), ['5 K01']],
  ['BAI2 with no such day', BAI2.replace('1,261218', '1,261232'), ['8 K01']],
  ['BAI2 that deletes', BAI2.replace('1,261218', '2,261218'), ['8 K01']],
  ['OFX cut short', OFX.slice(0, OFX.indexOf('</BANKTRANLIST>')), ['10 K01']],
  ['OFX with an unclosed transaction', OFX.replace('</STMTTRN>', ''), ['9 K01']],
  ['OFX with a fraction of a cent', OFX.replace('-12.50', '-12.505'), ['10 K01']],
  ['OFX with a positive debit', OFX.replace('<TRNTYPE>DEP', '<TRNTYPE>DEBIT'), ['8 K01']],
  ['camt.053 that does not balance', CAMT.replace('180.00', '181.00'), ['5 K02']],
  ['camt.053 whose summary counts otherwise', CAMT.replace('Ntries>3', 'Ntries>4'), ['3 K02']],
  ['camt.053 with no direction', CAMT.replace('DBIT', 'OUT'), ['8 K01']],
  ['camt.053 with a wrong tag', CAMT.replace('</Sts>', '</Status>'), ['7 K01']],
  ['camt.053 cut short', CAMT.slice(0, CAMT.indexOf('</Stmt>')), ['9 K01']],
  [
    'XML that declares entities',
    CAMT.replace('<Document', '<!DOCTYPE a [<!ENTITY b "c">]><Document'),
    ['2 K01'],
  ],
  ['CSV with a lost row', CSV.replace(/.*147255.*\n/, ''), ['3 K02']],
  ['CSV with a wrong total', `${csv(ITEMS)}Total,,,,707.00,\n`, ['5 K02']],
  [
    'CSV with a wrong closing balance',
    `Opening balance,100.00\nClosing balance,800.00\n${csv(ITEMS)}`,
    ['2 K02'],
  ],
  ['CSV with a blank amount', csv(ITEMS).replace('-180.00', ''), ['3 K01']],
  ['CSV whose last balance moves with no amount', CSV.replace('-12.50', ''), ['4 K02']],
  ['CSV with no such day', CSV.replace('12-18', '12-32'), ['4 K01']],
  [
    'CSV whose checks have no sign',
    'Date,Description,Amount\n12/17/2026,Deposit,9\n12/17/2026,Check 12,4\n',
    ['3 K01'],
  ],
  ['CSV whose number was cut short', 'Date,Reference,Amount\n12/17/2026,1.00101E+13,9\n', ['2 K01']],
  ['CSV with no headings', '12/17/2026,9.00\n', ['1 K01']],
])('%s gets a finding with its line', async (_, text, expected) => {
  expect(faults(await read(text))).toEqual(expected);
});

test.each([
  ['BAI2 on one line', BAI2.replace(/([^/])\n/g, '$1/').replaceAll('\n', ''), [90000, -18000, -1250]],
  ['BAI2 with a test group', BAI2.replace('1,261218', '4,261218'), ['8 K05', 90000, -18000]],
  [
    'OFX 2, with a decimal comma',
    `<?xml version="1.0"?><?OFX OFXHEADER="200"?>${OFX.slice(OFX.indexOf('<OFX>')).replace('-12.50', '-12,50</TRNAMT>')}`,
    [90000, -18000, -1250],
  ],
  [
    'camt.053 with prefixes and a pending entry',
    camt([...ITEMS, ['2026-12-18', 0]])
      .replace(/BOOK(?!.*BOOK)/s, '<Cd>PDNG</Cd>')
      .replace(/<(\/?)(?=[A-Z])/g, '<$1c:'),
    ['10 K05', 90000, -18000, -1250],
  ],
  [
    'camt.053 with two checks in one debit',
    CAMT.replace(
      '147255</ChqNb></Refs>',
      '1</ChqNb></Refs><Amt>100</Amt></TxDtls><TxDtls><Refs><ChqNb>2</ChqNb></Refs><Amt>80</Amt>',
    ),
    [90000, -10000, -8000, -1250],
  ],
  [
    'debits and credits, the newest first',
    'Date,Debit,Credit,Balance\n12/18/2026,4.00,,105.00\n12/17/2026,,9.00,109.00\nTotal,4.00,9.00,\n',
    [-400, 900],
  ],
  [
    'debits with minus signs',
    'Posted Date,Withdrawals,Deposits\n12/17/2026,-4.00,\n12/17/2026,,"$1,009.00"\n',
    [-400, 100900],
  ],
  [
    'a column of types',
    'Date,Type,Amount\n12/17/2026,ACH_DEBIT,4\n12/17/2026,Check deposit,9\n12/17/2026,Check,1\n',
    [-400, 900, -100],
  ],
  ['a day’s balance on its own row', 'Date,Amount,Balance\n12/17/2026,-4.00,\n12/17/2026,,96.00\n', [-400]],
  ['marks on the debits alone', 'Date,Amount\n12/17/2026,4.00 DR\n12/17/2026,9.00\n', [-400, 900]],
  [
    'balances among the rows, and a pending item',
    'Date,Description,Amount,Status\n12/01/2026,Beginning balance,100.00,\n12/17/2026,Fee,(4.00),Posted\n12/18/2026,Card,-1,Pending\n12/18/2026,Ending balance,96.00,\n',
    ['4 K05', -400],
  ],
])('%s is read', async (_, text, expected) => {
  expect(await amounts(text)).toEqual(expected);
});

test('an xlsx statement is read from its date and number cells, under the bank’s heading', async () => {
  const workbook = new ExcelJS.Workbook();
  workbook
    .addWorksheet('December')
    .addRows([
      ['First Bank'],
      ['Date', 'Check number', 'Description', 'Debit', 'Credit', 'Balance'],
      [new Date('2026-12-17'), null, 'Deposit 518', null, 900.1, 1000.1],
      [new Date('2026-12-18T13:05Z'), 147255, 'Check', 180.2, null, 1000.1 - 180.2],
    ]);
  const file = await read(await workbook.xlsx.writeBuffer());
  expect([
    ...faults(file),
    ...itemsOf(file).map((item) => `${item.date} ${referenceOf(item)} ${item.amount}`),
  ]).toEqual(['2026-12-17 518 90010', '2026-12-18 147255 -18020']);
});

test.each([
  [-1n, '', 'CHECK # 1041', '1041'],
  [-1n, '', 'RETURNED CHECK 1041', ''],
  [1n, '', 'Deposit slip no. 00518', '00518'],
  [1n, 'DEP 518', '', '518'],
  [1n, '', 'Deposit 12/16', ''],
  [1n, '', 'Deposit 12.50', ''],
  [1n, '77', 'Deposit 518', '77'],
])('the reference of %d, "%s", "%s" is "%s"', (amount, reference, description, expected) => {
  expect(referenceOf({ amount, reference, description })).toBe(expected);
});

test.each([
  ['two equal items, and then three', ['ofx  ', 'ofx  '], ['ofx  ', 'ofx  ', 'ofx  '], 1],
  ['another ID in the same format', ['ofx 7 A'], ['ofx 7 B'], 1],
  ['another ID in another format', ['ofx 7 A'], ['bai2 007 B'], 0],
  ['another check', ['ofx 1041 '], ['sheet 1042 '], 1],
  ['a layout with no references', ['bai2 1041 A', 'bai2 1042 B'], ['sheet  ', 'sheet  '], 0],
  ['the bank’s ID as the reference', ['bai2 1041 A9'], ['sheet A9 '], 0],
  ['an item with no number before one that has it', ['sheet 1041 '], ['sheet  ', 'sheet 1041 '], 1],
])('of one day and amount: %s', (_, stored, incoming, expected) => {
  const item = (text) => {
    const [format, reference, bank_reference] = text.split(' ');
    return { date: '2026-12-17', amount: 500n, format, reference, bank_reference };
  };
  expect(newItems(incoming.map(item), stored.map(item)).added).toHaveLength(expected);
});

describe.each(Object.keys(WRITERS))('%s, with seeded inputs', (format) => {
  const random = seeded(format.charCodeAt(1));
  const someItems = () =>
    Array.from({ length: random.between(1, 6) }, (_, place) => [
      `2026-12-1${place >> 1}`,
      random.between(1, 10 ** random.between(1, 9)) * random.pick([1, -1]),
      String(random.between(1, 99999)),
      `B${place}`,
      random.pick(['Fee', 'A & B', 'Café 1/2']),
    ]);
  const PIECES = [
    ',',
    '/',
    '\n',
    '88,',
    '16,',
    'D,999999999,',
    '<',
    '>',
    '</',
    '<Ntry>',
    '<Stmt/>',
    '<STMTTRN>',
    '</OFX>',
    '<![CDATA[',
    '<!--',
    '&#999999;',
    '<__proto__>',
    '"',
    '-',
    '.',
    '9'.repeat(40),
    '\0',
    ' '.repeat(300),
    'Total',
  ];

  test('what is written is read back', async () => {
    for (let round = 0; round < 40; round++) {
      const items = someItems();
      expect(await amounts(WRITERS[format](items, { opening: random.between(-500, 500) }))).toEqual(
        items.map(([, cents]) => cents),
      );
    }
  });

  test('any damage gives a result or a finding, and never other totals where the format proves them', async () => {
    let refused = 0;
    for (let round = 0; round < 400; round++) {
      const items = someItems();
      let text = WRITERS[format](items, { opening: 700 });
      const times = random.between(1, 4);
      for (let left = times; left > 0; left--) {
        const [at, from] = [random.between(0, text.length), random.between(0, text.length)];
        const put = random.pick(['', random.pick(PIECES), text.slice(from, from + random.between(1, 80))]);
        text = text.slice(0, at) + put + text.slice(at + random.pick([0, 1, 20]));
      }
      const file = await read(text).catch((error) =>
        error.findings?.length > 0 ? error : Promise.reject(error),
      );
      if (file.findings.some(({ severity }) => severity === 'fatal')) {
        refused++;
        if (file.statements) expect(file.findings.filter(({ row }) => !(row >= 1))).toEqual([]);
      } else if (format === 'bai2' && times === 1 && file.findings.length === 0)
        expect(itemsOf(file).map(({ amount }) => Math.abs(Number(amount)))).toEqual(
          items.map(([, cents]) => Math.abs(cents)),
        );
    }
    expect(refused).toBeGreaterThan(100);
  });

  test('a long run of one piece ends', async () => {
    const text = WRITERS[format](ITEMS);
    const at = text.indexOf('Service');
    for (const piece of PIECES.filter(({ length }) => length < 20)) {
      const file = await read(text.slice(0, at) + piece.repeat(3000) + text.slice(at)).catch((error) =>
        error.findings ? error : Promise.reject(error),
      );
      expect(file.findings.length > 0 || itemsOf(file).length === 3).toBe(true);
    }
  });
});

const OUTSIDE = process.env.FUNDSHEET_OUTSIDE_DATA;

(OUTSIDE ? describe : describe.skip)('public sample files', () => {
  const sample = async (name) => summaryOf(await read(readFileSync(join(OUTSIDE, 'bank', name))));

  test.each([
    ['moov-sample1.txt', { count: 17, credits: '3200.00', debits: '3200.00' }],
    ['moov-sample2.txt', { count: 4, credits: '309500.00', debits: '0.00' }],
    ['citi_example.bai2', { count: 1, credits: '0.01' }],
    [
      'nordea.xml',
      {
        count: 6,
        credits: '10100.50',
        debits: '1500.50',
        statements: [{ opening: '200.50', closing: '8800.50', currency: 'EUR' }],
      },
    ],
    ['genkgo-v2.multi.statement.xml', { credits: '8.85', debits: '7.00', statements: [{}, {}] }],
    ['checking.ofx', { count: 3, credits: '0.01', debits: '59.51' }],
    ['bank_medium.ofx', { count: 3, credits: '0.00', debits: '345.27' }],
  ])('%s', async (name, expected) => {
    expect(await sample(name)).toMatchObject({ ...expected, findings: [] });
  });

  test.each([
    ['moov-sample4-continuations-newline-delimited.txt', 17, 'control total'],
    ['genkgo-v2.minimal.xml', 1, 'closing balance'],
  ])('%s does not prove', async (name, count, words) => {
    const summary = await sample(name);
    expect(summary.count).toBe(count);
    expect(summary.findings).toContainEqual(
      expect.objectContaining({ code: 'K02', severity: 'fatal', message: expect.stringContaining(words) }),
    );
  });
});
