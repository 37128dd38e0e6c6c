// Interest, late fees, collections and billing. Each figure was worked out by hand.
import { reverseBatch } from '../../../server/batches/reverse';
import { closeYear } from '../../../server/closing/close-year';
import { recallFromCollections } from '../../../server/collecting/interest/delinquency';
import { runProcess } from '../../../server/collecting/process';
import { PROCESS_OF } from '../../../server/collecting/processes';
import { listReceivables, showReceivable } from '../../../server/collecting/show-receivables';
import { runCycle } from '../../../server/cycle/cycle';
import { ORG, user } from '../../support/books';
import { commandLine } from '../../support/command-line';
import { onBothDatabases } from '../../support/databases';
import { rows } from '../reports/reading';
import { BOOKS, openOffice, refusedWith } from './support';

const amounts = ({ rows: listed }) => listed.map(({ title, amount }) => `${title.split(/-\d/)[0]} ${amount}`);

async function cycle(office, date) {
  office.clock.date = date;
  const { steps } = await runCycle(office.site, { org: ORG, user: 'test' });
  expect(
    steps.flatMap(({ status, findings, sentences }) => (status === 'failed' ? sentences : findings)),
  ).toEqual([]);
}

const PROJECT = { code: 'SMOKE1', title: 'Smoke sensors', billing_cycle: 'yes', control: 'none' };
const GRANT = { code: 'AIR105', title: 'Clean air grant', control: 'none' };

async function billingOffice(book, more = {}) {
  const office = await openOffice(book, more);
  const { codes } = office;
  await office.load({ project: [PROJECT], grant: [GRANT] });
  await office.post([{ ...codes.budget, amount: '100000' }]);
  return {
    ...office,
    billable: (field, code, amount) =>
      office.post([
        { tc: field === 'grant' ? '075' : '070', doc: 'AB', fund: codes.fund, [field]: code, amount },
      ]),
    spend: async (amount, fields) => (await office.post([{ ...codes.spend, amount, ...fields }])).batch,
    reverse: (batch) => office.write((context) => reverseBatch(context, batch)),
    billingTerms: (field, code, terms) =>
      office.load({
        [`${field}_billing`]: [{ code, vendor: '1', revenue: Object.values(codes.revenue)[0], ...terms }],
      }),
  };
}

