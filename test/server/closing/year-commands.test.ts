// The worked examples, the checklist and the year-end report, from the command line.
import { reverseBatch } from '../../../server/batches/reverse';
import { california } from '../../../src/books/california/book';
import { readControllerSheet } from '../../../src/closing/controller-sheet';
import { places } from '../../support/books';
import { commandLine, scratchFile } from '../../support/command-line';
import { BOOKS, refusalOf, yearBooks } from './support';

const journal = (books, fund, debit, credit, amount, fields = {}) => [
  books.line('debit', amount, { fund, account: debit, ...fields }),
  books.line('credit', amount, { fund, account: credit, ...fields }),
];

test('example 18: fund 0298 closes by TCs 596 and 595, and 5530 is debited 4,001,670.32', async () => {
  const books = await yearBooks('california', { 100: {} });
  await books.load({ fund: [{ code: '0298', title: 'Financial Institutions Fund' }] });
  await books.post([
    ...journal(books, '0298', '1140', '8000', '13824858.16'),
    ...journal(books, '0298', '1140', '8100', '363418.08'),
    ...journal(books, '0298', '9000', '1140', '16189946.56'),
    ...journal(books, '0298', '9812', '1140', '2000000.00'),
  ]);
  const fundsheet = commandLine(books.location, '2027-08-21');
  const preview = await fundsheet('year', 'close', '--dry-run');
  expect(preview.code).toBe(0);
  expect(preview.stdout).toMatch(/2026\/14 +596 +2026 +0298 +8000 +13,824,858.16/);
  expect(preview.stdout).toContain('Fund 0298: account 5530 is debited  4,001,670.32');
  expect((await fundsheet('year', 'close')).code).toBe(1);
  expect((await fundsheet('year', 'open')).code).toBe(1);

  const { json } = await fundsheet('year', 'close', '--accept-checklist', '--json');
  expect(json.entries.map(({ tc, account, amount }) => [tc, account, amount])).toEqual([
    ['596', '8000', '13824858.16'],
    ['596', '8100', '363418.08'],
    ['595', '9000', '16189946.56'],
    ['595', '9812', '2000000.00'],
  ]);
  expect(json.batches).toMatchObject([{ batch: '20270821-YT-001', count: 4 }]);
  const query = async (...words) => (await fundsheet('query', 'balance', ...words)).stdout.trim();
  expect(await query('account=5530', 'fund=0298')).toBe('4001670.32');
  expect(await query('account=9000', 'period=PY')).toBe('0.00');
  expect(await query('account=9000', 'period=PY', 'closing=before')).toBe('16189946.56');
  expect((await fundsheet('report', 'CFY047')).stdout).toMatch(
    /Total fund 0298 +18,189,946.56 +14,188,276.24 +4,001,670.32/,
  );
  expect((await fundsheet('report', 'YEC', '--format', 'csv')).stdout).toMatch(
    /19\. .*,Signed,\(operator\),.*Accepted at the close/,
  );
  expect((await fundsheet('year', 'status')).stdout).toMatch(
    /Done +Close 2026 \(C\) +By \(operator\) on 2027-08-21.\nNext +Review/,
  );
  expect((await fundsheet('year', 'undo', '--reason', 'Audit')).stdout).toContain(
    'The close of 2026 is undone: 4 lines posted.',
  );
  expect(await query('account=5530')).toBe('0.00');
});

test('exhibit VI-6: a shared fund’s treasury cash closes too, where that is chosen', async () => {
  const books = await yearBooks('california', { 100: {} });
  await books.load({ fund: [{ code: '0240', title: 'Shared', shared: 'yes' }] });
  await books.post(['0240', '0044'].flatMap((fund) => journal(books, fund, '1140', '9811', '4700000')));
  books.clock.date = '2027-08-21';
  const closing = () => books.rows('CFY047', 'fund tc account');
  expect(await closing()).toEqual(['0044 596 9811', '0240 502 9811']);
  await books.set('close-shared-cash', 'yes');
  await books.close();
  expect(await closing()).toEqual(['0044 596 9811', '0240 501 1140', '0240 502 9811']);
  expect([await books.balance('1140', { fund: '0240' }), await books.balance('5570')]).toEqual([0, 0]);
  expect(await books.balance('1140', { fund: '0044' })).toBe(4_700_000);
});

