import { finding, type Finding } from '../edits/finding';
import { didYouMean } from '../edits/suggestion';
import {
  choiceColumn,
  fieldColumn,
  grouped,
  textColumn,
  titleColumn,
  yesOrNoColumn,
} from '../tables/columns';
import type { Column, RuleContext, TableDefinition, TableRecord } from '../tables/definition';
import { writtenCode } from '../tags/codes';
import { readPattern } from './clearance';

export const MESSAGE_LINES = [1, 2, 3, 4, 5, 6, 7, 8].map((number) => `line${number}`);

const own = { scope: 'organization', key: ['code'] } as const;
const tidy = (text: string) => text.toUpperCase();
const keyword = (name: string, title: string, more: Partial<Column>) =>
  textColumn(name, title, 10, {
    tidy,
    shape: { accepts: /^[0-9A-Z]+$/, wants: 'letters and digits' },
    ...more,
  });
const figure = (name: string, title: string, accepts: RegExp, wants: string, more: Partial<Column>) =>
  textColumn(name, title, 12, { shape: { accepts, wants }, ...more });
const days = (name: string, title: string, more: Partial<Column>) =>
  figure(name, title, /^\d{1,3}$/, 'a number of days, such as 30', more);
const percent = (name: string, title: string, more: Partial<Column> = {}) =>
  figure(name, title, /^(100(\.0+)?|\d{1,2}(\.\d{1,4})?)$/, 'a percentage from 0 to 100, such as 12.5', {
    tidy: (text) => text.replace(/ ?%$/, '').replace(/^\./, '0.'),
    ...more,
  });
const cycleDay = (name: string, title: string) =>
  figure(name, title, /^(0?[1-9]|1\d|2[0-8])$/, 'a day from 1 to 28', {
    help: 'Blank leaves it to be posted by hand, after the proof',
  });
const revenue = (name: string, title: string, more: Partial<Column> = {}) =>
  textColumn(name, title, 12, {
    tidy,
    holdsCodeOf: (book) => book.collecting.revenueField,
    help: 'A revenue source or object, whichever these books use',
    ...more,
  });

/** Which table holds revenue codes depends on the book, so the column cannot name it. */
function revenueFindings(record: TableRecord, field: string, { book, tables }: RuleContext): Finding[] {
  const table = book.collecting.revenueField;
  const code = writtenCode(book, table, record[field] ?? '');
  if (code === '') return [finding('V01', `The ${table} to credit is blank.`, { field })];
  if (tables.get(table, code)) return [];
  return [finding('V02', `There is no ${table} ${code}.${didYouMean(tables, table, code, '')}`, { field })];
}

const receivableTerms: TableDefinition = {
  ...own,
  name: 'receivable_terms',
  title: 'Receivable terms',
  titleColumn: 'title',
  columns: [
    textColumn('code', 'Document type', 2, {
      required: true,
      tidy,
      shape: { accepts: /^[0-9A-Z]{2}$/, wants: 'the first two characters of a document, such as AR' },
    }),
    titleColumn,
    days('due_days', 'Days until due', { help: 'Fills in a due date that is left blank' }),
    keyword('invoice_message', 'Message on invoices and statements', { references: 'invoice_message' }),
    ...grouped(
      'Interest and late fees',
      days('grace_days', 'Days past due before any charge', { default: '1' }),
      percent('rate', 'Interest, percent a year'),
      yesOrNoColumn('compound', 'Compound interest', 'no'),
      revenue('interest_revenue', 'Revenue code for interest'),
      figure('late_fee', 'Late fee', /^\d{1,7}(\.\d\d?)?$/, 'a plain amount, such as 7.00', {}),
      choiceColumn('fee_repeats', 'Late fee is charged', { monthly: 'Each month', once: 'Once' }, 'monthly'),
      revenue('fee_revenue', 'Revenue code for late fees'),
      cycleDay('charge_day', 'Day of the month from which the cycle charges'),
    ),
    ...grouped(
      'Delinquency',
      days('notice_days', 'Days past due before a notice', { default: '1' }),
      keyword('notice_message', 'Message on notices', { references: 'invoice_message' }),
      yesOrNoColumn('transfer', 'Subject to transfer to collections', 'no'),
      days('transfer_days', 'Days past due before transfer', { default: '90' }),
    ),
  ],
  rules: (record, context) => [
    ...(Number(record.rate) > 0 || record.interest_revenue
      ? revenueFindings(record, 'interest_revenue', context)
      : []),
    ...(Number(record.late_fee) > 0 || record.fee_revenue
      ? revenueFindings(record, 'fee_revenue', context)
      : []),
  ],
};