describe.each(BOOKS)('interest in %s', (book) => {
  let office;
  const chargeOn = async (date, only) => {
    office.clock.date = date;
    return (await office.run('interest', { only })).amount;
  };
  beforeAll(async () => {
    office = await openOffice(book, { today: '2026-10-01' });
    await office.terms({ rate: '12', due_days: '30' });
  });
  afterAll(async () => expect(await office.damage()).toEqual([]));

  test('example 14: 1,000.00 at 12% for 30 days is 9.86, and the same month adds nothing', async () => {
    await office.bill('AR1', '1000', { doc_date: '2026-09-01' });
    expect(await rows(office, 'DAFR9750', {}, 'due')).toEqual(['2026-10-01']);
    expect(await chargeOn('2026-10-01')).toBe('0.00');
    office.clock.date = '2026-10-31';
    expect(await rows(office, 'DAFR9770', {}, 'since days rate interest')).toEqual(['2026-10-01 30 12 9.86']);
    expect(await office.owed('AR1')).toEqual(['1000.00', '0.00']);
    await office.moves(() => chargeOn('2026-10-31'), { billed: 0, interest: 9.86, revenue: -9.86 });
    expect(await chargeOn('2026-10-31')).toBe('0.00');
    expect(await chargeOn('2026-10-15')).toBe('0.00');
    expect(await office.owed('AR1')).toEqual(['1000.00', '9.86']);
  });

  test('a payment takes interest first, and the next month follows the balance day by day', async () => {
    office.clock.date = '2026-11-10';
    await office.enter('collect', { ref_doc: 'AR1', amount: '409.86' });
    expect(await office.owed('AR1')).toEqual(['600.00', '0.00']);
    // 1,000 for 10 days and 600 for 20.
    expect(await chargeOn('2026-11-30')).toBe('7.23');
    await office.enter('dishonor-collection', { ref_doc: 'AR1', amount: '409.86' });
    expect(await office.owed('AR1')).toEqual(['1000.00', '17.09']);
    await office.enter('collect', { ref_doc: 'AR1' }, { principal_only: true });
    expect(await chargeOn('2026-12-01')).toBe('0.00');
    await office.enter('adjust', { ref_doc: 'FC000001', amount: '-0.09' });
    await office.moves(() => office.enter('write-off', { ref_doc: 'AR1' }), { interest: -17, allowance: 17 });
    expect(await rows(office, 'DAFR3101', { period: 'PM' }, 'days balance interest')).toEqual([
      '30 600.00 7.23',
    ]);
  });

  test('grace days, fees, a document’s own rate, exemptions and compounding', async () => {
    await office.terms({ grace_days: '45', late_fee: '7', compound: 'yes' });
    for (const doc of ['AR2', 'AR3', 'AR4', 'XX1'])
      await office.bill(doc, '3650', { due_date: '2026-11-01' });
    await office.bill(book === 'oregon' ? 'AR2-002' : 'AR2-01', '365', { due_date: '2026-11-01' });
    await office.load({
      receivable_exception: [
        { code: 'AR3', reason: 'Contract rate', rate: '8%' },
        { code: 'AR4', reason: 'In dispute', no_charges: 'yes', no_transfer: 'yes', no_notices: 'yes' },
      ],
    });
    expect(await chargeOn('2026-12-15')).toBe('0.00');
    office.clock.date = '2026-12-16';
    const proof = await office.proof('interest');
    expect(amounts(proof)).toEqual(['AR2 54.00', 'AR2 5.40', 'AR2 7.00', 'AR3 36.00', 'AR3 7.00']);
    office.clock.date = '2026-12-17';
    expect(await refusedWith(office.run('interest', { proof: proof.proof }))).toBe('C06');
    office.clock.date = '2026-12-16';
    expect((await office.run('interest', { proof: proof.proof })).amount).toBe('109.40');
    // 3,686 at 8% for 30 days. The fee bears no interest.
    office.clock.date = '2027-01-15';
    expect(amounts(await office.proof('interest', 'AR3'))).toEqual(['AR3 24.24', 'AR3 7.00']);
    await office.terms({ compound: 'no', fee_repeats: 'once' });
    expect(amounts(await office.proof('interest', 'AR3'))).toEqual(['AR3 24.00']);
  });

  test('the cycle charges from its day, and only where the terms give it one', async () => {
    await cycle(office, '2027-01-15');
    await office.terms({ charge_day: '16' });
    await cycle(office, '2027-01-15');
    expect(await office.owed('AR3')).toEqual(['3650.00', '43.00']);
    await cycle(office, '2027-01-16');
    await cycle(office, '2027-01-17');
    expect(await office.owed('AR3')).toEqual(['3650.00', '67.80']);
    expect(await rows(office, 'DAFR9760', { doc: 'AR3,XX1' }, 'late_61_90 balance')).toEqual([
      '3650.00 3650.00',
      '3650.00 3650.00',
    ]);
  });

  test('a receivable goes to collections once its days have passed, unless it is exempt', async () => {
    await office.terms({ transfer: 'yes', transfer_days: '90' });
    await cycle(office, '2027-01-30');
    expect(await rows(office, 'DAFR3104', {}, 'doc')).toEqual([]);
    await cycle(office, '2027-01-31');
    expect(await rows(office, 'DAFR3104', {}, 'doc transferred_on principal')).toEqual([
      'AR2 2027-01-31 4015.00',
      'AR3 2027-01-31 3650.00',
    ]);
    await office.write((context) => recallFromCollections(context, 'AR3'));
    expect((await office.run('collections')).count).toBe(0);
    expect(await rows(office, 'DAFR9830', {}, 'doc notice')).toEqual([
      'AR2 With collections',
      'AR3 Due',
      'AR4 Exempt',
      'XX1 Due',
    ]);
  });

  test('the command line proves, posts and recalls, and posting needs the release role', async () => {
    const fundsheet = commandLine(office.location, '2027-02-15');
    const { proof, amount } = (await fundsheet('interest', 'proof', 'AR3', '--json')).json;
    expect(amount).toBe('24.00');
    expect((await fundsheet('interest', 'post', '--proof', proof)).code).toBe(1);
    expect((await fundsheet('interest', 'post', 'AR3', '--proof', proof)).stdout).toMatch(
      /^1 charge for 24.00 posted/,
    );
    expect((await fundsheet('collections', 'recall', 'AR2')).code).toBe(0);
    expect((await fundsheet('collections', 'recall', 'AR2')).code).toBe(1);
    const clerk = office.as(user('clerk', 'prepare'));
    expect(await refusedWith(clerk.write((context) => runProcess(context, PROCESS_OF.interest, {})))).toBe(
      'S03',
    );
    await expect(office.terms({ interest_revenue: '9' })).rejects.toThrow(/There is no/);
  });
});

