import { CASH_INDICATORS } from '../../../src/banking/rules';
import { plainDecimal, type Cents } from '../../../src/money/cents';
import { writtenCode } from '../../../src/tags/codes';
import { linesNumbered, transactionId } from '../../journal/posted-lines';
import { refusal } from '../../refusal';
import { choice, column, typedOption, type ReportDefinition } from '../../reports/definition';
import { linesWith, movedBy, treasuryFundOf } from '../moving-lines';
import { selectTreasuryFiles, waitingTransfers } from '../treasury-files';
import { DESCRIPTION, FAMILY, TREASURY_FUND } from './parts';

const OPENING = 'Opening balance';
const NO_INDICATOR = 'No indicator';
const IN_AND_OUT = [column('paid_in', 'In', 'amount'), column('paid_out', 'Out', 'amount')];

export const cashReconciliation: ReportDefinition = {
  id: 'CASHREC',
  title: 'Cash reconciliation',
  family: FAMILY,
  purpose: 'Each treasury fund’s cash from opening to closing, subtotalled by the TCs’ interface indicators.',
  period: 'CM',
  options: [
    choice('show', 'Show', { tcs: 'A line for each TC', detail: 'Every transaction' }),
    typedOption('account', 'Cash account', 'Blank is cash in the treasury'),
  ],
  selections: ['fund'],
  async run({ context, tables, span, position, options, filters }) {
    const account = options.account
      ? writtenCode(context.book, 'account', options.account)
      : context.book.banking.treasury;
    const record = tables.get('account', account);
    if (!record) throw refusal('Q01', `Account ${account} is not in the table.`);
    const detail = options.show === 'detail';
    const sums = new Map<
      string,
      { order: string; cells: string[]; count: number; in: Cents; out: Cents; net: Cents }
    >();
    for await (const lines of linesWith(
      context,
      ({ bucket }) => bucket === account,
      (query) => query.where('period', '<=', span.to).where('number', '<=', position),
    ))
      for (const line of lines) {
        const { coding, fields, period, batch, sequence, postedOn } = line;
        if (filters.get('fund')?.matches(coding.fund) === false) continue;
        const { code = '', title = '', cash_indicator: typed } = tables.get('tc', fields.tc ?? '') ?? {};
        const [letter, earlier] = [typed?.toUpperCase(), period < span.from];
        const kind = earlier
          ? OPENING
          : letter
            ? `${letter} ${CASH_INDICATORS[letter] ?? ''}`.trim()
            : NO_INDICATOR;
        const own = detail
          ? [transactionId(batch, sequence), postedOn, fields.deposit ?? fields.check ?? fields.doc ?? '']
          : [];
        const cells = [
          treasuryFundOf(context, tables, coding.fund),
          kind,
          ...(earlier ? ['', 'Brought forward', ...own.fill('')] : [code, title, ...own]),
        ];
        const order = [cells[0], earlier ? 0 : letter ? 1 : 2, ...cells].join('\t');
        const sum = sums.get(order) ?? { order, cells, count: 0, in: 0n, out: 0n, net: 0n };
        const amount = movedBy(line, account);
        sums.set(order, sum);
        sum.net += amount;
        if (earlier) continue;
        sum.count++;
        if (amount > 0n) sum.in += amount;
        else sum.out -= amount;
      }
    const signs = Object.fromEntries([...sums.values()].map(({ cells }) => [cells[1] ?? '', 1]));
    return {
      columns: [
        ...[
          TREASURY_FUND,
          column('indicator', 'Indicator', 'code', 32),
          column('tc', 'TC', 'code', 5),
          column('title', 'Title', 'text', 40),
        ],
        ...(detail
          ? [
              column('transaction', 'Transaction', 'code', 23),
              column('posted_on', 'Posted', 'date'),
              column('reference', 'Number', 'text', 15),
            ]
          : []),
        ...[column('count', 'Lines', 'count'), ...IN_AND_OUT, column('net', 'Net', 'amount')],
      ],
      groups: [
        { column: TREASURY_FUND.name, net: { label: 'Closing balance', signs } },
        { column: 'indicator', named: true },
      ],
      notes: [['Account', `${account} ${record.title}`]],
      rows: [...sums.values()]
        .sort((a, b) => (a.order < b.order ? -1 : 1))
        .map((sum) => [...sum.cells, String(sum.count), ...[sum.in, sum.out, sum.net].map(plainDecimal)]),
    };
  },
};

/** As CSV it is the file itself. Each record carries the file's count, so that a file cut short is seen. */
export const treasuryTransfers: ReportDefinition = {
  id: 'TREASURY',
  title: 'Treasury transfers',
  family: FAMILY,
  purpose: 'A treasury transfer file, or what waits for the next one.',
  options: [typedOption('file', 'File', 'Its number. Blank is what waits to be sent')],
  async run({ context, options: { file: typed = '' } }) {
    const { store, org } = context;
    if (!/^\d{0,9}$/.test(typed)) throw refusal('Q02', `file takes a file’s number, not "${typed}".`);
    const number = Number(typed);
    const sent =
      number > 0
        ? await selectTreasuryFiles(context).where('number', '=', number).executeTakeFirst()
        : undefined;
    if (number > 0 && !sent) throw refusal('Q01', `There is no treasury file ${number}.`);
    const lines = sent
      ? await store.db
          .selectFrom('treasury_line')
          .selectAll()
          .where('org', '=', org)
          .where('file', '=', number)
          .orderBy('line')
          .execute()
      : (await waitingTransfers(context)).lines;
    const posted = await linesNumbered(
      store,
      org,
      lines.map(({ line }) => line),
    );
    return {
      columns: [
        ...[
          column('file', 'File', 'text', 5),
          column('record', 'Record', 'text', 7),
          column('records', 'Of', 'text', 6),
          column('org', 'Organization', 'text', 12),
        ],
        ...[
          TREASURY_FUND,
          column('indicators', 'Indicators', 'text', 10),
          column('transaction', 'Transaction', 'code', 29),
          column('posted_on', 'Posted', 'date'),
        ],
        ...[column('tc', 'TC', 'text', 5), column('doc', 'Document', 'text', 13), DESCRIPTION, ...IN_AND_OUT],
      ],
      notes: [
        [
          'File',
          sent ? `${number}, made on ${sent.date} by ${sent.user}` : 'None yet: these wait to be sent',
        ],
      ],
      rows: posted.map(({ batchOrg, batch, sequence, postedOn, fields }, place) => {
        const { treasury_fund = '', indicators = '', amount = 0n } = lines[place] ?? {};
        return [
          ...[
            sent ? String(number) : '',
            String(place + 1),
            String(lines.length),
            org,
            treasury_fund,
            indicators,
          ],
          ...[
            `${batchOrg}-${transactionId(batch, sequence)}`,
            postedOn,
            fields.tc ?? '',
            fields.doc ?? '',
            fields.description ?? '',
          ],
          ...[amount, -amount].map((side) => plainDecimal(side > 0n ? side : 0n)),
        ];
      }),
    };
  },
};
