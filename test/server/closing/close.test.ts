import { closeYear } from '../../../server/closing/close-year';
import { reverseBatch } from '../../../server/batches/reverse';
import { deleteBatch } from '../../../server/batches/delete';
import { undoClose } from '../../../server/closing/undo-close';
import { runTieOuts } from '../../../server/reconciliation/tie-outs';
import { loadTables } from '../../../server/tables/table-store';
import { places, user } from '../../support/books';
import { commandLine } from '../../support/command-line';
import { BOOKS, funding, refusalOf, yearBooks } from './support';

const INDICATORS = {
  100: { reversion: '0' },
  101: { reversion: '1' },
  102: { reversion: '2' },
  109: { reversion: '9' },
};
const number = (rows) => rows.map((row) => row.replace(/^0+/, ''));

describe.each(BOOKS)('Closing a year under %s', (book) => {
  let books, old, next, fund, order, before, reverting, raised;
  const undo = () => books.write((context) => undoClose(context, 'An audit adjustment'));
  const everything = async () => [
    await books
      .rows('G01', 'fund account closing')
      .then((rows) => rows.filter((row) => !row.endsWith(' 0.00'))),
    ...(await Promise.all(Object.keys(INDICATORS).map((code) => books.position(code)))),
    await books.position('102', next),
    await books.rows('D18', 'year doc balance'),
  ];
  const priorYear = () =>
    Promise.all([
      books.rows('G01', 'fund account closing', { period: 'PY', closing: 'before' }),
      books.rows('B04', 'year appropriation budget available', { period: 'PY' }),
      books.rows('D18', 'year doc balance', { period: 'PY' }),
    ]);

  // Each appropriation has a budget of 10,000, of which 3,000 is spent, and an order of 2,000 of which 500 is paid.
  beforeAll(async () => {
    books = await yearBooks(book, INDICATORS);
    ({ old, next, fund } = books);
    order = (code) => `PO000${code}-${books.suffix}`;
    await books.load({
      project: [
        { code: 'DONE01', title: 'Finished', purge: 'yes' },
        { code: 'OPEN01', title: 'Still ordered for', purge: 'yes' },
      ],
    });
    const each = (event, amount, fields) =>
      books.post(Object.keys(INDICATORS).map((code) => books.line(event, amount, fields(code))));
    await each('budget', 10_000, (appropriation) => ({ appropriation }));
    await each('spend', 3000, (pca) => ({ pca }));
    const projects = { 100: 'OPEN01', 101: 'DONE01' };
    await each('order', 2000, (pca) => ({ pca, doc: order(pca), project: projects[pca] ?? '' }));
    await each('pay', 500, (code) => ({ ref_doc: order(code) }));
    await books.enter('request', 250, { pca: '109', doc: 'PR000109' });
    await books.enter('oblige', 700, { pca: '100', doc: 'OB000001' });
    await books.enter('bill', 900, { pca: '101', doc: 'AR000001', doc_date: '2027-01-05' });
    await books.enter('receive', 20_000, { fund });
    await books.enter('advance', 80, { fund, doc: 'RF000001' });
    await books.enter('hold', 45, { fund, doc: 'UC000001' });
    books.clock.date = '2027-08-20';
    await books.set('prior-year-open', 'yes');
    // The new year has already paid 400 on a continuing order, and has an obligation of its own.
    await books.enter('pay', 400, { ref_doc: order(102) });
    raised = await books.enter('adjust', 30, { ref_doc: order(109) });
    await books.enter('adjust', -30, { ref_doc: order(109) });
    await books.enter('oblige', 60, { pca: '100', doc: 'OB000002' });
    reverting = await books.enter('spend', 25, { pca: '101' });
  });

  test('all that stops it is named at once, and nothing posts', async () => {
    const late = await books.post([books.line('spend', 5, { pca: '999' })], { fm: '13', edit_mode: '0' });
    await commandLine(books.location, books.clock.date)('cycle');
    const code = (short) => short.padStart(books.site.facts.book.fields.appropriation.length, '0');
    expect(await refusalOf(books.close())).toEqual([
      `Y12 Batch ${late.batch}, for month ${books.fiscal}/13, is in error suspense.`,
      `Y11 Appropriation ${code('101')} (${old}) is set to revert, but the new year has posted to it: 25.00 spent.`,
      `Y13 Appropriation ${code('102')} is not in the table for ${next}. It is needed for document ${order(102)}, the budget of appropriation ${code('102')} (${old}).`,
      expect.stringMatching(/^Y13 Appropriation 0*109 /),
      `Y13 PCA 00102 is not in the table for ${next}. It is needed for document ${order(102)}.`,
      expect.stringMatching(/^Y13 PCA 00109 /),
    ]);
    expect((await books.preview()).status).toBe('refused');
    expect(await books.rows('CFY010', 'code')).toEqual(['Y12', 'Y11', 'Y13', 'Y13', 'Y13', 'Y13']);
    expect(await books.balance(books.more.equity)).toBe(0);

    await books.write((context) => deleteBatch(context, late.batch));
    await books.write((context) => reverseBatch(context, reverting.batch));
    const { appropriation, pca } = funding(next, fund, { 102: {}, 109: {} });
    await books.load({ appropriation, pca: pca.map((one) => ({ ...one, appropriation: '109' })) });
    expect(await refusalOf(books.close())).toEqual([
      `Y14 PCA 00102 is funded by appropriation ${code('109')} in ${next}, not ${code('102')}. It is needed for document ${order(102)}.`,
    ]);
    await books.load({ pca });
    await books.set('budget-sequence-required', 'yes');
    expect(await refusalOf(books.close())).toEqual([
      expect.stringMatching(`^Y13 Budget sequence 001 is not in the table for ${next}`),
    ]);
    await books.load({ budget_sequence: [{ year: next, code: '001', title: 'Prior year balance' }] });
    expect(await refusalOf(books.close({ acceptChecklist: false }))).toEqual([
      expect.stringMatching(/^Y15 Items .*19/),
    ]);
    const clerk = books.as(user('clerk', 'prepare', 'release'));
    expect(await refusalOf(clerk.write((context) => closeYear(context)))).toEqual([
      expect.stringMatching(/^S03/),
    ]);
  });

  test('the close posts what its preview showed, and only once', async () => {
    const stale = await books.preview();
    expect(await books.rows('CSY046', 'doc message')).toContain(
      `RF000001-${books.suffix} Not rolled, so it stays in ${old}`,
    );
    await books.set('roll-revolving-fund', 'yes');
    await books.set('roll-uncleared-collections', 'yes');
    expect(await refusalOf(books.close({ digest: stale.digest }))).toEqual([expect.stringMatching(/^Q05/)]);

    before = { now: await everything(), priorYear: await priorYear() };
    const preview = await books.preview();
    expect([preview.status, places(preview)]).toEqual(['valid', ['Y15']]);
    expect(await everything()).toEqual(before.now);
    const closed = await books.close({ digest: preview.digest });
    expect(closed).toMatchObject({ status: 'posted', repeated: false, count: preview.count, findings: [] });
    expect(closed.entries).toMatchObject(preview.entries);
    const after = await everything();
    expect(await books.close()).toMatchObject({
      repeated: true,
      batches: closed.batches,
      digest: preview.digest,
    });
    expect(await everything()).toEqual(after);
  });

  test('nominal accounts close to fund balance, under every coding', async () => {
    // 20,000 received and 900 billed, less four times 3,500 spent.
    expect(await books.balance(books.more.equity, { period: 'PY' })).toBe(-6900);
    expect(await books.balance(books.accounts.spent, { period: 'PY' })).toBe(0);
    expect(await books.balance(books.accounts.spent, { period: 'PY', pca: '101' })).toBe(0);
    expect(await books.balance(books.accounts.spent)).toBe(400);
    expect(await books.rows('CFY048', 'account before entries opening')).toEqual(
      expect.arrayContaining([
        `${books.accounts.spent} 14000.00 -14000.00 0.00`,
        `${books.more.equity} 0.00 -6900.00 -6900.00`,
      ]),
    );
    expect(await books.rows('CSY052', 'account opening')).toContain(
      book === 'oregon' ? '0070 -80.00' : '1110 20045.00',
    );
  });

  test('indicator 0 leaves the budget and the encumbrance in their year', async () => {
    expect(await books.position('100')).toEqual([10_000, 3500, 1500, 5000]);
  });

  test('indicator 1 drops the encumbrance, reverts the budget and reclassifies the receivable', async () => {
    expect(await books.position('101')).toEqual([3500, 3500, 0, 0]);
    expect(await books.figure('document', { doc: order(101), what: 'status' })).toBe('closed');
    const { billed, other } = books.accounts;
    expect([await books.balance(billed), await books.balance(other)]).toEqual([0, 900]);
    const reclassified = `AR000001-${books.lastSuffix}`;
    expect(await books.figure('document', { doc: reclassified, what: 'doc_date' })).toBe('2027-01-05');
    expect((await books.check([books.line('collectOther', 900, { ref_doc: reclassified })])).status).toBe(
      'valid',
    );
  });

  test('indicators 2 and 9 move the unspent budget and the encumbrances into the new year', async () => {
    expect(await books.position('102')).toEqual([3900, 3900, 0, 0]);
    expect(await books.position('102', next)).toEqual([6100, 0, 1100, 5000]);
    expect(await books.position('109')).toEqual([3500, 3500, 0, 0]);
    expect(await books.position('109', next, { budget_sequence: '001' })).toEqual([6500, 0, 0, 6500]);
    expect(await books.position('109', next)).toEqual([6500, 0, 1500, 5000]);
    expect(places(await books.write((context) => reverseBatch(context, raised.batch)))).toEqual([
      '2 year Y18',
    ]);
    const paying = (year) => books.check([books.line('pay', 1, { ref_doc: order(102), year })]);
    expect([places(await paying(next)), places(await paying(old))]).toEqual([[], ['2 year F10']]);
    expect(number(await books.rows('CSY045', 'appropriation year tc amount'))).toEqual([
      `100 ${old} _ 6500.00`,
      `101 ${old} 678 6500.00`,
      `102 ${old} 679 6100.00`,
      `102 ${next} 680 6100.00`,
      `109 ${old} 679 6500.00`,
      `109 ${next} 680 6500.00`,
    ]);
    const carried = (year) => [
      `${order(102)} ${year} 1100.00`,
      `${order(109)} ${year} 1500.00`,
      `PR000109-${books.suffix} ${year} 250.00`,
    ];
    expect(await books.rows('CSY050', 'doc year amount')).toEqual(carried(old));
    expect(await books.rows('CSY051', 'doc year amount')).toEqual(carried(next));
  });

  test('the old year’s obligations are dropped, documents roll, and projects are purged', async () => {
    const { obliged, advanced, uncleared } = books.more;
    expect(await books.balance(obliged)).toBe(60);
    const byYear = (account) => Promise.all([old, next].map((year) => books.balance(account, { year })));
    expect([await byYear(advanced), await byYear(uncleared)]).toEqual([
      [0, 80],
      [0, -45],
    ]);
    expect((await books.check([books.line('repay', 80, { ref_doc: 'RF000001', year: next })])).status).toBe(
      'valid',
    );
    expect(await books.rows('CSY054', 'code message')).toEqual([
      'DONE01-00 Purged',
      `OPEN01-00 Kept, since document ${order(100)} is open`,
    ]);
    const projects = (await books.read(loadTables)).all('project');
    expect(projects.map(({ active, purged_on }) => [active, purged_on])).toEqual([
      ['no', '2027-08-20'],
      ['yes', undefined],
    ]);
  });

  test('the prior year reads as it did, everything ties, and nothing more posts to it', async () => {
    expect(await priorYear()).toEqual(before.priorYear);
    for (const period of ['CM', `${books.fiscal}/14`])
      expect((await books.read((context) => runTieOuts(context, period))).ties).toBe(true);
    expect(await books.damage()).toEqual([]);
    const receipt = [books.line('receive', 1, { fund })];
    expect(places(await books.check(receipt, { fm: '13' }))).toEqual(['header.fm EF2']);
    expect(places(await books.check(receipt, { fm: `${books.fiscal}/14` }))).toEqual(['header.fm E12']);
    expect(await refusalOf(books.set('prior-year-open', 'yes'))).toEqual([expect.stringMatching(/^Q03/)]);
    const keyed = await books.enter('receive', 1, { fund });
    const intoClosing = await books.write((context) =>
      reverseBatch(context, keyed.batch, { fm: `${books.fiscal}/14` }),
    );
    expect(places(intoClosing)).toEqual(['2 tc Y17']);
    await books.write((context) => reverseBatch(context, keyed.batch));
  });

  test.each([
    ['adjust', -100, 'F08'],
    ['adjust', 100, 'Y18'],
    ['spend', 5000, 'F01'],
  ])(
    'it cannot be undone while the new year has used what it carried (%s %d)',
    async (event, amount, code) => {
      const fields = event === 'spend' ? { pca: '102' } : { ref_doc: order(102) };
      const { batch } = await books.enter(event, amount, { ...fields, year: next });
      expect(await refusalOf(undo())).toContainEqual(expect.stringMatching(`^${code}`));
      expect((await books.write((context) => reverseBatch(context, batch))).findings).toEqual([]);
    },
  );

  test('undoing it restores every balance, and the year closes again with a late adjustment', async () => {
    expect(await undo()).toMatchObject({ status: 'posted', repeated: false });
    expect(await undo()).toMatchObject({ repeated: true });
    expect(await everything()).toEqual(before.now);
    expect((await books.read(loadTables)).get('project', 'DONE01-00')).toMatchObject({ active: 'yes' });
    expect((await books.check([books.line('pay', 1, { ref_doc: order(101) })])).status).toBe('valid');

    await books.enter('spend', 100, { pca: '109' }, { fm: '13' });
    await books.close();
    expect(await books.balance(books.more.equity)).toBe(-6800);
    expect(await books.position('109', next)).toEqual([6400, 0, 1500, 4900]);
    expect(await books.balance(books.accounts.other)).toBe(900);
    await books.open();
    expect(await refusalOf(undo())).toEqual([expect.stringMatching(/^Y16 .* is final/)]);
    expect(await books.damage()).toEqual([]);
  });
});

