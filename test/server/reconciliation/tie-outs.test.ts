import { runCycle } from '../../../server/cycle/cycle';
import { openDemo } from '../../../server/demo/open-demo';
import { causesOf } from '../../../server/reconciliation/causes';
import { runTieOuts } from '../../../server/reconciliation/tie-outs';
import { OPERATOR } from '../../../server/site';
import { bookNamed } from '../../../src/books/books';
import { openBooks, ORG } from '../../support/books';
import { commandLine } from '../../support/command-line';
import { atTheEnd, freshLocation, onBothDatabases } from '../../support/databases';
import { run } from '../reports/reading';

/** Each difference, with the description and the share of each line that causes it. */
const differences = (books, period?) =>
  books.read(async (context) => {
    const found = [];
    for (const { id, rows } of (await runTieOuts(context, period)).tie_outs)
      for (const { subject, fund, ledger, other, difference } of rows) {
        if (difference === '0.00') continue;
        const { lines, unexplained } = await causesOf(context, id, { period, subject, fund });
        const causes = lines.map((line) => `${line.description} ${line.difference}`);
        found.push([
          `${id} ${subject} ${fund}: ${ledger} ${other} ${difference}`,
          ...causes,
          ...(unexplained === '0.00' ? [] : [`no line ${unexplained}`]),
        ]);
      }
    return found;
  });
const rowsOf = async (books, id, period?) =>
  (await books.read((context) => runTieOuts(context, period))).tie_outs
    .find((tieOut) => tieOut.id === id)
    .rows.map(({ subject, ledger, other, expected }) => `${subject} ${ledger} ${other} ${expected}`);

const entry = (description, debit, credit, amount, more = {}) => [
  { tc: '598', account: debit, fund: '0001', amount, description, ...more },
  { tc: '599', account: credit, fund: '0001', amount, description },
];

