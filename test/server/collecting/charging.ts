// What the tests of interest and billing share.
import { reverseBatch } from '../../../server/batches/reverse';
import { runCycle } from '../../../server/cycle/cycle';
import { ORG } from '../../support/books';
import { openOffice } from './support';

export const amounts = ({ rows: listed }) =>
  listed.map(({ title, amount }) => `${title.split(/-\d/)[0]} ${amount}`);

export async function cycle(office, date) {
  office.clock.date = date;
  const { steps } = await runCycle(office.site, { org: ORG, user: 'test' });
  expect(
    steps.flatMap(({ status, findings, sentences }) => (status === 'failed' ? sentences : findings)),
  ).toEqual([]);
}

export const PROJECT = { code: 'SMOKE1', title: 'Smoke sensors', billing_cycle: 'yes', control: 'none' };
export const GRANT = { code: 'AIR105', title: 'Clean air grant', control: 'none' };

export async function billingOffice(book, more = {}) {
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
