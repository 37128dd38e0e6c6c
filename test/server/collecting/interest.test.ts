// Interest, late fees and collections. Each expected figure comes from arithmetic.
import { recallFromCollections } from '../../../server/collecting/interest/delinquency';
import { runProcess } from '../../../server/collecting/process';
import { PROCESS_OF } from '../../../server/collecting/processes';
import { user } from '../../support/books';
import { commandLine } from '../../support/command-line';
import { rows } from '../reports/reading';
import { amounts, cycle } from './charging';
import { BOOKS, openOffice, refusedWith } from './support';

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
