// The same half year in both books: June of one fiscal year, then November and December of the next.
import { openBooks } from '../../support/books';
import { SMALL_TABLES } from '../../support/small-tables';

const voucher = { due_date: '2026-12-21', doc_date: '2026-12-01', invoice: 'INV1', vendor: '1' };

const LINES = {
  california: {
    earn: { tc: '101', fund: '0001', source: '125600' },
    budget: { tc: '010', appropriation: '001' },
    raise: { tc: '011', appropriation: '001' },
    allot: { tc: '040', appropriation: '001' },
    order: { tc: '211', doc: 'PO1', pca: '10100', object: '201', vendor: '1' },
    pay: { tc: '232', ref_doc: 'PO1' },
    claim: { tc: '231', pca: '10200', object: '201', vendor: '2', index: '0060', project: 'SMOKE' },
    bill: { tc: '120', doc: 'AR1', fund: '0044', source: '125600', vendor: '2' },
    collect: { tc: '141', ref_doc: 'AR1' },
    project: { tc: '071', project: 'SMOKE', fund: '0001' },
  },
  oregon: {
    earn: { tc: '190', doc: 'CR1', fund: '1000', object: '0407' },
    budget: { tc: '012', doc: 'AP1', pca: '10100' },
    raise: { tc: '007', doc: 'AP2', pca: '10100' },
    allot: { tc: '002', doc: 'AL1', pca: '10100' },
    order: { tc: '203', doc: 'PO1', pca: '10100', object: '4200', vendor: '1' },
    pay: { tc: '225', modifier: 'P', doc: 'VP1', ref_doc: 'PO1', pca: '10100', object: '4200', ...voucher },
    claim: {
      tc: '222',
      doc: 'VP2',
      pca: '10200',
      object: '4200',
      ...voucher,
      vendor: '2',
      index: '00060',
      project: 'SMOKE',
    },
    bill: { tc: '103', doc: 'AR1', fund: '3400', object: '0407', vendor: '2' },
    collect: { tc: '176', doc: 'CR2', ref_doc: 'AR1' },
    project: { tc: '071', doc: 'PB1', project: 'SMOKE', fund: '1000' },
  },
};

export const lineOf = (book, event, amount, more = {}) => ({ ...LINES[book][event], amount, ...more });

export async function workedBooks(book, database) {
  const books = await openBooks({ book, database, tables: SMALL_TABLES[book] });
  await books.load({ project: [{ code: 'SMOKE', title: 'Smoke monitoring' }] });
  const post = async (date, ...events) => {
    books.clock.date = date;
    for (const [event, amount, more] of events) await books.post([lineOf(book, event, amount, more)]);
  };
  await post('2026-06-15', ['earn', '700', { year: book === 'oregon' ? '2027' : '2025' }]);
  await post(
    '2026-11-10',
    ['budget', '10000'],
    ['allot', '6000'],
    ['project', '900'],
    ['order', '4000'],
    ['bill', '800'],
  );
  await post(
    '2026-12-21',
    ['raise', '500'],
    ['pay', '1500'],
    ['claim', '250'],
    ['collect', '300'],
    ['earn', '50'],
  );
  return books;
}