test('example 19: three month 13 batches reverse as AN001 to AN003, 9 lines for 4,967,113.64', async () => {
  const books = await yearBooks('california', { 100: { control: 'none' } }, { today: '2027-07-20' });
  await books.set('prior-year-open', 'yes');
  const accrue = (number, amounts) =>
    books.post(
      amounts.map((amount, place) =>
        books.line('accrue', amount, { pca: '100', doc: `${number}-0${place}` }),
      ),
      { fm: '13', type: '00', number },
    );
  await accrue('A01', ['990.71']);
  await accrue('A02', ['5230.12', '15628.00', '1775.21']);
  await accrue('B01', ['77']);
  const sides = [
    ['debit', '105.64'],
    ['credit', '105.64'],
    ['debit', '1474030.78'],
    ['debit', '997608.38'],
    ['credit', '2471639.16'],
  ];
  await books.post(
    sides.map(([side, amount]) =>
      books.line(side, amount, { fund: '0001', account: side === 'debit' ? '1140' : '3114' }),
    ),
    { fm: '13', type: '00', number: 'A03' },
  );
  await books.set('prior-month-open', 'yes');
  const fundsheet = commandLine(books.location, '2027-08-02');
  expect((await fundsheet('report', 'Y01')).stdout).toMatch(/\nTotal +9 +4,967,113.64/);
  await fundsheet('year', 'close', '--accept-checklist');
  const batches = [
    { batch: '20270802-AN-001', month: '2027/01', count: 1, amount: '990.71' },
    { batch: '20270802-AN-002', month: '2027/01', count: 3, amount: '22633.33' },
    { batch: '20270802-AN-003', month: '2027/01', count: 5, amount: '4943489.60' },
  ];
  expect((await fundsheet('year', 'open', '--dry-run', '--json')).json).toMatchObject({
    status: 'valid',
    batches,
  });
  expect((await fundsheet('year', 'open', '--json')).json).toMatchObject({
    status: 'posted',
    count: 9,
    batches,
  });
  expect((await fundsheet('year', 'open', '--json')).json).toMatchObject({ repeated: true, batches });
  expect((await fundsheet('batch', 'show', '20270802-AN-003', '--json')).stdout).toContain(
    '"amount":"4943489.60"',
  );
  expect((await fundsheet('report', 'CFY061')).stdout).toMatch(/\nTotal +9 +4,967,113.64/);
  expect([await books.balance('3010', { period: '2027/01' }), await books.balance('3114')]).toEqual([-77, 0]);
  expect(await books.balance('3010', { period: 'PY' })).toBe(-23_701.04);
  expect((await fundsheet('year', 'status', '--json')).json).toMatchObject({
    indicator: 'X',
    month_13_open: false,
  });
});

test.each(BOOKS)(
  'under %s, the opening reverses each accrual once, and names one that has been collected',
  async (book) => {
    const books = await yearBooks(book, { 100: {} }, { today: '2027-09-09' });
    const { fund, marked } = books;
    await books.set('prior-year-open', 'yes');
    const bill = (number, amount) =>
      books.enter('bill', amount, { fund, doc: `AR000${number}` }, { ...marked, fm: '13', number });
    const [, byHand, collected] = [await bill('A01', 100), await bill('A02', 20), await bill('A03', 3)];
    await books.enter('estimate', 4000, { fund }, { ...marked, fm: '13', number: 'A04' });
    await books.write((context) => reverseBatch(context, byHand.batch));
    await books.enter('collect', 1, { ref_doc: 'AR000A03' });
    expect(await refusalOf(books.open())).toEqual([`Y16 Fiscal year ${books.fiscal} has not been closed.`]);
    await books.close();

    const { batches, findings } = await books.open();
    const month = `${Number(books.fiscal) + 1}/03`;
    expect(batches).toMatchObject([
      { month, amount: '100.00' },
      { month, amount: '4000.00' },
    ]);
    expect(findings).toMatchObject([
      { code: 'Y19', message: expect.stringContaining(`${collected.batch}-00001: Not reversed`) },
    ]);
    expect(await books.balance(books.accounts.billed)).toBe(2);
    expect(await books.balance({ california: '1314', oregon: '1215' }[book])).toBe(0);
    expect((await commandLine(books.location, '2027-09-09')('cycle')).stdout).not.toContain('4,000.00');
    expect(await books.damage()).toEqual([]);
  },
);

