import type { Deposit, DepositSearch } from '../../../src/api/banking';
import { STATUS_TITLES } from '../../../src/banking/wording';
import { controlReport } from '../../reports/control-report';
import { choice, column, typedOption, type ReportDefinition } from '../../reports/definition';
import { loadTables } from '../../tables/table-store';
import { bankAccountAsked, selectItems, selectReleases } from '../bank-store';
import { depositLines } from '../deposits/deposit-lines';
import { depositOf, searchDeposits } from '../deposits/research';
import { pairDeposits, worthWatching } from '../deposits/waiting-deposits';
import { ACCOUNT, ACCOUNT_OPTION, DEPOSIT, FAMILY, TREASURY_FUND } from './parts';

const SIDES = [
  column('book', 'In the books', 'amount'),
  column('book_date', 'Posted', 'date'),
  column('bank', 'At the bank', 'amount'),
  column('bank_date', 'Bank’s date', 'date'),
];
const STATUS = column('status', 'Status', 'code', 7);
const REASON = column('reason', 'Reason', 'text', 30);

const cellsOf = (deposit: Deposit, columns: readonly { name: string }[]) =>
  columns.map(({ name }) => String(deposit[name as keyof Deposit]));
const inOrder = (rows: string[][]) => rows.sort((a, b) => (a.join('\t') < b.join('\t') ? -1 : 1));

const CONTROL_COLUMNS = [
  ACCOUNT,
  DEPOSIT,
  STATUS,
  TREASURY_FUND,
  ...SIDES,
  column('batch', 'Cash entry', 'text', 18),
  REASON,
];

export const depositControl = controlReport({
  id: 'DAFR3321',
  title: 'Deposit reconciliation control',
  purpose: 'The deposits reconciled since the run before, and those that this run left unreconciled.',
  columns: [column('outcome', 'Outcome', 'code', 15), ...CONTROL_COLUMNS],
  groups: [{ column: 'outcome', named: true }],
  untotalled: true,
  async rows({ context, number, position_after, date }) {
    const { store, org } = context;
    const tables = await loadTables(context);
    const stampedLater = (table: 'deposit_release' | 'bank_import') =>
      store.db
        .selectFrom(table)
        .select('number')
        .where('org', '=', org)
        .where((eb) => eb.or([eb('run', '=', 0), eb('run', '>', number)]));
    const lines = await depositLines(context, tables, (query) =>
      query.where((eb) =>
        eb.or([eb('release_number', '=', 0), eb('release_number', 'in', stampedLater('deposit_release'))]),
      ),
    );
    const items = await selectItems(context)
      .where('payment', '=', '')
      .where('date', '<=', date)
      .where('import', 'not in', stampedLater('bank_import'))
      .where((eb) =>
        eb.or([eb('release_number', '=', 0), eb('release_number', 'in', stampedLater('deposit_release'))]),
      )
      .orderBy('number')
      .execute();
    const outcomes = {
      Reconciled: await selectReleases(context).where('run', '=', number).execute(),
      'Not reconciled': await worthWatching(
        context,
        pairDeposits(
          lines.filter(({ line }) => line <= position_after),
          items,
        ),
      ),
    };
    return Object.entries(outcomes).flatMap(([outcome, records]) =>
      inOrder(
        records.map((record) => [outcome, ...cellsOf(depositOf(context, tables, record), CONTROL_COLUMNS)]),
      ),
    );
  },
});

const RECORD_COLUMNS = [
  TREASURY_FUND,
  ACCOUNT,
  DEPOSIT,
  STATUS,
  ...SIDES,
  column('date', 'Released', 'date'),
  column('user', 'By', 'text', 12),
  REASON,
];

export const depositRecords: ReportDefinition = {
  id: 'DAFR3330',
  title: 'Deposit reconciliation records',
  family: FAMILY,
  purpose: 'Each deposit with the books’ amount and the bank’s, by treasury fund, as things stand now.',
  options: [
    choice('status', 'Status', { all: 'All', ...STATUS_TITLES }),
    typedOption('treasury_fund', 'Treasury fund', 'Blank is every one'),
    ACCOUNT_OPTION,
    typedOption('from', 'From', 'The date of the release, or of a deposit that has none'),
    typedOption('to', 'To', 'A date'),
  ],
  async run({ context, options: { status, account, ...search } }) {
    const deposits = await searchDeposits(context, {
      ...search,
      account: account && (await bankAccountAsked(context, account)).code,
      status: status === 'all' ? undefined : (status as DepositSearch['status']),
    });
    return {
      columns: RECORD_COLUMNS,
      groups: [{ column: TREASURY_FUND.name }],
      rows: inOrder(deposits.map((deposit) => cellsOf(deposit, RECORD_COLUMNS))),
    };
  },
};
