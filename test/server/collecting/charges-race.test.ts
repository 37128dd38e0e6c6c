// Interest, billing and collections, run at once.
import { onBothDatabases } from '../../support/databases';
import { rows } from '../reports/reading';
import { billingOffice, cycle } from './charging';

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