describe('The checklist and the year-end report', () => {
  let books, fundsheet;
  const items = async () =>
    Object.fromEntries(
      (await fundsheet('year', 'checklist', '--json')).json.items.map((item) => [item.id, item]),
    );
  const withStatus = (all, wanted) =>
    Object.keys(all)
      .filter((id) => all[id].status === wanted)
      .map(Number);
  const edits = ({ json }) =>
    json.funds.flatMap(({ fund, edits: own }) =>
      own.map(({ subject, message }) => `${fund} ${subject}: ${message}`),
    );

  beforeAll(async () => {
    books = await yearBooks('california', {
      100: { reference: '001' },
      101: { reversion: '1', reference: '001' },
      102: { reversion: '2' },
      103: { control: 'none', reference: '003' },
    });
    fundsheet = commandLine(books.location, '2027-08-20');
  });

  test('empty books pass all that is computed', async () => {
    const all = await items();
    expect([withStatus(all, 'failed'), withStatus(all, 'unsigned')]).toEqual([[], [15, 17, 19, 23]]);
  });

  test('each computed item fails for its own cause, and links to it', async () => {
    const { line, enter, fund } = books;
    await books.post(['100', '101', '102'].map((appropriation) => line('budget', 1000, { appropriation })));
    await books.post([
      line('spend', 300, { pca: '100' }),
      line('accrue', 40, { pca: '101' }),
      line('bill', 9, { pca: '101', doc: 'AR000001' }),
      line('order', 50, { pca: '102', doc: 'PO000001' }),
      line('order', 7, { pca: '103', doc: 'PO000002', fund_source: 'R' }),
      line('receive', 5, { fund, method: '2' }),
      ...journal(books, fund, '6297', '1110', 11, { pca: '101' }),
      ...journal(books, fund, '6201', '1313', 12),
      ...journal(books, fund, '9000', '3114', 13),
    ]);
    await books.load({
      subsidiary: [{ account: '3114', code: '07770000', title: 'A fund that is not in the table' }],
      account: [{ code: '3114', subsidiary_required: 'yes' }],
      vendor: [
        {
          code: 'AAAAAAAAAA-10',
          type: '3',
          name: 'Accounting Office',
          address1: 'Chief Accountant',
          city: 'Sacramento',
        },
      ],
    });
    await books.post([
      line('debit', 14, { fund, account: '1140' }),
      line('credit', 14, { fund, account: '3114', subsidiary: '07770000' }),
    ]);
    await books.set('budget-sequence-required', 'yes');
    books.clock.date = '2027-08-20';
    await books.set('prior-year-open', 'yes');
    await enter('spend', 1, { pca: '101' });
    await enter('accrue', 2, { pca: '100' }, { fm: '13', type: '00', number: 'A01' });
    await books.submit([line('receive', 3, { fund })], { fm: '13' }, { action: 'hold' });
    await enter('receive', 4, { fund }, { fm: '13', edit_mode: '1' });

    const all = await items();
    // No batch can leave system clearing a balance.
    expect(withStatus(all, 'passed')).toEqual([2, 24]);
    expect(withStatus(all, 'unsigned')).toEqual([9, 12, 13, 15, 17, 18, 19]);
    const amounts = (id) => all[id].links.map(({ amount }) => amount).join(' ');
    expect([1, 3, 4, 5, 6, 7, 9, 10, 11, 13, 16, 18, 21, 22].map(amounts)).toEqual([
      ...['11.00', '12.00', '-300.00', '-5.00', '11.00', '40.00 -11.00', '9.00'],
      ...['-12.00', '-13.00', '50.00', '4.00', '2.00', '3.00', '13.00 -23.00'],
    ]);
    for (const { screen, params } of Object.values(all).flatMap(({ links }) => links)) {
      if (screen !== 'report') continue;
      const { id, ...named } = params;
      expect(
        (await fundsheet('report', id, ...Object.entries(named).map((pair) => pair.join('=')))).stderr,
      ).toBe('');
    }
  });

  test('a signature names its signer, lapses when the year changes, and cannot settle a stop', async () => {
    const signed = await fundsheet('year', 'sign', '4', '19', '--by', 'Chief Accountant', '--note', 'Seen.');
    expect(signed.stdout).toMatch(
      /Signed +4\. .*\n +It fails, and was signed off as it is. Seen.\n +Signed by Chief Accountant, through \(operator\)/,
    );
    expect([
      (await fundsheet('year', 'sign', '8')).code,
      (await fundsheet('year', 'sign', '99')).code,
    ]).not.toContain(0);
    await fundsheet('year', 'sign', '4', '--withdraw');
    await books.enter('receive', 1, { fund: '0044' });
    expect(withStatus(await items(), 'signed')).toEqual([19]);
    await books.enter('receive', 1, { fund: '0044' }, { fm: '13' });
    expect((await items())[19]).toMatchObject({
      status: 'unsigned',
      detail: expect.stringContaining('have changed since'),
    });
  });

  test('DB3 makes each edit, and reconciles the controller’s cash basis with the accruals', async () => {
    const file = scratchFile(
      'sco.csv',
      'Agency reconciliation\nFund,Title,FFY,Appn,Budget,Disbursed\n1,Support,26,100,"1,000.00",0\n1,Pilot,26,101,1000,0.01\n1,Gone,26,555,60,\n1,Cash,,,20,6\nTotal,,,,2080,6.01\n',
    );
    expect(edits(await fundsheet('year', 'controller', file, '--json'))).toEqual([
      '0001 Account 1110: Cash has a credit balance.',
      '0001 Account 3114: The account needs a subsidiary.',
      '0001 Account 3114: Subsidiary 07770000 does not start with a fund.',
      '0001 Account 6297: Cost allocation clearing must be reclassified as due from or to other funds.',
      '0001 Appropriation 101 (2026): Out of balance by -0.01.',
      '0001 Appropriation 101 (2026): It reverts, so it may have no accruals.',
      '0001 Appropriation 102 (2026): The books have it, and the controller’s balances do not.',
      '0001 Appropriation 103 (2026): The books have it, and the controller’s balances do not.',
      '0001 Appropriation 103 (2026): Overspent by 7.00.',
      '0001 Appropriation 103 (2026): Encumbrances funded by reimbursements exceed the accrued reimbursements by 7.00.',
      '0001 Appropriation 555 (2026): The controller’s balances have it, and the books do not.',
    ]);
    const reconciled = await books.rows('DB3', 'appropriation controller accruals adjusted books');
    expect(reconciled.slice(0, 2)).toEqual(['_ 14.00 0.00 14.00 14.00', '100 1000.00 302.00 698.00 698.00']);
    expect(await books.rows('CFY049', 'account subsidiary opening')).toEqual([
      '3114 _ -13.00',
      '3114 07770000 -14.00',
    ]);
    const printed = (await fundsheet('report', 'DB3', 'part=accruals')).stdout;
    expect(printed).toMatch(/Funds held:? +0001 \(11\)\n/);
    expect(printed).toMatch(/Certified by:? +Accounting Office, Chief Accountant, Sacramento/);

    const byReference = scratchFile(
      'sco.csv',
      'fund;enactment year;ref;balance\n0001;2026;1;2.000,00\n0001;2026;3;0,00\n',
    );
    const second = edits(await fundsheet('year', 'controller', byReference, '--json'));
    expect(second).toContain(
      '0001 Appropriation 102 (2026): Its record has no reference, which the controller goes by.',
    );
    expect(second.join()).not.toMatch(/Out of balance|555/);
    expect((await fundsheet('year', 'controller', scratchFile('bad.csv', 'fund,balance\n1,x\n'))).code).toBe(
      1,
    );
    expect((await fundsheet('year', 'controller')).stdout).toContain('2 from sco.csv');
  });

  test.each([
    [[['Name', 'Phone']], ['R02']],
    [
      [
        ['Fund', 'Budget'],
        [1, 5],
      ],
      ['1 Y20'],
    ],
    [
      [
        ['Fund', 'Year', 'Program', 'Balance'],
        [1, 26, 100, 5],
      ],
      ['1 Y20'],
    ],
    [[['Fund', 'Balance']], ['1 Y20']],
    [
      [
        ['Fund', 'Year', 'Appropriation', 'Balance'],
        [1, '', 100, 5],
        ['', 26, 100, 5],
        [1, 26, 100, '12.345'],
        [1, 26, 100, ''],
      ],
      ['2 year Y20', '3 fund Y20', '4 balance Y20', '5 balance Y20'],
    ],
    [
      [
        ['Fund', 'Budget', 'Spent', 'Balance'],
        [1, 9, 2, 6],
        [44, 1, 1, '-'],
        [44, 5, 6, '(1.00)'],
      ],
      ['2 balance Y20', '4 Y20'],
    ],
  ])('the controller’s sheet %j is refused at %j', (cells, expected) => {
    expect(places(readControllerSheet(california, { cells }))).toEqual(expected);
  });
});
