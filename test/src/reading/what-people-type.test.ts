import { california } from '../../../src/books/california/book';
import { oregon } from '../../../src/books/oregon/book';
import { formatProblem } from '../../../src/edits/format';
import { readBatchSheet } from '../../../src/reading/batch-sheet';
import { proposeMapping } from '../../../src/reading/mapping';
import { places } from '../../support/books';

const read = (cells, more = {}, options = {}) => readBatchSheet(california, { cells, ...more }, options);
const column = (field, values, more = {}) =>
  read([['tc', field], ...values.map((value) => ['231', value])], more);
const valuesOf = (field, values, more = {}) =>
  column(field, values, more).lines.map((line) => line.fields[field]);
const problemOf = (field, value) => formatProblem(california, field, valuesOf(field, [value])[0]);

describe('amounts', () => {
  test.each(['$1,234.50', '1234.5', ' 1,234.50 ', 1234.4999999999998, '1234.4999999999998'])(
    '%p is 1234.50',
    (typed) => {
      expect(valuesOf('amount', [typed])).toEqual(['1234.50']);
    },
  );

  test.each(['($30.00)', '-30', '30.00-', '−30.00', '-$30.00', '$ (30.00)'])(
    '%p is 30.00 reversed',
    (typed) => {
      expect(valuesOf('amount', [typed])).toEqual(['-30.00']);
    },
  );

  test.each(['12.345', 'abc', '#REF!', 12.345, '1,23,4', '--5'])('%p is E08, which names it', (typed) => {
    expect(problemOf('amount', typed)).toEqual({
      code: 'E08',
      message: expect.stringContaining(`"${typed}"`),
    });
  });

  test('the largest amount of a line is exact, from text and from a float', () => {
    expect(valuesOf('amount', ['99,999,999,999.99', 99999999999.99])).toEqual([
      '99999999999.99',
      '99999999999.99',
    ]);
    expect(problemOf('amount', '100000000000.00').code).toBe('E08');
  });

  test('one decimal comma settles the whole column', () => {
    expect(valuesOf('amount', ['1.234,50', '1.234', '7'], { delimiter: ';' })).toEqual([
      '1234.50',
      '1234.00',
      '7.00',
    ]);
  });

  test('a slip that looks like a decimal comma is said, and turns no thousands into dollars', () => {
    expect(places(column('amount', ['2,500', '1,00', '7'], { delimiter: ',' }))).toEqual([
      '2 amount R04',
      '3 amount R09',
    ]);
    expect(valuesOf('amount', ['2,500', '1,0000,', '1,2345'])[0]).toBe('2500.00');
  });

  test('an amount that nothing settles is refused', () => {
    expect(places(column('amount', ['1.234', '7'], { delimiter: ';' }))).toEqual(['2 amount R04']);
    expect(places(column('amount', ['1.230']))).toEqual(['2 amount R04']);
    expect(column('amount', ['1,234', '5.50', '6,50']).findings[0].message).toContain(
      'rows 3 ("5.50") and 4 ("6,50") disagree',
    );
    expect(column('amount', ['1,234']).findings).toEqual([]);
  });
});

describe('codes', () => {
  test('numbers get their zeros back', () => {
    const { lines } = read([
      ['fund', 'tc', 'index', 'year', 'vendor'],
      [1, 10, 60, 26, '12.0'],
    ]);
    expect(lines[0].fields).toEqual({
      fund: '0001',
      tc: '010',
      index: '0060',
      year: '2026',
      vendor: '0000000012-00',
    });
  });

  test('a separator counts only before a last group of the suffix’s length', () => {
    expect(
      valuesOf('doc', ['PO000001-00', 'po000001 01', 'PO000001/02', 'PO00000103', '420-2233', '420-2233-12']),
    ).toEqual(['PO000001-00', 'PO000001-01', 'PO000001-02', 'PO000001-03', '420-2233-00', '420-2233-12']);
  });

  test.each([
    ['pca', '1E+05'],
    ['object', '2-Jan'],
    ['object', 'Jan-02'],
    ['doc', '1/2/2026'],
    ['pca', '2026-01-02'],
    ['invoice', '1.23457E+15'],
  ])('a %s that Excel made into %s is named as such', (field, typed) => {
    expect(problemOf(field, typed)).toEqual({ code: 'T10', message: expect.stringContaining('Excel') });
  });

  test('text stays that very text', () => {
    expect(valuesOf('invoice', ['00123', '1-2'])).toEqual(['00123', '1-2']);
    expect(valuesOf('vendor_name', ['=1+1', '-ACME'])).toEqual(['=1+1', '-ACME']);
  });
});