test('a charge that cannot post is reported and waits, and the rest post', async () => {
  const office = await openOffice('california');
  await office.terms({ rate: '100' });
  await office.bill('AR1', '99999999999', { due_date: '2020-01-01' });
  await office.bill('AR2', '365', { due_date: '2026-12-11' });
  const { amount, findings } = await office.run('interest');
  expect([amount, findings.map(({ message }) => message.slice(0, 4))]).toEqual(['10.00', ['AR1:']]);
  expect((await office.proof('interest')).count).toBe(1);
});

describe.each(BOOKS)('billing in %s', (book) => {
  let office, costs;
  const bill = async (only?) => (await office.run('billing', { only })).amount;
  const project = { project: 'SMOKE1' };
  beforeAll(async () => {
    office = await billingOffice(book);
    await office.billingTerms('project', 'SMOKE1', {
      indirect_rate: '10',
      indirect_objects: office.codes.object,
    });
    await office.billable('project', 'SMOKE1', '2000');
  });
  afterAll(async () => expect(await office.damage()).toEqual([]));

  test('a cost is billed once with its indirect cost, and paying its voucher bills nothing', async () => {
    costs = [
      await office.spend('1000', project),
      await office.spend('500', { ...project, object: office.codes.otherObject }),
    ];
    await office.spend('77');
    expect(await rows(office, 'BILLPROOF', {}, 'cost direct indirect waiting')).toEqual([
      '1000.00 1000.00 100.00 0.00',
      '500.00 500.00 0.00 0.00',
    ]);
    await office.moves(bill, { reimbursement: 1600, revenue: -1600 });
    expect(await bill()).toBe('0.00');
    await office.spend('100', project);
    await cycle(office, '2026-12-21');
    expect(await bill()).toBe('110.00');
    await cycle(office, '2026-12-21');
    expect(await bill()).toBe('0.00');
  });

  test('what is over the billable budget waits until there is more', async () => {
    const later = { ...project, due_date: '2027-06-01' };
    costs = [await office.spend('400', later), await office.spend('50', later)];
    expect(await bill()).toBe('290.00');
    expect((await office.proof('billing')).notes).toEqual([
      'Project SMOKE1-00: 205.00 waits, because it is over the billable budget of 2,000.00.',
    ]);
    await office.reverse(costs[1]);
    await office.moves(bill, { reimbursement: 0 });
    await office.billable('project', 'SMOKE1', '3000');
    expect(await bill()).toBe('150.00');
  });

  test('a reversal credits the cost’s own bills at the rate that was billed', async () => {
    await office.billingTerms('project', 'SMOKE1', { indirect_rate: '20' });
    await office.reverse(costs[0]);
    await office.moves(bill, { reimbursement: -440, revenue: 440 });
    expect(await bill()).toBe('0.00');
    expect([
      await office.owed('GB000001'),
      await office.owed('GB000003'),
      await office.owed('GB000004'),
    ]).toEqual([
      ['1600.00', '0.00'],
      ['0.00', '0.00'],
      ['0.00', '0.00'],
    ]);
  });

  test('a credit for a bill that was paid is held, and meets the next costs', async () => {
    for (const ref_doc of ['GB000001', 'GB000002']) await office.enter('collect', { ref_doc });
    await office.enter('refund', { pca: '10100', object: office.codes.object, ...project, amount: '100' });
    await office.moves(bill, { reimbursement: 0, deferred: -120, revenue: 120 });
    await office.spend('250', project);
    await office.moves(bill, { reimbursement: 180, deferred: 120, revenue: -300 });
    const detail = await rows(office, 'DAFR4021', {}, 'way direct indirect');
    expect(detail.slice(-3)).toEqual(['Credit held -100.00 -20.00', expect.any(String), expect.any(String)]);
    expect(detail.slice(-2).sort()).toEqual(['Billed 130.00 50.00', 'Met from credit 120.00 0.00']);
  });

  test('a project outside the billing cycle waits, and the cycle bills on its day once a month', async () => {
    await office.spend('10', project);
    await office.load({ project: [{ ...PROJECT, billing_cycle: 'no' }] });
    expect(await office.proof('billing')).toMatchObject({
      count: 0,
      notes: ['Project SMOKE1-00 is not in the billing cycle.'],
    });
    await office.load({ project: [PROJECT] });
    await office.billingTerms('project', 'SMOKE1', { billing_day: '5' });
    await office.moves(() => cycle(office, '2027-01-04'), { reimbursement: 0 });
    await office.moves(() => cycle(office, '2027-01-06'), { reimbursement: 12 });
    await office.spend('10', project);
    await office.moves(() => cycle(office, '2027-01-07'), { reimbursement: 0 });
    expect(await bill('SMOKE1')).toBe('12.00');
  });

  test('federal draws follow the clearance pattern, and a cost of both is the grant’s alone', async () => {
    await office.load({
      clearance_pattern: [
        { code: 'VENDOR', title: 'Vendor checks', days: '0=10, 1=50, 5=40' },
        { code: 'PAYROLL', title: 'Direct deposit', days: '0=100' },
      ],
      object_clearance: [{ code: office.codes.otherObject, pattern: 'PAYROLL' }],
    });
    await office.billingTerms('grant', 'AIR105', { share: '75', indirect_rate: '10', pattern: 'VENDOR' });
    await office.billable('grant', 'AIR105', '9000');
    // A Friday, and Monday is a bank holiday, so the next day's share clears on Tuesday.
    const paid = { ...project, grant: 'AIR105', due_date: '2027-01-15' };
    await office.spend('1000', paid);
    await office.spend('200', { ...paid, object: office.codes.otherObject });
    await office.moves(() => cycle(office, '2027-01-07'), { federal: 990 });
    expect(await rows(office, 'DAFR4064', {}, 'draw_on direct indirect balance')).toEqual([
      '2027-01-15 225.00 22.50 247.50',
      '2027-01-19 375.00 37.50 412.50',
      '2027-01-20 300.00 30.00 330.00',
    ]);
    expect(await rows(office, 'DAFR9760', { account: office.codes.accounts.federal }, 'due')).toEqual([
      '2027-01-15',
      '2027-01-19',
      '2027-01-20',
    ]);
    expect(await rows(office, 'DAFR4041', {}, 'amount')).toEqual(['82.50', '412.50', '330.00', '165.00']);
    expect((await commandLine(office.location, '2027-01-07')('billing', 'post')).stdout).toBe(
      'Nothing was posted.\n',
    );
    await office.enter('refund', {
      pca: '10100',
      object: office.codes.object,
      ...project,
      grant: 'AIR105',
      amount: '40',
    });
    await office.moves(bill, { federal: -33 });
  });
});