onBothDatabases('tie-outs', (database) => {
  async function cleanBooks() {
    const books = await openBooks({ database, today: '2026-11-20' });
    await books.post([
      { tc: '010', appropriation: '001', amount: '10000' },
      { tc: '211', doc: 'PO1', pca: '10100', object: '201', amount: '1000' },
      { tc: '232', ref_doc: 'PO1', vendor: '1', amount: '400' },
      { tc: '120', doc: 'AR1', fund: '0001', source: '125600', amount: '300' },
      { tc: '141', ref_doc: 'AR1', amount: '120' },
      { tc: '108', doc: 'UC1', fund: '0001', amount: '55' },
      { tc: '536', account: '1313', fund: '0001', source: '125600', amount: '70' },
    ]);
    books.clock.date = '2026-12-21';
    return books;
  }

  test('their report can be had again at an earlier position', async () => {
    const books = await cleanBooks();
    const before = await run(books, 'TIE-OUTS');
    await books.post([{ tc: '141', ref_doc: 'AR1', amount: '5' }, ...entry('Stray', '1313', '8000', '9')]);
    expect((await run(books, 'TIE-OUTS')).heading).toContainEqual(['Result', 'Differences in 1 of 6']);
    expect((await run(books, 'TIE-OUTS', {}, { position: before.position })).rows).toEqual(before.rows);
  });

  test('journal entries to control accounts make differences, until they are put right', async () => {
    const books = await cleanBooks();
    expect(await rowsOf(books, 'documents')).toEqual([
      '1313 250.00 180.00 70.00',
      '3730 -55.00 -55.00 0.00',
      '6150 600.00 600.00 0.00',
    ]);
    expect(await rowsOf(books, 'expenditure')).toEqual(['2026/001 400.00 400.00 0.00']);
    expect(await rowsOf(books, 'encumbrances')).toEqual(['2026/001 600.00 600.00 0.00']);
    await books.post([...entry('Stray', '1313', '8000', '25'), ...entry('Slip', '1313', '8000', '9')]);
    await books.post([
      ...entry('Slip undone', '8000', '1313', '9'),
      ...entry('Charge', '9000', '1110', '60', { appropriation: '001' }),
    ]);
    expect(await differences(books)).toEqual([
      ['documents 1313 0001: 275.00 180.00 25.00', 'Stray 25.00'],
      ['expenditure 2026/001 0001: 460.00 400.00 60.00', 'Charge 60.00'],
    ]);
    expect(await differences(books, 'PM')).toEqual([]);
    expect(await differences(books, '2027/01')).toEqual([
      ['documents 1313 0001: 275.00 180.00 25.00', 'Stray 25.00'],
    ]);

    const run = commandLine(books.location);
    expect(await run('tie-out', '--lines')).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/598 +25\.00 +Stray/),
    });
    expect(await run('tie-out', '--period', 'PM', '--json')).toMatchObject({
      code: 0,
      json: { ties: true, period: '2026/05' },
    });
    expect((await run('tie-out', '--period', 'May')).code).toBe(2);
  });

  test('each of the others can fail', async () => {
    const books = await cleanBooks();
    await books.load({
      account: [{ code: '9997', title: 'Suspense', type: 'clearing' }],
      subsidiary: [{ account: '3114', code: '00440000', title: 'Motor Vehicle Account' }],
      tc: [
        {
          code: '219',
          title: 'Encumber no appropriation',
          debit1: '6150',
          credit1: '5350',
          required: 'fund',
          input: 'doc',
          document_postings: '+01 N 1 1',
        },
      ],
    });
    await books.post([
      ...entry('Named', '3114', '1110', '10', { subsidiary: '00440000' }),
      ...entry('Unnamed', '3114', '1110', '4'),
      ...entry('Payroll', '6201', '1110', '8'),
    ]);
    await books.post(entry('Parked', '9997', '9997', '3'));
    await books.post([{ tc: '219', doc: 'PO2', pca: '10100', amount: '15', description: 'Order' }]);
    await books.load({
      tc: [{ code: '597', title: 'Park', debit1: '9997', credit1: '9998', required: 'fund' }],
    });
    await books.post([{ tc: '597', fund: '0001', amount: '2', description: 'Left' }]);
    expect(await differences(books)).toEqual([
      ['subsidiaries 3114 0001: 14.00 10.00 4.00', 'Unnamed 4.00'],
      ['encumbrances 2026/001 0001: 615.00 600.00 15.00', 'Order 15.00'],
      ['clearing 6201 0001: 8.00 0.00 8.00', 'Payroll 8.00'],
      ['clearing 9997 0001: 2.00 0.00 2.00', 'Left 2.00'],
      ['clearing 9998 0001: -2.00 0.00 -2.00', 'Left -2.00'],
      ['funds  0001: 403.00 411.00 -8.00', 'Payroll -8.00'],
    ]);
  });

  test('a damaged balance is a difference that no line causes', async () => {
    const books = await cleanBooks();
    await books.write(({ store }) =>
      store.db.updateTable('balance').set({ credits: 1n }).where('bucket', '=', '6150').execute(),
    );
    expect((await differences(books))[0]).toEqual([
      'documents 6150 0001: 999.99 600.00 399.99',
      'no line 399.99',
    ]);
  });

  test('Oregon’s accruals and payments tie on both sides of a year’s end', async () => {
    const books = await openBooks({ database, book: 'oregon', today: '2026-06-25' });
    const charge = { pca: '10100', object: '4200' };
    await books.post([{ tc: '012', doc: 'AP1', appropriation: '80100', amount: '9000' }]);
    await books.post([
      { tc: '222', doc: 'VP1', vendor: '1', due_date: '2026-07-01', amount: '500', ...charge },
    ]);
    await books.post([{ tc: '437', doc: 'JV1', amount: '80', ...charge }]);
    books.clock.date = '2026-07-02';
    await runCycle(books.site, { org: ORG, user: 'test' });
    expect(await rowsOf(books, 'expenditure', 'PY')).toEqual(['2027/80100 580.00 500.00 80.00']);
    expect(await rowsOf(books, 'expenditure')).toEqual(['2027/80100 -80.00 0.00 -80.00']);
    expect([await differences(books), await differences(books, 'PY')]).toEqual([[], []]);
  });
});

test.each(['california', 'oregon'])('the %s demo ties, this year and last', async (book) => {
  const site = await openDemo(await freshLocation(), bookNamed(book), {
    today: () => '2026-08-10',
    now: () => new Date('2026-08-10T20:00Z'),
  });
  atTheEnd(() => site.close());
  await runCycle(site, { org: ORG, user: 'test' });
  const books = { read: (work) => site.read({ actor: OPERATOR, org: ORG }, work) };
  expect(await rowsOf(books, 'documents')).not.toEqual([]);
  for (const period of ['CM', 'PM', 'PY']) expect(await differences(books, period)).toEqual([]);
});