describe('dates', () => {
  test.each([
    '12212026',
    '12/21/26',
    '2026-12-21',
    '21-Dec-2026',
    '12/21/2026 0:00',
    46377,
    'December 21, 2026',
    '20261221',
  ])('%p is 2026-12-21', (typed) => {
    expect(valuesOf('doc_date', [typed])).toEqual(['2026-12-21']);
  });

  test('the number 7012026 has lost its zero', () =>
    expect(valuesOf('doc_date', [7012026])).toEqual(['2026-07-01']));
  test('five digits are a date that lost its zero where the serial is far off, and refused where both are likely', () => {
    expect(valuesOf('due_date', [70126, '11527', 73050, 40126])).toEqual([
      '2026-07-01',
      '2027-01-15',
      '2099-12-31',
      '2009-11-09',
    ]);
    expect(places(column('due_date', ['40126', '46377']))).toEqual(['2 due_date R04']);
  });
  test('a serial follows the workbook’s date system', () =>
    expect(valuesOf('doc_date', [44915], { habits: { dateSystem: 1904 } })).toEqual(['2026-12-21']));
  test('a day that does not exist is ED2', () =>
    expect(problemOf('doc_date', '02/30/2026').code).toBe('ED2'));

  test('one date with the day first settles the column, and that is said', () => {
    expect(valuesOf('doc_date', ['01/02/2026', '21/12/2026'])).toEqual(['2026-02-01', '2026-12-21']);
    expect(places(column('doc_date', ['01/02/2026', '21/12/2026']))).toEqual(['3 doc_date R09']);
  });

  test('a date that nothing settles is refused where the file is not written the American way', () => {
    expect(places(column('doc_date', ['01.02.2026']))).toEqual(['2 doc_date R04']);
    expect(places(column('doc_date', ['01/02/2026', '21/12/2026', '12/21/2026']))).toEqual([
      '2 doc_date R04',
    ]);
    expect(valuesOf('doc_date', ['01/02/2026'])).toEqual(['2026-01-02']);
  });
});

describe('rows and columns', () => {
  const lines = [
    ['231', '10.00', 'Total Wine'],
    ['231', '20.00', 'Total'],
  ];
  const headings = ['TC', 'Amount', 'Description'];

  test.each([
    [['Total', '30.00', '']],
    [['', '30.00', '']],
    [['', '99.00', 'Grand total']],
    [['Total', '30.00', 'Two lines']],
  ])('titles, blank rows and the totals row %j are skipped', (totals) => {
    const result = read([
      ['December claims'],
      [],
      headings,
      lines[0],
      ['', null, ' '],
      headings,
      lines[1],
      totals,
    ]);
    expect(result.lines.map((line) => line.row)).toEqual([4, 7]);
    expect(places(result)).toEqual(['8 R03']);
  });

  test('a last row with only an amount that is not the sum is an unfinished line', () => {
    expect(read([headings, ...lines, ['', '31.00', '']]).lines).toHaveLength(3);
  });

  test('a purchase from Total Wine is a line, even in a sheet with no TC', () => {
    const result = read([
      ['vendor', 'amount', 'description'],
      [1, 5, 'Paper'],
      [2, 7, 'Total Wine'],
      [2, 12, 'Total purchases'],
    ]);
    expect(result.lines.map((line) => line.row)).toEqual([2, 3]);
  });

  test('a column goes by its plain name, its label or its name in error correction', () => {
    const {
      lines: [line],
    } = read([
      ['trans code', 'FFY', 'PGM COST ACCT', 'OD', 'AO', 'CUR DOC/S', 'Ref_Doc'],
      ['231', '26', '10100', '201', 1, 'A', 'B'],
    ]);
    expect(line.fields).toEqual({
      tc: '231',
      year: '2026',
      pca: '10100',
      object: '201-01',
      doc: 'A-00',
      ref_doc: 'B',
    });
    expect(
      readBatchSheet(oregon, {
        cells: [
          ['AY', 'VEND/MC', 'COMP/AGY OBJ'],
          [27, '5 001', '4406 4740'],
        ],
      }).lines[0].fields,
    ).toEqual({ year: '2027', vendor: '0000000005-001', object: '4406-4740' });
  });

  test('an unknown column is reported with the nearest name', () => {
    expect(
      read([
        ['tc', 'amuont'],
        ['231', '5'],
      ]).findings[0].message,
    ).toBe('The column "amuont" is unknown. Did you mean amount?');
  });

  test('debit and credit columns make journal lines', () => {
    const result = read([
      ['account', 'debit', 'credit'],
      ['1110', '5', ''],
      ['5530', 0, 5],
      ['5530', ' - ', '2'],
      ['1110', '1', '2'],
    ]);
    expect(result.lines.slice(0, 3).map(({ fields }) => `${fields.tc} ${fields.amount}`)).toEqual([
      '598 5.00',
      '599 5.00',
      '599 2.00',
    ]);
    expect(places(result)).toEqual(['5 amount R07']);
    expect([result.columnOf(2, 'amount'), result.columnOf(3, 'amount')]).toEqual([1, 2]);
  });

  test('someone’s own sheet is read through a proposed mapping and constants', () => {
    const cells = [
      ['Card purchases'],
      ['Supplier', 'Program', 'Cost', 'Bought on date', 'Approved by'],
      [1, 10100, 12.5, 46377, 'Desk 4'],
    ];
    const proposed = proposeMapping(california, { cells });
    expect(proposed.columns).toEqual({
      Supplier: 'vendor',
      Program: 'pca',
      Cost: 'amount',
      'Bought on date': 'doc_date',
      'Approved by': '',
    });
    const result = read(cells, {}, { mapping: { ...proposed, constants: { tc: '231', year: '26' } } });
    expect(result.findings).toEqual([]);
    expect(result.lines).toEqual([
      {
        row: 3,
        fields: {
          tc: '231',
          year: '2026',
          vendor: '0000000001-00',
          pca: '10100',
          amount: '12.50',
          doc_date: '2026-12-21',
        },
      },
    ]);
  });
});
