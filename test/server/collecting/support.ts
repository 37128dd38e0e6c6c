// Books in which the same steps can be told for both states.
import { submitEntry } from '../../../server/collecting/entries';
import { addInvoice } from '../../../server/collecting/invoices/invoices';
import { proofOf, runProcess } from '../../../server/collecting/process';
import { PROCESS_OF } from '../../../server/collecting/processes';
import { showReceivable } from '../../../server/collecting/show-receivables';
import { openBooks } from '../../support/books';

const CODES = {
  california: {
    fund: '0001',
    otherFund: '0044',
    revenue: { source: '125600' },
    interestRevenue: '991913',
    object: '201',
    otherObject: '382',
    budget: { tc: '010', appropriation: '001' },
    spend: { tc: '231', pca: '10100', object: '201', vendor: '2' },
    invoiced: '120',
    accounts: {
      received: '1110',
      cash: '1110',
      billed: '1313',
      unbilled: '1318',
      federal: '1500',
      reimbursement: '1312',
      refund: '1311',
      interest: '1320',
      dishonored: '1315',
      allowance: '1390',
      deferred: '3410',
      unidentified: '3730',
      revenue: '8000,8100',
      spent: '9000',
    },
  },
  oregon: {
    fund: '1000',
    otherFund: '3400',
    revenue: { object: '0407' },
    interestRevenue: '3111',
    object: '4200',
    otherObject: '4500',
    budget: { tc: '012', doc: 'AP', appropriation: '80100', fund: '1000' },
    spend: { tc: '222', doc: 'VP', pca: '10100', object: '4200', vendor: '2', due_date: '2026-12-21' },
    invoiced: '103',
    accounts: {
      received: '0065',
      cash: '0070',
      billed: '0501',
      unbilled: '0503',
      federal: '0543',
      reimbursement: '0501',
      refund: '0501',
      interest: '0573',
      dishonored: '0505',
      allowance: '0502',
      deferred: '1603',
      unidentified: '1555',
      revenue: '3100,3101',
      spent: '3500,3501',
    },
  },
};

export const BOOKS = Object.keys(CODES);

/** Manual 019's invoice for the use of archive records. */
export const ARCHIVE_LINES = [
  { date: '05/01/07', narrative: 'Fax or PDF', quantity: '1', unit_cost: '0.75', extension: '0.75' },
  { date: '05/01/07', narrative: 'Basic records', quantity: '5', unit_cost: '5.00', extension: '25.00' },
  { date: '05/01/07', narrative: 'Non-resident', quantity: '5', unit_cost: '5.00', extension: '25.00' },
  { date: '04/26/07', narrative: 'Basic records', quantity: '2', unit_cost: '5.00', extension: '10.00' },
  { date: '04/26/07', narrative: 'Non-resident', quantity: '2', unit_cost: '5.00', extension: '10.00' },
];

/** `C01 amount`: the code and field of each finding of a refusal. */
export const refusedWith = (promise) =>
  promise.then(
    () => 'accepted',
    (error) => {
      if (!error.findings) throw error;
      return error.findings.map(({ code, field }) => [code, field].filter(Boolean).join(' ')).join(', ');
    },
  );

export async function openOffice(book, more = {}) {
  const books = await openBooks({ book, ...more });
  const codes = CODES[book];
  await books.load({ object: [{ code: codes.otherObject, title: 'Consulting' }] });
  const coded = { fund: codes.fund, ...codes.revenue };
  const enter = (kind, fields, rest = {}) =>
    books.write((context) => submitEntry(context, { kind, fields, ...rest }));
  const balance = (name, named = {}) => books.figure('balance', { account: codes.accounts[name], ...named });
  return {
    ...books,
    codes,
    coded,
    enter,
    balance,
    bill: (doc, amount, fields = {}) => enter('bill', { ...coded, vendor: '1', doc, amount, ...fields }),
    invoice: (lines, fields = {}, message = '') =>
      books.write((context) =>
        addInvoice(context, { lines, message, fields: { ...coded, vendor: '1', ...fields } }),
      ),
    /** Principal, then interest and fees. */
    async owed(doc) {
      const { principal, charges } = await books.read((context) => showReceivable(context, doc));
      return [principal, charges];
    },
    proof: (process, only?) =>
      books.read(async (context) => proofOf(await PROCESS_OF[process](context, { only }))),
    run: (process, asked = {}) => books.write((context) => runProcess(context, PROCESS_OF[process], asked)),
    terms: (terms) =>
      books.load({
        receivable_terms: [
          {
            code: 'AR',
            title: 'Invoices',
            interest_revenue: codes.interestRevenue,
            fee_revenue: codes.interestRevenue,
            ...terms,
          },
        ],
      }),
    /** Runs the work, and checks by how much it moved each named balance. */
    async moves(work, expected) {
      const read = () => Promise.all(Object.keys(expected).map((name) => balance(name)));
      const before = await read();
      await work();
      const moved = (await read()).map((figure, at) => Math.round((figure - before[at]) * 100) / 100);
      expect(Object.fromEntries(Object.keys(expected).map((name, at) => [name, moved[at]]))).toEqual(
        expected,
      );
    },
  };
}
