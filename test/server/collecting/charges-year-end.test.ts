// Interest and billing across a close. Each expected figure comes from arithmetic.
import { closeYear } from '../../../server/closing/close-year';
import { listReceivables, showReceivable } from '../../../server/collecting/show-receivables';
import { billingOffice, GRANT } from './charging';
import { BOOKS } from './support';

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
