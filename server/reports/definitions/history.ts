// Reports that list journal lines.
import { passes } from '../../../src/balances/balances';
import { isClosingPeriod } from '../../../src/calendar/periods';
import { readDate } from '../../../src/calendar/typed-date';
import { absolute, plainDecimal, sum } from '../../../src/money/cents';
import { readAmount } from '../../../src/money/typed-amount';
import { isCashAccount } from '../../../src/posting/controls';
import { amountOfEffect } from '../../../src/posting/effects';
import { readCodeFilter } from '../../../src/tables/code-filter';
import { FIELDS, type Field } from '../../../src/tags/fields';
import { transactionId, type PostedLine } from '../../journal/posted-lines';
import { refusal } from '../../refusal';
import { documentsIn, typeOf } from '../account-filter';
import { movementsOf } from '../balance-report';
import {
  choice,
  closingOption,
  column,
  typedOption,
  type Asked,
  type ReportDefinition,
  type Rows,
} from '../definition';
import type { Dimension } from '../dimensions';
import {
  LINE_COLUMNS,
  lineCells,
  linePages,
  lineRows,
  linesAsked,
  linesBehind,
  TRANSACTION,
} from '../journal-lines';
import { drilledFigure, Summary, type Layout } from '../summary';

const NOT_SELECTIONS: readonly Field[] = ['amount', 'doc_amount', 'org'];
const anyField = (...commonest: Field[]) =>
  [...new Set([...commonest, ...FIELDS])].filter((field) => !NOT_SELECTIONS.includes(field));

const linesInPeriod = (asked: Asked) =>
  linesAsked(asked).where('period', '>=', asked.span.from).where('period', '<=', asked.span.to);

/** One value, or `low:high`. */
function rangeTest<Value extends string | bigint>(
  { options }: Asked,
  name: string,
  read: (typed: string) => Value | undefined,
): (value: Value) => boolean {
  const text = options[name] ?? '';
  if (text === '') return () => true;
  const ends = text.split(':').map((end) => read(end.trim()));
  const [low, high] = [ends[0], ends.at(-1)];
  if (ends.length > 2 || low === undefined || high === undefined || low > high)
    throw refusal('Q02', `${name} takes one value, or a range from low:high, not "${text}".`);
  return (value) => value >= low && value <= high;
}

function lineTest(asked: Asked): (line: PostedLine) => boolean {
  const { batch = '' } = asked.options;
  const batches = readCodeFilter(batch || '*', (typed) => typed.toUpperCase());
  if (!batches) throw refusal('Q02', `"${batch}" is not a batch ID, a list or a pattern.`);
  const amounts = rangeTest(asked, 'amount', (typed) => {
    const amount = readAmount(typed);
    return amount && absolute(amount);
  });
  const days = rangeTest(asked, 'posted', readDate);
  const taken = ({ period }: PostedLine) => asked.options.closing === 'after' || !isClosingPeriod(period);
  return (line) =>
    taken(line) && batches.matches(line.batch) && amounts(absolute(line.amount)) && days(line.postedOn);
}

const history: ReportDefinition = {
  id: 'H00',
  title: 'Transaction history',
  family: 'Ledger',
  purpose: 'Posted lines in journal order, selected by any field.',
  period: 'CM',
  options: [
    choice('show', 'Show', { lines: 'Lines', entries: 'Debits and credits' }),
    typedOption('batch', 'Batch', 'An ID, a list or a pattern'),
    typedOption('amount', 'Amount', '125.00 or 100:500'),
    typedOption('posted', 'Posted on', 'A date, or first:last'),
    closingOption('before'),
  ],
  selections: anyField('fund', 'account', 'vendor', 'doc', 'tc'),
  run(asked) {
    const filters = [...asked.filters];
    const wanted = lineTest(asked);
    // A line's own amount says nothing about which way it moved an account.
    const entries = asked.options.show === 'entries' || asked.filters.has('account');
    const rowsOf = (line: PostedLine): Rows => {
      if (!wanted(line)) return [];
      if (!entries)
        return passes(line.fields, filters) ? [[...lineCells(line), plainDecimal(line.amount)]] : [];
      return movementsOf(asked, ['GL'], line).map(({ coding, account, debits, credits }) => [
        ...lineCells(line, { ...line.fields, ...coding }),
        account,
        ...[debits, credits].map(plainDecimal),
      ]);
    };
    const figures = entries
      ? [
          column('account', 'Account', 'code'),
          column('debit', 'Debit', 'amount'),
          column('credit', 'Credit', 'amount'),
        ]
      : [column('amount', 'Amount', 'amount')];
    return { columns: [...LINE_COLUMNS, ...figures], rows: lineRows(asked, linesInPeriod(asked), rowsOf) };
  },
};

