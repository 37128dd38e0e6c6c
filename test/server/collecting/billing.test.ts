// Grant and project billing. Each expected figure comes from arithmetic.
import { commandLine } from '../../support/command-line';
import { rows } from '../reports/reading';
import { billingOffice, cycle, PROJECT } from './charging';
import { BOOKS } from './support';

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
