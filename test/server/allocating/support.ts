import { postAllocation, proveAllocation, undoAllocation } from '../../../server/allocating/allocate';
import { runCycle } from '../../../server/cycle/cycle';
import { addOrganization } from '../../../server/organizations/add-organization';
import { runTieOuts } from '../../../server/reconciliation/tie-outs';
import { runReport } from '../../../server/reports/run-report';
import { OPERATOR } from '../../../server/site';
import { openBooks, ORG } from '../../support/books';
import { SMALL_TABLES } from '../../support/small-tables';

export const [MAINTENANCE, ADMINISTRATION, A, B] = ['90100', '90200', '10100', '20100'];
export const OTHER = '0840';

const CODES = {
  california: {
    november: '2026/05',
    december: '2026/06',
    objects: ['201', '382'],
    revenue: '125600',
    accounts: { spent: '9000', cash: '1140', clearing: '6297', revenue: '8000', owed: '3114', due: '1400' },
    budget: { tc: '010' },
    allot: { tc: '040' },
    spend: { tc: '231', vendor: '1' },
    payroll: { tc: '351' },
  },
  oregon: {
    november: '2027/05',
    december: '2027/06',
    objects: ['4200', '3111'],
    revenue: '0407',
    accounts: {
      spent: '3500:3501',
      cash: '0070',
      clearing: '2951',
      revenue: '3100',
      owed: '1532',
      due: '0586',
    },
    budget: { tc: '012', doc: 'AP' },
    allot: { tc: '002', doc: 'AL' },
    spend: { tc: '222', doc: 'VP', vendor: '1', due_date: '2028-12-31' },
    payroll: { tc: '851' },
  },
};

export const BOOKS = Object.keys(CODES);

/** The codes of the findings that an action is refused with. */
export const refusedWith = (action) =>
  action.then(
    () => 'accepted',
    (error) => error.findings?.map(({ code }) => code).join(' ') ?? Promise.reject(error),
  );

/** Two service PCAs and A are in the first fund, and B is in the second. November is open, and holds the budgets. */
export async function allocatingBooks(book = 'california', database = 'sqlite', budget = '1000000') {
  const books = await openBooks({ book, database });
  const { year } = books;
  const codes = CODES[book];
  const [first, second] = SMALL_TABLES[book].appropriation;
  const funding = { year, appropriation: first.code, fund: first.fund };
  await books.load({
    pca: [
      { ...funding, code: MAINTENANCE, title: 'Maintenance' },
      { ...funding, code: ADMINISTRATION, title: 'Administration' },
    ],
  });
  await books.set('prior-month-open', 'yes');
  await books.post(
    [first, second].map(({ code }) => ({ ...codes.budget, appropriation: code, amount: budget })),
    { fm: '05' },
  );
  return {
    ...books,
    ...codes,
    spendLine: codes.spend,
    appropriations: [first.code, second.code],
    funds: [first.fund, second.fund],
    /** Loads tables that are kept by year. */
    rules: (byTable) =>
      books.load(
        Object.fromEntries(
          Object.entries(byTable).map(([table, records]) => [
            table,
            records.map((record) => ({ year, ...record })),
          ]),
        ),
      ),
    spend: (amounts, header = {}, more = {}) =>
      books.post(
        Object.entries(amounts).map(([pca, amount]) => ({
          ...codes.spend,
          pca,
          object: codes.objects[0],
          amount,
          ...more,
        })),
        header,
      ),
    pay: (amounts, header = {}, more = {}) =>
      books.post(
        Object.entries(amounts).map(([pca, amount]) => ({
          ...codes.payroll,
          pca,
          object: codes.objects[1],
          amount,
          ...more,
        })),
        header,
      ),
    spentBy: (...pcas) =>
      Promise.all(pcas.map((pca) => books.figure('balance', { account: codes.accounts.spent, pca }))),
    byFund: (account, who = books) =>
      Promise.all([first.fund, second.fund].map((fund) => who.figure('balance', { account, fund }))),
    prove: (request = {}) => books.read((context) => proveAllocation(context, { period: 'CM', ...request })),
    allocate: (request = {}, who = books) =>
      who.write((context) => postAllocation(context, { period: 'CM', ...request })),
    undo: (run, who = books) => who.write((context) => undoAllocation(context, run)),
    report: (id, named = {}, who = books) =>
      who.read((context) => runReport(context, { id, arguments: named })),
    async cycle() {
      const { steps } = await runCycle(books.site, { org: ORG, user: 'test' });
      expect(steps.filter(({ status }) => status === 'failed')).toEqual([]);
      return steps;
    },
    async another() {
      await books.write(({ store }) => addOrganization(books.site, store, OTHER, 'Administrative Services'));
      const other = books.as(OPERATOR, OTHER);
      await other.load(SMALL_TABLES[book]);
      return other;
    },
    async expectSound(who = books) {
      const { tie_outs } = await who.read((context) => runTieOuts(context));
      expect(tie_outs.filter(({ ties }) => !ties)).toEqual([]);
      expect(await who.damage()).toEqual([]);
    },
  };
}

/** The step-down example of Accounting Principles: A Business Perspective (CC BY 3.0). */
export async function stepDown(books, header = {}) {
  const counted = (code, quantities) =>
    Object.entries(quantities).map(([pca, quantity]) => ({ code, date: '2026-11-30', pca, quantity }));
  await books.load({
    statistic: [
      ...counted('HOURS', { [ADMINISTRATION]: '2000', [A]: '1500', [B]: '2500' }),
      ...counted('STAFF', { [A]: '250', [B]: '150' }),
    ],
  });
  await books.rules({
    cost_pool: [
      { code: MAINTENANCE, title: 'Maintenance', step: '1', method: 'statistic', statistic: 'HOURS' },
      { code: ADMINISTRATION, title: 'Administration', step: '2', method: 'statistic', statistic: 'STAFF' },
    ],
    cost_share: [MAINTENANCE, ADMINISTRATION].flatMap((code) => [A, B].map((pca) => ({ code, pca }))),
  });
  await books.spend({ [MAINTENANCE]: '8000', [ADMINISTRATION]: '4000', [A]: '32000', [B]: '36000' }, header);
  return { addTheStep: () => books.rules({ cost_share: [{ code: MAINTENANCE, pca: ADMINISTRATION }] }) };
}