const receivableException: TableDefinition = {
  ...own,
  name: 'receivable_exception',
  title: 'Receivable exemptions and rates',
  titleColumn: 'reason',
  columns: [
    fieldColumn('doc', { name: 'code', required: true, help: 'The first suffix stands for every suffix' }),
    textColumn('reason', 'Reason', 120, { required: true }),
    yesOrNoColumn('no_charges', 'Exempt from interest and late fees', 'no'),
    yesOrNoColumn('no_transfer', 'Exempt from transfer to collections', 'no'),
    yesOrNoColumn('no_notices', 'Exempt from notices', 'no'),
    percent('rate', 'Its own interest, percent a year'),
  ],
  rules({ code = '', rate }, { tables }) {
    const type = code.slice(0, 2);
    if (!(Number(rate) > 0) || tables.get('receivable_terms', type)?.interest_revenue) return [];
    const message = `Documents of type ${type} have no terms with a revenue code for interest, so the rate could not be charged.`;
    return [finding('V02', message, { field: 'rate' })];
  },
};

const invoiceMessage: TableDefinition = {
  ...own,
  name: 'invoice_message',
  title: 'Invoice messages',
  titleColumn: 'line1',
  columns: [
    keyword('code', 'Keyword', { required: true }),
    ...MESSAGE_LINES.map((name, place) =>
      textColumn(name, `Line ${place + 1}`, 100, { required: place === 0 }),
    ),
  ],
};

const invoiceTc: TableDefinition = {
  ...own,
  name: 'invoice_tc',
  title: 'TCs that need an invoice',
  titleColumn: 'note',
  columns: [fieldColumn('tc', { name: 'code', required: true }), textColumn('note', 'Note', 120)],
};

const clearancePattern: TableDefinition = {
  ...own,
  name: 'clearance_pattern',
  title: 'Clearance patterns',
  titleColumn: 'title',
  columns: [
    keyword('code', 'Code', { required: true }),
    titleColumn,
    textColumn('days', 'Percent that clears on each day', 400, {
      required: true,
      help: 'Days after payment and percentages, as in 0=10, 2=50, 5=40',
      shape: {
        accepts: { test: (text) => readPattern(text) !== undefined },
        wants: 'days with percentages that total 100, as in 0=10, 2=50, 5=40',
      },
    }),
  ],
};

const objectClearance: TableDefinition = {
  ...own,
  name: 'object_clearance',
  title: 'Clearance patterns by object',
  titleColumn: 'pattern',
  columns: [
    fieldColumn('object', { name: 'code', required: true }),
    keyword('pattern', 'Clearance pattern', { required: true, references: 'clearance_pattern' }),
  ],
};

const objects = (name: string, title: string): Column => ({
  name,
  title,
  kind: 'filter',
  field: 'object',
  help: 'Codes and ranges. Blank is all of them',
});

const billingTerms = (field: 'project' | 'grant', title: string): TableDefinition => ({
  ...own,
  name: `${field}_billing`,
  title,
  titleColumn: 'vendor',
  columns: [
    fieldColumn(field, { name: 'code', required: true }),
    fieldColumn('vendor', { title: 'Customer to bill', required: true }),
    revenue('revenue', 'Revenue code', { required: true }),
    yesOrNoColumn('federal', 'The customer is a federal agency', field === 'grant' ? 'yes' : 'no'),
    { name: 'start_date', title: 'Bill costs posted from', kind: 'date', help: 'Blank is from the first' },
    objects('objects', 'Billable objects'),
    percent('share', 'Percent of cost that is billed', { default: '100' }),
    ...grouped(
      'Indirect cost',
      percent('indirect_rate', 'Indirect cost rate, percent'),
      objects('indirect_objects', 'Objects that bear it'),
    ),
    ...grouped(
      'Timing',
      keyword('pattern', 'Clearance pattern', {
        references: 'clearance_pattern',
        help: 'For CMIA draws, which every cycle bills',
      }),
      cycleDay('billing_day', 'Day of the month on which the cycle bills'),
    ),
  ],
  rules: (record, context) => revenueFindings(record, 'revenue', context),
});

export const COLLECTING_TABLES: readonly TableDefinition[] = [
  invoiceMessage,
  invoiceTc,
  receivableTerms,
  receivableException,
  clearancePattern,
  objectClearance,
  billingTerms('project', 'Project billing'),
  billingTerms('grant', 'Grant billing'),
];
