// The twelve Oregon profiles against the screens that the R★STARS manuals print, transcribed in the screens' own notation.
import { BOOKS } from '../../../src/books/books';
import { oregon } from '../../../src/books/oregon/book';
import { compileProfile } from '../../../src/posting/profile';
import { tableNamed } from '../../../src/tables/catalog';
import { recordKey } from '../../../src/tables/definition';
import { readRecord, relationFindings } from '../../../src/tables/read-record';
import { Tables } from '../../../src/tables/tables';

/** The screen's indicators in its order: DOCD DUDT SVDT CDOC RDOC MOD AGCY IDX PCA COBJ, RVRS PDT CI 1099 WARR INVC VNUM VNAM VADD, DMETH APN# FUND GLA AGL GRNT SUBG PROJ MULT G38#. */
const SCREEN_ROWS = [
  'doc_date due_date service_date doc ref_doc modifier org index pca object',
  'reverse payment_distribution capitalize reportable check invoice vendor vendor_name vendor_address1',
  'disbursement_method appropriation fund account subsidiary grant subgrantee project multipurpose g38',
].map((row) => row.split(' '));

// Special: sequence, register, warrant, D/I, cancel TC, future, doc type, accrual TC, the two interface indicators, liquidation TC, redemption TC, balancing TC, sign, agency GL, start.
const PRINTED = {
  222: {
    pairs: '3501/1211 / / /',
    indicators: '.I.I.NR..R .RNR..IRR RRRNN....N',
    special: '3 2 yes D 385 yes . . . . 380 390 . + . 1990-06-01',
    files: ['', '+17', '+17', '', '+17', '+17'],
    limits: ['4000:5999, 6093, 6201:7415, 3263', '', 'VP VI VS VX XC', '4'],
  },
  225: {
    pairs: '3501/1211 / / 3011/2735',
    indicators: '.I.IIIR..R NRNR..RRR RRRNN....N',
    special: '3 2 yes D 385 yes . . . . 380 390 . + . 1990-06-01',
    files: ['+03 M 8 2, +04 M 8 2', '-18, +17', '-18, +17', '', '-18, +17', '-18, +17'],
    limits: ['4001:4030, 4061:5999', '', 'VI VP', '4'],
  },
  380: {
    pairs: '1211/0070 3500/3501 1111/1011 /',
    indicators: '...I.NR..R ..NR..RRR .RRNN....N',
    special: '3 6 no D . no . . . P . . . + . 1990-06-01',
    files: ['', '-17, +15', '-17, +15', '+13, +15', '-17, +15', '-17, +15'],
  },
  400: {
    pairs: '3550/0070 / / /',
    indicators: '...I.NR..R .NNNN.... NRRNN....R',
    special: '2 5 no D . no . . 1 T . . 401 - . 1990-07-16',
    files: ['', '+21', '+21', '+21', '+21', '+21'],
  },
  401: {
    pairs: '0070/3150 / / /',
    indicators: '...I.NR..R .NNNN.... NRRNN....R',
    special: '2 5 no D . no . . 1 T . . 400 + . 1990-07-16',
    files: ['', '+20', '+20', '+20', '+20', '+20'],
  },
  415: {
    pairs: '3500/0070 / / /',
    indicators: '...I.NR..R .NNNN.IRR NRRNN....N',
    special: '3 5 no D . no . . 1 T . . 416 - . 1994-05-20',
    files: ['', '+15', '+15', '+15', '+15', '+15'],
  },
  416: {
    pairs: '0070/3500 / / /',
    indicators: '...I.NR..R .NN.N.... NRRNN....N',
    special: '3 5 no D . no . . 1 T . . 415 + . 1994-05-20',
    files: ['', '-15', '-15', '-15', '-15', '-15'],
  },
  436: {
    pairs: '/3105 / / /',
    indicators: '...I.NR..R .NNNNNNNN N.RI.....N',
    special: '2 5 no . . no GA 981 . . . . . + 1 1990-08-28',
    files: ['', '', '', '', '', ''],
  },
  711: {
    pairs: '0070/0501 3150/3150 / /',
    indicators: '...IINR..R .NNNN.RRR NRRNN....R',
    special: '2 5 no D . no . . 1 T . . 710 + 2 1995-07-01',
    files: ['+03 M 2 2, +04 M 2 2', '-20, +20', '-20, +20', '+20', '-20, +20', '-20, +20'],
  },
  712: {
    pairs: '3100/0070 / / /',
    indicators: '...I.NR..R .NNNN.IRR NRRNN....N',
    special: '2 5 no D . no . . 1 T . . 713 - . 1994-04-11',
    files: ['', '-12', '-12', '-12', '-12', '-12'],
  },
  729: {
    pairs: '0070/3150 / / /',
    indicators: '...I.NR..R .NIIN.IRR NRRNN....R',
    special: '2 5 no D . no . . 1 T . . 728 + . 1990-06-01',
    files: ['', '+20', '+20', '+20', '+20', '+20'],
    limits: ['1201:1300, 1305:1400', '', 'BT BI', 'G 2 4'],
  },
  981: {
    pairs: '3105/ / / /',
    indicators: '...I.NR..R .NNNNNNNN N.RI.....N',
    special: '2 5 no . . yes . . . . . . . + 2 1990-08-28',
    files: ['', '', '', '', '', ''],
    limits: [
      '0111:2600',
      '0060, 0250, 0410, 0503, 0504, 0542, 0572, 0575, 0576, 0930:0933, 1575, 1600',
      'GA',
      'I',
    ],
  },
};

