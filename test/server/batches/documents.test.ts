import { reverseBatch } from '../../../server/batches/reverse';
import { showBatch } from '../../../server/batches/show';
import { openBooks, places } from '../../support/books';
import { onBothDatabases } from '../../support/databases';

const coded = { pca: '10100', object: '201', vendor: '1' };
const order = (amount, more = {}) => ({ tc: '211', doc: 'PO1', ...coded, amount, ...more });
const payment = (amount, more = {}) => ({ tc: '232', ref_doc: 'PO1', amount, ...more });
const voucher = (doc, amount, more = {}) => ({
  tc: '222',
  doc,
  pca: '10100',
  object: '4200',
  vendor: '1',
  due_date: '2026-12-31',
  amount,
  ...more,
});

onBothDatabases('The document file', (database) => {
  async function funded(book = 'california') {
    const books = await openBooks({ database, book });
    await books.post([
      book === 'oregon'
        ? { tc: '012', doc: 'AP', pca: '10100', amount: '10000' }
        : { tc: '010', appropriation: '001', amount: '10000' },
    ]);
    const document = (doc, ...list) =>
      Promise.all(list.map((what) => books.figure('document', { doc, what })));
    return { ...books, document };
  }

  test('a document must exist once, be of the right kind, and hold enough', async () => {
    const books = await funded();
    await books.post([order('100'), { tc: '120', doc: 'AR1', fund: '0001', source: '125600', amount: '50' }]);
    const refused = await books.check([
      order('5'),
      payment('5', { ref_doc: 'PO9' }),
      { tc: '141', ref_doc: 'PO1', amount: '5' },
      { tc: '212', ref_doc: 'PO1', amount: '100.01' },
      { tc: '141', ref_doc: 'AR1', amount: '50.01' },
      payment('-1'),
      payment('5', { pca: '20100' }),
      { tc: '210', ref_doc: 'PO1', object: '382', amount: '5' },
    ]);
    expect(places(refused)).toEqual([
      '2 doc F06',
      '3 ref_doc F05',
      '4 ref_doc F05',
      '5 amount F08',
      '6 amount F08',
      '7 amount F08',
      '8 pca F10',
      '9 object F10',
    ]);
  });

  test('C closes a document and A reopens it, and F leaves a receivable’s balance', async () => {
    const books = await funded();
    await books.post([
      order('100'),
      payment('10', { modifier: 'C' }),
      { tc: '120', doc: 'AR1', fund: '0001', source: '125600', amount: '50' },
      { tc: '141', ref_doc: 'AR1', amount: '20', modifier: 'F' },
    ]);
    expect(await books.document('PO1', 'balance', 'status')).toEqual(['90.00', 'closed']);
    expect(await books.document('AR1', 'balance', 'status')).toEqual(['30.00', 'closed']);
    await books.post([payment('10', { modifier: 'A' }), payment('10', { modifier: 'P' })]);
    expect(await books.document('PO1', 'balance', 'status')).toEqual(['70.00', 'open']);
  });

  test('F on a decrease cannot close an order and leave its money encumbered', async () => {
    const books = await funded();
    const decrease = (amount) => ({ tc: '212', ref_doc: 'PO1', modifier: 'F', amount });
    await books.post([order('400')]);
    expect(places(await books.submit([decrease('100')]))).toEqual(['2 modifier F12']);
    await books.post([decrease('400')]);
    expect(await books.document('PO1', 'balance', 'status')).toEqual(['0.00', 'closed']);
  });

  test('a document keyed as PO-12 keeps that number', async () => {
    const books = await funded();
    await books.post([order('400', { doc: 'PO-12' }), payment('100', { ref_doc: 'PO-12' })]);
    expect(await books.document('PO-12', 'balance')).toEqual(['300.00']);
  });

  test('text that would not be stored as it is hashed is refused', async () => {
    const books = await funded();
    expect(places(await books.submit([order('1', { description: 'Cut \ud83d' })]))).toEqual([
      '2 description T06',
    ]);
    await books.post([order('1', { description: 'Whole \ud83d\ude00' })]);
    expect(await books.damage()).toEqual([]);
  });

  test('a PCA’s split applies when the index supplies the PCA', async () => {
    const books = await funded();
    await books.load({
      recurring: ['10100', '10200'].map((pca, place) => ({
        code: 'HALF',
        title: 'Halves',
        line: String(place + 1),
        type: 'split',
        percent: '50',
        pca,
      })),
      pca: [{ year: '2026', code: '10100', rti: 'HALF' }],
      index: [{ year: '2026', code: '0060', pca: '10100' }],
    });
    await books.post([{ tc: '231', index: '60', object: '201', vendor: '1', amount: '80' }]);
    expect(await books.figure('spent', { appropriation: '001', pca: '10200' })).toBe('40.00');
  });

  test('a payment coded to another object and PCA liquidates the order’s own coding', async () => {
    const books = await funded();
    await books.post([order('100'), payment('40', { pca: '10200', object: '382' })]);
    const figure = (measure, pca) => books.figure(measure, { appropriation: '001', pca });
    expect(
      await Promise.all([
        figure('encumbered', '10100'),
        figure('encumbered', '10200'),
        figure('spent', '10200'),
      ]),
    ).toEqual(['60.00', '0.00', '40.00']);
    expect(await books.damage()).toEqual([]);
  });

  test('taking back part of an overpayment restores only what had been liquidated', async () => {
    const books = await funded();
    await books.post([order('1000'), payment('1200'), payment('-200')]);
    expect(await books.document('PO1', 'balance', 'payments')).toEqual(['0.00', '1000.00']);
    await books.post([payment('-300')]);
    expect(await books.document('PO1', 'balance', 'payments')).toEqual(['300.00', '700.00']);
  });

  test('reversing either of two payments that overpaid an order leaves what the other does not cover', async () => {
    const books = await funded();
    await books.post([order('1000')]);
    const [first, second] = [await books.post([payment('600')]), await books.post([payment('600')])];
    await books.write((context) => reverseBatch(context, first.batch));
    expect(await books.document('PO1', 'balance')).toEqual(['400.00']);
    await books.write((context) => reverseBatch(context, second.batch));
    expect([await books.document('PO1', 'balance'), await books.damage()]).toEqual([['1000.00'], []]);
  });

  test('a requisition becomes an order, and only the order lowers what is available', async () => {
    const books = await funded();
    await books.post([{ tc: '200', doc: 'RQ1', ...coded, amount: '500' }]);
    expect(await books.figure('available', { appropriation: '001' })).toBe('10000.00');
    await books.post([{ tc: '204', doc: 'PO1', ref_doc: 'RQ1', modifier: 'F', amount: '450' }]);
    expect([
      await books.document('RQ1', 'balance', 'status'),
      await books.document('PO1', 'balance', 'status'),
    ]).toEqual([
      ['0.00', 'closed'],
      ['450.00', 'open'],
    ]);
    expect(await books.figure('available', { appropriation: '001' })).toBe('9550.00');
  });

  test('an advance is repaid against its document', async () => {
    const books = await funded();
    await books.post([
      { tc: '421', doc: '420-2233-12', fund: '0001', vendor: '1', amount: '218.25' },
      { tc: '430', ref_doc: '420-2233-12', amount: '18.25' },
    ]);
    expect([
      await books.document('420-2233-12', 'balance'),
      await books.figure('balance', { account: '1710' }),
    ]).toEqual([['200.00'], '200.00']);
  });

  test('a later change to a TC or a PCA rewrites no history', async () => {
    const books = await funded();
    await books.post([order('100'), { tc: '231', ...coded, amount: '10' }]);
    await books.load({
      tc: [{ code: '231', credit1: '3010' }],
      pca: [{ year: '2026', code: '10100', appropriation: '044', fund: '0044' }],
    });
    await books.post([payment('40')]);
    expect([
      await books.figure('balance', { account: '3021', fund: '0001' }),
      await books.figure('spent', { appropriation: '001' }),
    ]).toEqual(['-50.00', '50.00']);
    expect(await books.damage()).toEqual([]);
  });

  test('a TC can generate another with it', async () => {
    const books = await funded();
    await books.load({ tc: [{ code: '101', generate_tc: '170' }] });
    await books.post([{ tc: '101', fund: '0001', source: '125600', amount: '25' }]);
    expect(
      await Promise.all(['1110', '1140', '8000'].map((account) => books.figure('balance', { account }))),
    ).toEqual(['0.00', '25.00', '-25.00']);
  });

  test('the same vendor, invoice and amount is a warning, in a batch or after it', async () => {
    const books = await funded();
    const invoice = { tc: '231', ...coded, invoice: 'a-1', amount: '10' };
    const first = await books.post([invoice, { ...invoice, amount: '11' }, invoice]);
    expect(first).toMatchObject({
      status: 'posted',
      findings: [{ code: 'W01', severity: 'warning', row: 4 }],
    });
    expect((await books.check([{ ...invoice, invoice: 'A-1' }])).findings[0].message).toContain(
      `transaction ${first.batch}-00003`,
    );
  });

  test('a row that a batch holds cannot be submitted again', async () => {
    const books = await funded();
    const row = { rowId: 'r1', tc: '231', ...coded, amount: '10' };
    expect(places(await books.submit([row, row]))).toEqual(['3 E21']);
    await books.post([row]);
    expect(places(await books.submit([{ ...row, amount: '11' }]))).toEqual(['2 E21']);
  });

  test('a type alone takes the next document number, and a transfer’s sides share one', async () => {
    const books = await funded('oregon');
    const docs = async (lines) => {
      const { batch } = await books.post(lines);
      return (await books.read((context) => showBatch(context, batch))).lines.map((line) => line.fields.doc);
    };
    await books.post([voucher('VP000040', '1')]);
    expect(await docs([voucher('VP', '1'), voucher('VP-002', '1'), voucher('vp', '1')])).toEqual([
      'VP000041-001',
      'VP000041-002',
      'VP000042-001',
    ]);
    const sides = [
      { tc: '415', doc: 'BT', pca: '10100', object: '4200', vendor: '1', amount: '5' },
      { tc: '416', doc: 'BT', pca: '10200', object: '4200', amount: '5' },
    ];
    expect(await docs([...sides, ...sides])).toEqual([
      'BT000001-001',
      'BT000001-002',
      'BT000002-001',
      'BT000002-002',
    ]);
  });

  test('a document’s lines must add up to its document amount', async () => {
    const books = await funded('oregon');
    const lines = (number, total, ...amounts) =>
      amounts.map((amount, place) => voucher(`${number}-00${place + 1}`, amount, { doc_amount: total }));
    const result = await books.check([
      ...lines('VP000001', '600', '100', '200', '300'),
      ...lines('VP000002', '75', '75'),
      ...lines('VP000003', '250', '150', '100', '100'),
    ]);
    expect(result.findings).toMatchObject([
      {
        code: 'B03',
        row: 6,
        message: 'The lines of document VP000003 total 350.00, and its document amount is 250.00.',
      },
    ]);
  });

  test('a batch of ten lines balances against its header', async () => {
    const books = await funded('oregon');
    const lines = ['200', '25', '100', '1000', '50', '25', '15', '10', '125', '300'].map((amount) =>
      voucher('VP', amount),
    );
    expect(places(await books.check(lines, { count: '9', amount: '1,805.00' }))).toEqual([
      'header.count B01',
      'header.amount B02',
    ]);
    expect(await books.submit(lines, { count: '10', amount: '1,850.00', number: '2' })).toMatchObject({
      batch: '20261221-4-002',
      status: 'posted',
      count: 10,
      amount: '1850.00',
    });
    expect(places(await books.submit(lines, { number: '002' }))).toEqual(['header.number B04']);
  });

  test('journal lines must leave the clearing account at zero in each fund', async () => {
    const books = await funded();
    const entry = (creditFund) => [
      { tc: '598', fund: '0001', account: '1110', amount: '10' },
      { tc: '599', fund: creditFund, account: '5530', amount: '10' },
    ];
    expect(places(await books.check(entry('0044')))).toEqual(['2 amount B05', '3 amount B05']);
    expect(places(await books.check(entry('0001')))).toEqual([]);
  });
});
