import fc from 'fast-check';
import { loadTables } from '../../../server/tables/table-store';
import { bookNamed } from '../../../src/books/books';
import { findingText } from '../../../src/edits/finding';
import { checkKeyed } from '../../../src/posting/check-keyed';
import { DocumentFile } from '../../../src/posting/documents';
import { withDefaults } from '../../../src/tables/settings';
import { LiveCheck } from '../../../taskpane/keying/live-check';
import { keyed, openBooks, ORG } from '../../support/books';

const book = bookNamed('california');
const coding = { pca: '10100', object: '201', vendor: '0000000001-00' };
const claim = (amount, more = {}) => ({ tc: '231', ...coding, amount, ...more });
let cached;

beforeAll(async () => {
  const tables = await (await openBooks()).read(loadTables);
  cached = {
    code: ORG,
    today: '2026-12-21',
    settings: withDefaults({}),
    tables,
    documents: new DocumentFile(),
  };
});

test('an edit re-edits its own row, and the rows that share its document', async () => {
  const live = new LiveCheck(book);
  const lines = [
    { tc: '211', ...coding, doc: 'PO000001-00', amount: '50.00' },
    ...Array.from({ length: 900 }, (_, place) => claim(`${place + 1}.00`)),
    { tc: '232', ref_doc: 'PO000001-00', amount: '20.00' },
  ];
  const run = () => live.run(cached, {}, keyed(lines, '2026'));
  expect(await run()).toMatchObject({ editedRows: 902, findings: [] });
  lines[500] = claim('1.00', { pca: '10199' });
  expect(await run()).toMatchObject({ editedRows: 1, findings: [{ row: 502, code: 'E65' }] });
  lines[0] = { ...lines[0], doc: 'PO000002-00' };
  const { editedRows, findings } = await run();
  expect(editedRows).toBe(2);
  expect(findings).toContainEqual(expect.objectContaining({ row: 903, code: 'F05' }));
});

test('after any run of edits, it finds what checking the whole batch finds', async () => {
  const amount = fc.constantFrom('10.00', '20.00', '-10.00', 'abc');
  const doc = fc.constantFrom('PO000001-00', 'PO000002-00');
  const anyLine = fc.oneof(
    fc.tuple(amount, fc.constantFrom('A', 'B')).map(([amount, invoice]) => claim(amount, { invoice })),
    fc.record({ amount, doc }).map((more) => ({ tc: '211', ...coding, ...more })),
    fc.record({ amount, doc, doc_amount: amount }).map((more) => claim('', more)),
    fc.record({ tc: fc.constant('232'), amount, ref_doc: doc, modifier: fc.constantFrom('F', 'P') }),
    fc.record({
      tc: fc.constantFrom('598', '599'),
      amount,
      fund: fc.constant('0001'),
      account: fc.constant('1110'),
    }),
    fc.constant(undefined),
  );
  const edits = fc.array(fc.tuple(fc.nat(5), anyLine), { maxLength: 20, size: 'max' });
  await fc.assert(
    fc.asyncProperty(edits, async (steps) => {
      const [live, rows] = [new LiveCheck(book), []];
      for (const [row, fields] of steps) {
        rows[row] = fields && { row: row + 2, fields: { year: '2026', ...fields } };
        const [header, lines] = [{ count: '3', amount: '40.00' }, rows.filter(Boolean)];
        const [quick, whole] = [
          await live.run(cached, header, lines),
          checkKeyed(book, cached.today, cached, header, lines),
        ];
        expect(quick.findings.map(findingText).sort()).toEqual(whole.findings.map(findingText).sort());
        expect(quick.totals).toEqual(whole.totals);
      }
    }),
  );
});

test('a long check can be cancelled', async () => {
  const cancelled = new AbortController();
  const lines = keyed(Array(2000).fill(claim('1.00')), '2026');
  const transfer = { signal: cancelled.signal, onProgress: () => cancelled.abort(new Error('Cancelled')) };
  await expect(new LiveCheck(book).run(cached, {}, lines, transfer)).rejects.toThrow('Cancelled');
});
