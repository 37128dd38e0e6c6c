// Each kind of receipt and receivable, and invoices, under both books.
import { releaseBatch } from '../../../server/batches/release';
import { amendBatch } from '../../../server/batches/revise';
import { submitEntry } from '../../../server/collecting/entries';
import { addInvoice, putInvoiceLines, showInvoice } from '../../../server/collecting/invoices/invoices';
import { listReceivables, showReceivable } from '../../../server/collecting/show-receivables';
import { runCycle } from '../../../server/cycle/cycle';
import { linesOfBatch } from '../../../server/journal/posted-lines';
import { ORG, places, user } from '../../support/books';
import { commandLine, scratchFile } from '../../support/command-line';
import { rows } from '../reports/reading';
import { ARCHIVE_LINES, BOOKS, openOffice, refusedWith } from './support';

describe.each(BOOKS)('receivables in %s', (book) => {
  let office, enter, moves, coded, codes;
  beforeAll(async () => {
    office = await openOffice(book);
    ({ enter, moves, coded, codes } = office);
    await office.post([{ ...codes.budget, amount: '5000' }]);
    await office.post([{ ...codes.spend, amount: '500' }]);
  });
  afterAll(async () => expect(await office.damage()).toEqual([]));

  test('a bill is adjusted, collected in part, and then in full', async () => {
    await moves(() => office.bill('AR1', '1000'), { billed: 1000, revenue: -1000 });
    await moves(() => enter('adjust', { ref_doc: 'AR1', amount: '50' }), { billed: 50, revenue: -50 });
    await moves(() => enter('adjust', { ref_doc: 'ar1', amount: '(150)' }), { billed: -150, revenue: 150 });
    await moves(() => enter('collect', { ref_doc: 'AR1', amount: '$400.00', deposit: '7' }), {
      billed: -400,
      received: 400,
      revenue: 0,
    });
    expect(await refusedWith(enter('collect', { ref_doc: 'AR1', amount: '500.01' }))).toBe('F08 amount');
    expect(await refusedWith(enter('adjust', { ref_doc: 'AR1', amount: '-500.01' }))).toBe('F08 amount');
    await moves(() => enter('collect', { ref_doc: 'AR1' }), { billed: -500, received: 500 });
    expect(await refusedWith(enter('collect', { ref_doc: 'AR1' }))).toBe('F08 amount');
    expect(await refusedWith(enter('collect', { ref_doc: 'AR404' }))).toBe('C05 ref_doc');
    expect(await refusedWith(enter('collect', { ref_doc: 'AR1', amount: '-5' }))).toBe('E08 amount');
  });

  test('a returned check takes cash itself, and the customer owes it again', async () => {
    await moves(() => enter('dishonor-collection', { ref_doc: 'AR1', amount: '400' }), {
      billed: 400,
      cash: -400,
      revenue: 0,
      ...(book === 'oregon' && { received: 0 }),
    });
    expect(await refusedWith(enter('dishonor-collection', { ref_doc: 'AR1', amount: '501' }))).toBe(
      'F08 amount',
    );
    const { activity } = await office.read((context) => showReceivable(context, 'AR1'));
    expect(activity.map(({ what, amount }) => `${what} ${amount}`)).toEqual([
      'Billed 1000.00',
      'Adjustment 50.00',
      'Adjustment -150.00',
      'Payment -400.00',
      'Payment -500.00',
      'Payment returned or reversed 400.00',
    ]);
  });

  test('a write-off is charged to the allowance', async () => {
    await moves(() => enter('allowance', { ...coded, amount: '450' }), { allowance: -450, revenue: 450 });
    await moves(() => enter('write-off', { ref_doc: 'AR1' }), { billed: -400, allowance: 400, revenue: 0 });
    expect(
      await rows(office, 'DAFR9750', { show: 'all' }, 'original adjustments collected written_off balance'),
    ).toEqual(['1000.00 -100.00 500.00 400.00 0.00']);
  });

  test('a check that paid no receivable opens one when it is dishonored', async () => {
    await moves(() => enter('receipt', { ...coded, amount: '80' }), { received: 80, revenue: -80 });
    const returned = { fund: codes.fund, vendor: '2', amount: '80' };
    await moves(() => enter('dishonored-check', returned), { dishonored: 80, cash: -80, revenue: 0 });
    await moves(() => enter('adjust', { ref_doc: 'DC000001', amount: '-5' }), { dishonored: -5, cash: 5 });
    await moves(() => enter('collect', { ref_doc: 'DC000001', amount: '60' }), {
      dishonored: -60,
      received: 60,
    });
    await moves(() => enter('write-off', { ref_doc: 'DC000001' }), { dishonored: -15, allowance: 15 });
  });

  test('unbilled revenue is accrued, and then billed, collected or written off', async () => {
    await moves(() => enter('accrue', { ...coded, amount: '300' }), { unbilled: 300, revenue: -300 });
    await moves(() => enter('bill-unbilled', { ...coded, vendor: '1', amount: '120' }), {
      unbilled: -120,
      billed: 120,
      revenue: 0,
    });
    await moves(() => enter('collect-unbilled', { ...coded, amount: '170' }), {
      unbilled: -170,
      received: 170,
      revenue: 0,
    });
    for (const kind of ['bill-unbilled', 'collect-unbilled', 'write-off-unbilled'])
      expect(await refusedWith(enter(kind, { ...coded, amount: '10.01' }))).toBe('F08 amount');
    await moves(() => enter('write-off-unbilled', { fund: codes.fund, amount: '10' }), {
      unbilled: -10,
      allowance: 10,
      billed: 0,
    });
  });

  test('a refund of expenditure lowers what was spent, once', async () => {
    const spent = () => office.figure('spent', { appropriation: codes.budget.appropriation });
    const refund = { pca: '10100', object: codes.object, vendor: '2' };
    await moves(() => enter('refund', { ...refund, amount: '20' }), { received: 20, spent: -20 });
    await moves(() => enter('bill-refund', { ...refund, doc: 'AR2', amount: '100' }), {
      refund: 100,
      spent: -100,
    });
    await moves(() => enter('adjust', { ref_doc: 'AR2', amount: '-30' }), {
      refund: -30,
      spent: 30,
      revenue: 0,
    });
    expect(await spent()).toBe('410.00');
    await moves(() => enter('collect', { ref_doc: 'AR2' }), { refund: -70, received: 70, spent: 0 });
    expect(await spent()).toBe('410.00');
  });

  test('a receivable of another kind finds its own TCs', async () => {
    const openers = {
      california: { 121: '1312', 126: '1500' },
      oregon: { 101: '0543', 102: '0548', 109: '0501' },
    }[book];
    for (const [tc, account] of Object.entries(openers)) {
      const balance = async () => Number(await office.figure('balance', { account }));
      const [before, ref_doc] = [await balance(), `K${tc}`];
      await office.bill(ref_doc, '100', { tc });
      await enter('adjust', { ref_doc, amount: '10' });
      await moves(() => enter('collect', { ref_doc, amount: '30' }), { received: 30, revenue: 0 });
      expect(await balance()).toBe(before + 80);
      await moves(() => enter('write-off', { ref_doc }), { allowance: 80 });
      expect(await balance()).toBe(before);
    }
  });

  test('deferred revenue waits until it is earned', async () => {
    await moves(() => enter('defer', { fund: codes.fund, amount: '90' }), {
      received: 90,
      deferred: -90,
      revenue: 0,
    });
    await moves(() => enter('earn', { ...coded, amount: '30' }), { received: 0, deferred: 30, revenue: -30 });
    expect(await refusedWith(enter('earn', { ...codes.revenue, pca: '10100', amount: '60.01' }))).toBe(
      'F08 amount',
    );
  });

  test('an unidentified receipt is cleared to revenue and to a receivable, under its own deposit', async () => {
    const receipt = { fund: codes.fund, amount: '250', deposit: '41' };
    await moves(() => enter('unidentified', receipt), { received: 250, unidentified: -250 });
    await office.bill('AR3', '200', { fund: codes.otherFund });
    const waiting = async () =>
      (await office.read(listReceivables)).unidentified.map(({ balance }) => balance);
    await moves(() => enter('identify', { ...coded, ref_doc: 'UR000001', amount: '50' }), {
      received: 0,
      unidentified: 50,
      revenue: -50,
    });
    expect(await waiting()).toEqual(['200.00']);
    const { batch } = await enter('identify', { ref_doc: 'UR000001' }, { receivable: 'AR3' });
    const lines = await office.read(({ store }) => linesOfBatch(store, ORG, batch));
    expect(lines.map(({ fields, amount }) => [fields.deposit, fields.fund, amount])).toEqual([
      ['41', codes.fund, -20000n],
      ['41', codes.otherFund, 20000n],
    ]);
    expect([await waiting(), await office.owed('AR3'), await office.balance('unidentified')]).toEqual([
      [],
      ['0.00', '0.00'],
      '0.00',
    ]);
    expect(await refusedWith(enter('identify', { ...coded, ref_doc: 'UR000001' }))).toBe('C05 ref_doc');
  });

  test('a form’s batch waits for a second person, and two for the whole balance cannot both post', async () => {
    await office.bill('AR4', '60');
    const clerk = office.as(user('clerk', 'prepare'));
    const collect = (who) =>
      who.write((context) => submitEntry(context, { kind: 'collect', fields: { ref_doc: 'AR4' } }));
    const [first, second] = [await collect(clerk), await collect(clerk)];
    expect(first.status).toBe('held');
    expect((await office.write((context) => releaseBatch(context, first.batch))).status).toBe('posted');
    expect(places(await office.write((context) => releaseBatch(context, second.batch)))).toEqual([
      '1 amount F08',
    ]);
    expect(await refusedWith(collect(office.as(user('reader', 'view'))))).toBe('S03');
  });

  describe('invoices', () => {
    const put = (doc, lines) => office.write((context) => putInvoiceLines(context, doc, { lines }));
    const keyed = (doc, amount = '70.75') => [{ ...coded, tc: codes.invoiced, vendor: '1', doc, amount }];
    const release = (batch) => office.write((context) => releaseBatch(context, batch));

    test('example 13: five extensions balance 70.75, and with one missing the batch cannot be released', async () => {
      await put('AR111111', ARCHIVE_LINES.slice(1));
      for (const edit_mode of ['0', '1', '2'])
        expect(places(await office.submit(keyed('AR111111'), { edit_mode }))).toEqual(['2 amount C01']);
      const { batch } = await office.submit(keyed('AR111111'), {}, { action: 'hold' });
      expect((await release(batch)).findings[0].message).toBe(
        'The extensions of invoice AR111111 total 70.00, and its receivable is 70.75.',
      );
      await put('AR111111', ARCHIVE_LINES);
      expect((await release(batch)).status).toBe('posted');
      expect(await office.owed('AR111111')).toEqual(['70.75', '0.00']);
      expect(await refusedWith(put('AR111111', ARCHIVE_LINES.slice(1)))).toBe('C04');
    });

    test('a correction that unbalances a held invoice stops its release', async () => {
      const request = { lines: ARCHIVE_LINES, fields: { ...coded, vendor: '1' } };
      const { batch, doc } = await office
        .as(user('clerk', 'prepare'))
        .write((context) => addInvoice(context, request));
      expect(doc).toBe('AR111112');
      await office.write((context) =>
        amendBatch(context, batch, {
          change: [{ sequence: 1, fields: { ...keyed(doc, '707.50')[0], year: office.year } }],
        }),
      );
      expect(places(await release(batch))).toEqual(['1 amount C01']);
    });

    test('the lines cannot change while the batch waits for the cycle, and suffixes add up', async () => {
      const second = book === 'oregon' ? 'AR5-002' : 'AR5-01';
      await put('AR5', ARCHIVE_LINES);
      await office.post([...keyed('AR5', '50'), ...keyed(second, '20.75')], { edit_mode: '1' });
      expect(await refusedWith(put('AR5', []))).toBe('C04');
      await runCycle(office.site, { org: ORG, user: 'test' });
      await enter('collect', { ref_doc: 'AR5', amount: '60' });
      expect(await rows(office, 'DAFR9800', {}, 'doc status total principal')).toEqual([
        'AR111111 Open 70.75 70.75',
        'AR111112 Not released 70.75 0.00',
        'AR5 Partly paid 70.75 10.75',
      ]);
      expect(await refusedWith(enter('adjust', { ref_doc: 'AR5', amount: '1' }))).toBe('C05 ref_doc');
    });

    test('a refused invoice leaves nothing behind, and a posted receivable takes only lines that fit', async () => {
      expect(await refusedWith(office.invoice(ARCHIVE_LINES, { doc: 'AR6', amount: '70' }))).toBe(
        'C01 amount',
      );
      expect(await refusedWith(office.invoice(ARCHIVE_LINES, { doc: 'AR6', vendor: '' }))).toBe('E80 vendor');
      expect(await refusedWith(office.invoice(ARCHIVE_LINES, { doc: 'AR6' }, 'NONE'))).toBe('C03');
      expect(await refusedWith(office.invoice(ARCHIVE_LINES, { doc: 'AR5' }))).toBe('F06 doc');
      expect((await office.read((context) => showInvoice(context, 'AR6'))).lines).toEqual([]);
      await office.bill('AR6', '70');
      expect(await refusedWith(put('AR6', ARCHIVE_LINES))).toBe('C01');
      expect((await put('AR6', ARCHIVE_LINES.slice(1))).total).toBe('70.00');
    });

    test('a TC that is listed needs an invoice, and an issued invoice takes no more', async () => {
      await office.load({ invoice_tc: [{ code: codes.invoiced }] });
      expect(places(await office.submit(keyed('AR7'), { edit_mode: '0' }))).toEqual(['2 doc C02']);
      expect(places(await office.submit(keyed(book === 'oregon' ? 'AR5-003' : 'AR5-03')))).toEqual([
        '2 doc C04',
      ]);
    });

    test('the command line posts an invoice and a collection once, however often it is run', async () => {
      const fundsheet = commandLine(office.location);
      const file = scratchFile(
        'lines.csv',
        'Description,Qty,Unit price\nLab hours,2.5,$80.00\nPostage,3,0.4567\n',
      );
      const named = Object.entries({ ...coded, vendor: '2' }).map((pair) => pair.join('='));
      const add = async (...more) =>
        (await fundsheet('invoice', 'add', file, ...named, '--json', ...more)).json;
      const first = await add();
      expect([first.amount, first.status]).toEqual(['201.37', 'posted']);
      expect(await add()).toMatchObject({ doc: first.doc, repeated: true });
      expect((await add('--again')).doc).not.toBe(first.doc);
      for (const repeated of [false, true])
        expect(
          (await fundsheet('receivable', 'collect', first.doc, 'amount=100', '--json')).json.repeated,
        ).toBe(repeated);
      expect((await fundsheet('receivable', 'show', first.doc)).stdout).toContain('Principal 101.37');
      expect((await fundsheet('receivable', 'list', 'print')).stdout).toMatch(/County Print Shop.*101\.37/);
      expect((await fundsheet('invoice', 'lines', 'AR8', file)).stdout).toContain('(draft): 2 lines, 201.37');
      await fundsheet('invoice', 'remove', 'AR8');
      expect((await fundsheet('invoice', 'show', 'AR8', '--json')).json.lines).toEqual([]);
      expect((await fundsheet('receivable', 'receipt', 'amont=1')).stderr).toContain('Did you mean amount?');
    });
  });
});

test('example 15: a collection of 1,000 less a fee of 100 leaves a deposit of 900', async () => {
  const office = await openOffice('oregon');
  await office.post([{ ...office.codes.budget, amount: '5000' }]);
  await office.bill('AR1', '1000');
  await office.post([
    { tc: '176', doc: 'CR1', ref_doc: 'AR1', deposit: 'DP1', amount: '1000' },
    { tc: '172', doc: 'CR1-002', pca: '10100', object: '4200', deposit: 'DP1', amount: '100', reverse: 'R' },
  ]);
  expect([
    await office.balance('received'),
    await office.balance('billed'),
    await office.balance('spent'),
  ]).toEqual(['900.00', '0.00', '100.00']);
});
