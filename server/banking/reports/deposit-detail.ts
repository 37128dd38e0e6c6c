import { plainDecimal } from '../../../src/money/cents';
import { readCodeFilter } from '../../../src/tables/code-filter';
import { codeParts } from '../../../src/tags/codes';
import { linesNumbered, transactionId } from '../../journal/posted-lines';
import { listOrganizations } from '../../organizations/organizations';
import { refusal } from '../../refusal';
import { column, typedOption, type Asked, type ReportDefinition, type Rows } from '../../reports/definition';
import { hasRole, type Context } from '../../site';
import { loadTables } from '../../tables/table-store';
import { accountCode } from '../bank-store';
import { depositLines } from '../deposits/deposit-lines';
import { dateAsked } from '../deposits/research';
import { depositKey } from '../deposits/waiting-deposits';
import { ACCOUNT, ACCOUNT_OPTION, DEPOSIT, DESCRIPTION, FAMILY } from './parts';

async function rowsOf(
  context: Context,
  { options, filters, ...asked }: Asked,
  ofBatchOrg: (org: string) => boolean,
): Promise<Rows> {
  const { store, org, book } = context;
  const keys = new Set(
    (options.deposits ?? '')
      .split(/[,;]/)
      .map((deposit) => depositKey(deposit.trim()))
      .filter(Boolean),
  );
  const [account, from = '', to = '9'] = [
    accountCode(context, options.account),
    dateAsked('from', options.from),
    dateAsked('to', options.to),
  ];
  const all = await depositLines(context, await loadTables(context), (query) =>
    keys.size > 0 ? query : query.where('release_number', '=', 0),
  );
  const wanted = all.filter(
    (line) =>
      (keys.size > 0
        ? keys.has(depositKey(line.deposit))
        : line.account !== '' || line.moved === book.banking.unreconciled) &&
      (account === '' || line.account === account) &&
      line.date >= from &&
      line.date <= to &&
      (org !== asked.context.org || line.line <= asked.position),
  );
  const posted = await linesNumbered(
    store,
    org,
    wanted.map(({ line }) => line),
  );
  // One deposit may have been keyed with and without its leading zeros.
  const written = new Map(wanted.toReversed().map(({ deposit }) => [depositKey(deposit), deposit]));
  return posted.flatMap(({ batchOrg, batch, sequence, postedOn, fields, coding }, place) => {
    const line = wanted[place];
    if (!line || !ofBatchOrg(batchOrg) || filters.get('year')?.matches(coding.year) === false) return [];
    const { main, suffix } = codeParts(book, 'doc', fields.doc ?? '');
    const { reverse = '', tc = '', description = '' } = fields;
    const deposit = written.get(depositKey(line.deposit)) ?? line.deposit;
    const transaction = `${batchOrg}-${transactionId(batch, sequence)}`;
    return [
      [
        org,
        deposit,
        line.account,
        transaction,
        main,
        suffix,
        reverse,
        tc,
        postedOn,
        coding.year,
        coding.fund,
        description,
        plainDecimal(line.amount),
      ],
    ];
  });
}

export const depositDetail: ReportDefinition = {
  id: 'DAFR6550',
  title: 'Deposit reconciliation detail',
  family: FAMILY,
  purpose: 'The transactions that make up the books’ amount of given deposits.',
  options: [
    typedOption('deposits', 'Deposit numbers', 'With commas between. Blank is every unreconciled one'),
    ACCOUNT_OPTION,
    typedOption(
      'batch_org',
      'Batch organization',
      'A code or a range, such as 938:939. It searches every organization that you may view',
    ),
    typedOption('from', 'Posted from', 'A date'),
    typedOption('to', 'Posted to', 'A date'),
  ],
  selections: ['year'],
  async run(asked) {
    const { context, options } = asked;
    const batchOrgs = options.batch_org ? readCodeFilter(options.batch_org.toUpperCase()) : undefined;
    if (options.batch_org && !batchOrgs)
      throw refusal('Q02', `batch_org takes a code or a range, not "${options.batch_org}".`);
    const parts: Rows[] = [];
    for (const organization of batchOrgs ? await listOrganizations(context.store) : [context.organization]) {
      const own = { ...context, org: organization.code, organization };
      if (hasRole(own, 'view'))
        parts.push(await rowsOf(own, asked, (org) => batchOrgs?.matches(org) ?? true));
    }
    const sortKey = (row: string[]) => row.slice(0, 7).join('\t');
    return {
      columns: [
        column('org', 'Organization', 'code'),
        DEPOSIT,
        ACCOUNT,
        column('transaction', 'Transaction', 'code', 29),
        column('doc', 'Document', 'text', 10),
        column('suffix', 'Suffix', 'text', 6),
        column('reverse', 'R', 'text', 3),
        column('tc', 'TC', 'text', 5),
        column('posted_on', 'Posted', 'date'),
        column('year', 'Year', 'text', 6),
        column('fund', 'Fund', 'text', 8),
        DESCRIPTION,
        column('amount', 'Amount', 'amount'),
      ],
      groups: [{ column: 'org' }, { column: DEPOSIT.name }, { column: ACCOUNT.name }],
      rows: parts.flat().sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1)),
    };
  },
};
