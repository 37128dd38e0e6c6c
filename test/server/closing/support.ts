// Books for year-end tests, written once for both rule books.
import { closeYear } from '../../../server/closing/close-year';
import { openYear } from '../../../server/closing/open-year';
import { runReport } from '../../../server/reports/run-report';
import { openBooks } from '../../support/books';
import { SMALL_TABLES } from '../../support/small-tables';

/** In both books, the fiscal year that ends on 2027-06-30 ends a funding year too. */
export const CODES = {
  california: {
    fiscal: '2026',
    old: '2026',
    next: '2027',
    fund: '0001',
    suffix: '00',
    lastSuffix: '99',
    marked: { type: '00' },
    accounts: {
      cash: '1110',
      spent: '9000',
      earned: '8000',
      billed: '1313',
      other: '1319',
      encumbered: '6150',
    },
    more: {
      obliged: '6170',
      advanced: '1710',
      uncleared: '3730',
      equity: '5530',
      clearing: '5570',
      retained: '5540',
    },
    events: {
      budget: { tc: '010' },
      allot: { tc: '040' },
      order: { tc: '211', object: '201' },
      request: { tc: '200', object: '201' },
      adjust: { tc: '210' },
      oblige: { tc: '215', object: '201' },
      spend: { tc: '231', object: '201', vendor: '1' },
      accrue: { tc: '527', object: '201', doc: 'AC' },
      pay: { tc: '232', vendor: '1' },
      receive: { tc: '101', source: '125600' },
      bill: { tc: '120', source: '125600', vendor: '2' },
      collect: { tc: '141' },
      collectOther: { tc: '577' },
      advance: { tc: '421', vendor: '1', check: '011-000100' },
      repay: { tc: '430' },
      hold: { tc: '108' },
      estimate: { tc: '536', source: '125600', account: '1314' },
      debit: { tc: '598' },
      credit: { tc: '599' },
    },
  },
  oregon: {
    fiscal: '2027',
    old: '2027',
    next: '2029',
    fund: '1000',
    suffix: '001',
    lastSuffix: '999',
    marked: {},
    accounts: {
      cash: '0065',
      spent: '3501',
      earned: '3100',
      billed: '0501',
      other: '0507',
      encumbered: '2735',
    },
    more: {
      obliged: '2737',
      advanced: '0603',
      uncleared: '1555',
      equity: '3020',
      clearing: '3040',
      retained: '3030',
    },
    events: {
      budget: { tc: '012', doc: 'AP' },
      allot: { tc: '002', doc: 'AL' },
      order: { tc: '203', object: '4200' },
      request: { tc: '200', object: '4200' },
      adjust: { tc: '205', doc: 'EN' },
      oblige: { tc: '215', object: '4200' },
      spend: { tc: '222', doc: 'VP', object: '4200', vendor: '1', due_date: '2035-01-01' },
      accrue: { tc: '222', doc: 'VP', object: '4200', vendor: '1', due_date: '2035-01-01' },
      pay: { tc: '225', doc: 'VP', modifier: 'P', vendor: '1', due_date: '2035-01-01' },
      receive: { tc: '190', doc: 'CR', object: '0407' },
      bill: { tc: '103', object: '0407', vendor: '2' },
      collect: { tc: '176', doc: 'CR' },
      collectOther: { tc: '577', doc: 'CR' },
      advance: { tc: '781', vendor: '1', check: '011-000100' },
      repay: { tc: '150', doc: 'CR' },
      hold: { tc: '151' },
      estimate: { tc: '437', doc: 'JV', object: '4200' },
      debit: { tc: '474', doc: 'JV' },
      credit: { tc: '475', doc: 'JV' },
    },
  },
};

export const BOOKS = Object.keys(CODES);

/** Each appropriation has a PCA of the same number. */
export const funding = (year, fund, appropriations) => ({
  appropriation: Object.entries(appropriations).map(([code, more]) => ({
    year,
    code,
    title: `Item ${code}`,
    fund,
    ...more,
  })),
  pca: Object.keys(appropriations).map((code) => ({
    year,
    code,
    title: `Program ${code}`,
    appropriation: code,
    fund,
  })),
});

export async function yearBooks(
  book,
  appropriations,
  { today = '2027-06-15', database = 'sqlite', year } = {},
) {
  const codes = CODES[book];
  const { fund, object, source = [], vendor } = SMALL_TABLES[book];
  const tables = {
    fund,
    object,
    ...(source.length > 0 && { source }),
    vendor,
    ...funding(year ?? codes.old, codes.fund, appropriations),
  };
  const books = await openBooks({ book, database, today, tables });
  const line = (event, amount, fields = {}) => ({
    year: codes.old,
    ...codes.events[event],
    amount: String(amount),
    ...fields,
  });
  return {
    ...books,
    ...codes,
    line,
    /** One line in a batch of its own, since Oregon's batch types do not mix. */
    enter: (event, amount, fields, header) => books.post([line(event, amount, fields)], header),
    close: (options = {}) =>
      books.write((context) => closeYear(context, { acceptChecklist: true, ...options })),
    preview: () => books.read((context) => closeYear(context, { dryRun: true })),
    open: (options) => books.write((context) => openYear(context, options)),
    /** Budget, spent, encumbered and available. */
    position: (appropriation, year = codes.old, more = {}) =>
      Promise.all(
        ['budget', 'spent', 'encumbered', 'available'].map(async (measure) =>
          Number(await books.figure(measure, { appropriation, year, ...more })),
        ),
      ),
    balance: async (account, more = {}) => Number(await books.figure('balance', { account, ...more })),
    /** The named columns of each row, joined by spaces. */
    async rows(id, names, named = {}) {
      const { columns, rows } = await books.read((context) => runReport(context, { id, arguments: named }));
      const places = names.split(' ').map((name) => columns.findIndex((column) => column.name === name));
      expect(places).not.toContain(-1);
      return rows.map((row) => places.map((place) => row[place] || '_').join(' '));
    },
  };
}

/** The code and message of each finding that the work is refused with. */
export const refusalOf = (work) =>
  work.then(
    () => 'not refused',
    (error) => error.findings?.map(({ code, message }) => `${code} ${message}`) ?? Promise.reject(error),
  );