describe.each(BOOKS)('Fund types and allotments under %s', (book) => {
  test('a shared fund closes to clearing, a proprietary one to retained earnings, and a missed year in its own month', async () => {
    const books = await yearBooks(book, { 100: {} }, { today: '2025-06-15', year: '2023' });
    await books.load({
      fund: [
        { code: '0240', title: 'Shared', shared: 'yes', type: 'proprietary' },
        { code: '0666', title: 'Service fund', type: 'proprietary' },
      ],
    });
    const receipts = (amount) =>
      books.post(['0240', '0666'].map((fund) => books.line('receive', amount, { fund, year: '2023' })));
    await receipts(5);
    books.clock.date = '2026-06-15';
    await receipts('99999999999.99');
    await receipts('0.02');
    books.clock.date = '2026-07-02';
    const { results, batches } = await books.close();
    const { clearing, retained } = books.more;
    expect(results).toEqual([
      { fund: '0240', account: clearing, amount: '100000000005.01' },
      { fund: '0666', account: retained, amount: '100000000005.01' },
    ]);
    const year = Number(books.fiscal) - 1;
    expect(batches.map(({ month, count }) => `${month} ${count}`)).toEqual([
      `${year - 1}/14 2`,
      `${year}/14 4`,
    ]);
    expect(await books.balance(books.accounts.earned, { period: String(year - 1) })).toBe(0);
    expect(await books.figure('balance', { account: retained })).toBe('-100000000005.01');
  });

  test('allotments follow options 1, 5 and 9, and a deficit is never hidden', async () => {
    const cases = ['0', '1', '2'].flatMap((reversion) =>
      ['1', '5', '9'].map((option) => [
        `1${reversion}${option}`,
        { reversion, allotment_option: option, allotment_control: 'fatal' },
      ]),
    );
    const overspent = { 201: { reversion: '1', control: 'none' }, 209: { reversion: '9', control: 'none' } };
    const books = await yearBooks(book, { ...Object.fromEntries(cases), ...overspent });
    const { old, next, fund } = books;
    const each = (event, amount, fields) =>
      books.post(cases.map(([code]) => books.line(event, amount, fields(code))));
    await each('budget', 10_000, (appropriation) => ({ appropriation }));
    await each('allot', 6000, (appropriation) => ({ appropriation }));
    await each('spend', 1000, (pca) => ({ pca }));
    await each('order', 2000, (pca) => ({ pca, doc: `PO000${pca}` }));
    await books.post(['201', '209'].map((pca) => books.line('spend', 30, { pca })));
    await books.load(funding(next, fund, { ...Object.fromEntries(cases), 209: {} }));
    books.clock.date = '2027-07-10';
    const { findings } = await books.close();

    // Of 6,000 allotted, 5,000 is unspent and 3,000 of that unencumbered.
    const allotted = async (year) => number(await books.rows('A01', 'appropriation allotted', { year }));
    expect(await allotted(old)).toEqual(
      expect.arrayContaining([
        ...['101 3000.00', '105 6000.00', '109 6000.00'],
        ...['111', '115', '119', '121', '125', '129'].map((code) => `${code} 1000.00`),
      ]),
    );
    expect(await allotted(next)).toEqual(
      expect.arrayContaining(['121 2000.00', '125 5000.00', '129 5000.00']),
    );
    expect(number(await books.rows('CSY044', 'appropriation year tc amount')).slice(-3)).toEqual([
      `129 ${old} 695 5000.00`,
      `129 ${next} 696 6000.00`,
      `129 ${next} 657 1000.00`,
    ]);
    expect(await books.position('201')).toEqual([0, 30, 0, -30]);
    expect(await books.position('209', next)).toEqual([-30, 0, 0, -30]);
    expect(findings).toMatchObject([{ code: 'F01', severity: 'warning', overridden: true }]);
    await books.write((context) => undoClose(context, 'To try'));
    expect(await books.position('209')).toEqual([0, 30, 0, -30]);
    expect(await allotted(old)).toContain('129 6000.00');
  });
});