onBothDatabases('runs that race', (database) => {
  test('charge, bill and transfer once', async () => {
    const office = await billingOffice('oregon', { database });
    await office.terms({ rate: '12', late_fee: '7', transfer: 'yes', transfer_days: '10', charge_day: '1' });
    await office.bill('AR1', '1000', { due_date: '2026-11-21' });
    await office.invoice([{ narrative: 'Copies', unit_cost: '5' }]);
    await office.billingTerms('grant', 'AIR105', { billing_day: '1' });
    await office.billable('grant', 'AIR105', '300');
    await office.spend('400', { grant: 'AIR105' });
    await Promise.all([
      ...['interest', 'billing', 'collections'].flatMap((process) => [
        office.run(process),
        office.run(process),
      ]),
      cycle(office, '2026-12-21'),
    ]);
    expect([await office.owed('AR1'), await office.balance('federal')]).toEqual([
      ['1000.00', '16.86'],
      '300.00',
    ]);
    await office.billable('grant', 'AIR105', '300');
    await Promise.all([office.run('billing'), office.run('billing')]);
    for (const [id, expected] of Object.entries({
      DAFR3101: 2,
      DAFR3104: 1,
      DAFR4041: 2,
      DAFR4064: 0,
      DAFR9800: 1,
    }))
      expect([id, (await rows(office, id, {}, 'doc')).length]).toEqual([id, expected]);
    expect([await office.balance('federal'), await office.damage()]).toEqual(['400.00', []]);
  });
});