function paymentLayout(asked: Asked): Layout<PostedLine> {
  const filters = [...asked.filters];
  const effectsOn = (line: PostedLine, takes: (account: string) => boolean) =>
    line.effects.filter(({ ledger, bucket }) => ledger === 'GL' && takes(bucket));
  const charged = (line: PostedLine) =>
    sum(
      effectsOn(line, (account) => typeOf(asked, account) === 'expenditure').map((effect) =>
        amountOfEffect(effect, line),
      ),
    );
  // Money that comes in lowers what was paid only if it gives back an expenditure or an advance.
  const paid = (line: PostedLine) => {
    const cash = effectsOn(line, (account) => isCashAccount(asked.tables, account));
    const paysOut = cash.reduce((total, { sign }) => total + sign, 0) < 0;
    const givesBack =
      charged(line) !== 0n ||
      effectsOn(line, (account) => documentsIn(asked, account) === 'advance').length > 0;
    return paysOut || givesBack ? -sum(cash.map((effect) => amountOfEffect(effect, line))) : 0n;
  };
  const fact = (field: Field, title: string, width: number): Dimension<PostedLine> => ({
    name: field,
    title,
    width,
    of: ({ fields }) => fields[field] ?? '',
  });
  const vendor: Dimension<PostedLine> = {
    ...fact('vendor', 'Vendor', 15),
    titled: (code, { fields }) => asked.tables.get('vendor', code)?.name ?? fields.vendor_name ?? '',
  };
  const each = asked.options.show === 'payments';
  return {
    counts: ({ fields }) => passes(fields, filters),
    by: each
      ? [vendor, { ...TRANSACTION, of: (line) => transactionId(line.batch, line.sequence) }]
      : [vendor],
    facts: each
      ? [
          { name: 'posted_on', title: 'Posted', kind: 'date', of: (line) => line.postedOn },
          fact('tc', 'TC', 5),
          fact('fund', 'Fund', 8),
          fact('doc', 'Document', 14),
          fact('invoice', 'Invoice', 14),
          fact('check', 'Check', 12),
          fact('description', 'Description', 36),
        ]
      : [],
    figures: [
      { name: 'charged', title: 'Charged to expenditure', of: charged },
      { name: 'paid', title: 'Paid from cash', of: paid },
    ],
  };
}

const vendorLines = (asked: Asked) => linesInPeriod(asked).where('vendor', '<>', '');

const vendorPayments: ReportDefinition = {
  id: 'U01',
  title: 'Vendor payments',
  family: 'Ledger',
  purpose: 'What was charged for each vendor, and what was paid.',
  period: 'CM',
  options: [choice('show', 'Show', { payments: 'Each payment', vendors: 'Vendor totals' })],
  selections: anyField('vendor', 'fund', 'year').filter((field) => field !== 'account'),
  async run(asked) {
    const summary = new Summary(asked, paymentLayout(asked));
    for await (const lines of linePages(asked, vendorLines(asked)))
      for (const line of lines) summary.add(line);
    return summary.body();
  },
  behind(asked, drill) {
    const { note, amountOf } = drilledFigure(asked, paymentLayout(asked), drill);
    return Promise.resolve(linesBehind(asked, vendorLines(asked), note, amountOf));
  },
};

export const HISTORY_REPORTS = [history, vendorPayments];