const SPECIAL =
  'sequence register pays direct cancellation_tc future generate_document_type accrual_tc treasury_interface cash_indicator liquidation_tc redemption_tc balancing_tc document_sign subsidiary_posting start_date'.split(
    ' ',
  );

const recordsOf = (book, table) =>
  (book.startingTables[table] ?? []).map((values) => readRecord(book, tableNamed(table), values));

test('just the printed profiles are marked as published', () => {
  expect(
    oregon.startingTables.tc.filter((record) => record.origin === 'published').map((record) => record.code),
  ).toEqual(Object.keys(PRINTED));
});

test.each(Object.keys(PRINTED))('TC %s matches its printed profile', (code) => {
  const { record } = recordsOf(oregon, 'tc').find((read) => read.record.code === code);
  const { indicators } = compileProfile(oregon, record);
  expect({
    pairs: [1, 2, 3, 4]
      .map((pair) => `${record[`debit${pair}`] ?? ''}/${record[`credit${pair}`] ?? ''}`)
      .join(' '),
    indicators: SCREEN_ROWS.map((row) => row.map((field) => indicators.get(field) ?? '.').join('')).join(' '),
    special: SPECIAL.map((column) => record[column] ?? '.').join(' '),
    files: ['document', 'appropriation', 'agency_budget', 'cash', 'grant', 'project'].map(
      (file) => record[`${file}_postings`] ?? '',
    ),
    limits: ['object_ranges', 'account_ranges', 'document_types', 'batch_types'].map(
      (column) => record[column] ?? '',
    ),
  }).toEqual({ limits: ['', '', '', ''], ...PRINTED[code] });
});

describe.each(BOOKS.map((book) => [book.name, book]))('The %s book', (_, book) => {
  const read = Object.keys(book.startingTables).flatMap((table) =>
    recordsOf(book, table).map((one) => ({ table, ...one })),
  );
  const tables = new Tables().with(
    read.map(({ table, record }) => ({ table, key: recordKey(tableNamed(table), record), record })),
  );

  test('starts with records that pass the tables’ own rules, each once', () => {
    expect(
      read.flatMap(({ table, record, findings }) => [
        ...findings,
        ...relationFindings(tableNamed(table), record, { book, tables }),
      ]),
    ).toEqual([]);
    expect(Object.keys(book.startingTables).flatMap((table) => tables.all(table))).toHaveLength(read.length);
  });

  test('pairs each transfer with a partner of the other sign', () => {
    const lopsided = tables.all('tc').filter(({ code, balancing_tc, document_sign }) => {
      const partner = balancing_tc && tables.get('tc', balancing_tc);
      return partner && (partner.balancing_tc !== code || partner.document_sign === document_sign);
    });
    expect(lopsided).toEqual([]);
  });

  test('offers only TCs that can be keyed on its tags', () => {
    expect(
      book.tags.flatMap((tag) => tag.tcs).filter((code) => tables.get('tc', code)?.keyed !== 'yes'),
    ).toEqual([]);
  });
});