describe.each(BOOKS)('across a year-end close in %s', (book) => {
  let office;
  const run = async (process, date) => {
    office.clock.date = date;
    const { amount, findings } = await office.run(process);
    return [
      amount,
      ...findings.flatMap(({ severity, message }) => (severity === 'fatal' ? message : [])),
    ].join();
  };
  const grant = { grant: 'AIR105', due_date: '2027-12-01' };

  beforeAll(async () => {
    office = await billingOffice(book, { today: '2027-05-01' });
    await office.load({
      appropriation: [{ year: office.year, code: office.codes.budget.appropriation, reversion: '1' }],
      grant: [{ ...GRANT, end_date: '2027-06-30' }],
    });
    await office.terms({ rate: '10', compound: 'yes' });
    await office.billingTerms('grant', 'AIR105', {});
    await office.billable('grant', 'AIR105', '9000');
    await office.bill('AR1', '36500', { pca: '10100', due_date: '2027-04-01' });
  });
  afterAll(async () => expect(await office.damage()).toEqual([]));

  test('a payment that is undone never stopped interest, and one that is keyed late stopped it on its date', async () => {
    office.clock.date = '2027-04-21';
    const pay = (amount, more) =>
      office.enter('collect', { ref_doc: 'AR1', amount, ...more }, { principal_only: true });
    const { batch } = await pay('3650');
    await pay('7300');
    // 10.00 a day for 20 days, and 7.00 for 10.
    expect(await run('interest', '2027-05-01')).toBe('270.00');
    await office.enter('adjust', { ref_doc: 'FC000001', amount: '-270' });
    office.clock.date = '2027-05-11';
    await office.reverse(batch);
    await office.enter('dishonor-collection', { ref_doc: 'AR1', amount: '7300' });
    await pay('18250', { doc_date: '2027-04-26' });
    // 10.00 a day for 25 days and 5.00 for 55, less the 270.00.
    expect(await run('interest', '2027-06-20')).toBe('255.00');
    office.clock.date = '2027-06-30';
    await pay('3650');
  });

  test('a reclassified receivable bears interest on every day’s balance, and on its unpaid interest', async () => {
    await office.spend('100', grant);
    expect(await run('billing', '2027-06-30')).toBe('100.00');
    await office.spend('50', grant);
    await office.bill('AR2', '3650', { pca: '10100' });
    // July moves an amount between the two, so the close gives that part a suffix of its own.
    office.clock.date = '2027-07-10';
    await office.enter('adjust', { ref_doc: 'AR2', amount: '-3650' });
    await office.enter('adjust', { ref_doc: 'AR1', amount: '3650' });
    office.clock.date = '2027-07-20';
    await office.write((context) => closeYear(context, { acceptChecklist: true }));
    const { parts } = await office.read((context) => showReceivable(context, 'AR1'));
    expect(parts.map(({ doc }) => doc).join()).toMatch(/AR1-9+8.*AR1-99/);
    // 5.00 a day for 10 days, 4.00 for 10 and 5.00 for 10, and 2.10 on the 255.00.
    expect(await run('interest', '2027-07-20')).toBe('142.10');
    // 5.00 a day for 30 days, and 3.26 on the 397.10.
    expect(await run('interest', '2027-08-19')).toBe('153.26');
    const { receivables } = await office.read(listReceivables);
    expect(
      receivables.flatMap(({ doc, principal, charges }) => (/^GB/.test(doc) ? [] : [principal, charges])),
    ).toEqual(['18250.00', '550.36']);
    await office.moves(() => office.enter('collect', { ref_doc: 'AR1', amount: '1150.36' }), {
      billed: 0,
      received: 1150.36,
    });
    await office.enter('adjust', { ref_doc: book === 'oregon' ? 'AR1-999' : 'AR1-99', amount: '-4000' });
    await office.moves(() => office.enter('write-off', { ref_doc: 'AR1' }), { allowance: 13650 });
    expect(await office.owed('AR1')).toEqual(['0.00', '0.00']);
  });

  test('the last costs of a closed year and an ended grant are billed', async () => {
    expect(await run('billing', '2027-08-19')).toBe('50.00');
    expect(await run('billing', '2027-08-19')).toBe('0.00');
  });

  test('a refund lowers a bill that was reclassified', async () => {
    await office.enter('refund', {
      year: office.year,
      pca: '10100',
      object: office.codes.object,
      grant: 'AIR105',
      modifier: 'B',
      amount: '120',
    });
    await office.moves(async () => expect(await run('billing', '2027-08-19')).toBe('-120.00'), {
      deferred: 0,
    });
    expect([await office.owed('GB000001'), await office.owed('GB000002')]).toEqual([
      ['30.00', '0.00'],
      ['0.00', '0.00'],
    ]);
  });
});
