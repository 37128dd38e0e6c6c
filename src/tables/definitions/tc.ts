import { profileFindings } from '../../posting/profile-rules';
import {
  activeColumn,
  choiceColumn,
  codeColumn,
  dateRangeColumns,
  fieldColumn,
  grouped,
  textColumn,
  titleColumn,
  yesOrNoColumn,
} from '../columns';
import type { TableDefinition } from '../definition';
import { originColumn } from './account';

const pairColumns = [1, 2, 3, 4].flatMap((pair) => [
  fieldColumn('account', { name: `debit${pair}`, title: `Debit ${pair}` }),
  fieldColumn('account', { name: `credit${pair}`, title: `Credit ${pair}` }),
]);

const otherTc = (name: string, title: string) => fieldColumn('tc', { name, title });
const postings = (name: string, file: string) => textColumn(`${name}_postings`, `${file} file postings`, 80);

export const tc: TableDefinition = {
  name: 'tc',
  title: 'Transaction codes',
  scope: 'site',
  key: ['code'],
  titleColumn: 'title',
  columns: [
    codeColumn('tc'),
    titleColumn,
    ...grouped('Accounts', ...pairColumns),
    textColumn('input', 'Fields that must be keyed (I)', 400, { group: 'Edits' }),
    textColumn('required', 'Fields that must be keyed or looked up (R)', 400),
    textColumn('not_allowed', 'Fields not allowed (N)', 400),
    { name: 'object_ranges', title: 'Objects allowed', kind: 'filter', field: 'object' },
    { name: 'account_ranges', title: 'Keyed accounts allowed', kind: 'filter', field: 'account' },
    textColumn('document_types', 'Document types allowed', 40),
    textColumn('batch_types', 'Batch types allowed', 40),
    ...grouped('File postings', postings('document', 'Document')),
    postings('appropriation', 'Appropriation'),
    postings('agency_budget', 'Agency budget'),
    postings('cash', 'Cash control'),
    postings('grant', 'Grant'),
    postings('project', 'Project'),
    textColumn('subsidiary_posting', 'Account position that the subsidiary supports', 1),
    choiceColumn(
      'sequence',
      'Posting sequence',
      { '1': 'Budget', '2': 'Revenue', '3': 'Expenditure', '4': 'Other' },
      '4',
    ),
    choiceColumn(
      'register',
      'Register',
      {
        '1': 'Budgetary',
        '2': 'Encumbrances and expenditures',
        '3': 'Revenue and receipts',
        '4': 'Allocation and billing',
        '5': 'Journal entries',
        '6': 'Payments',
      },
      '5',
    ),
    choiceColumn('document_sign', 'Sign in the document amount', { '+': 'Adds', '-': 'Subtracts' }, '+'),
    ...grouped('Related TCs', otherTc('balancing_tc', 'Balancing TC')),
    otherTc('generate_tc', 'TC generated with it'),
    otherTc('accrual_tc', 'TC that reverses it next month'),
    textColumn('generate_document_type', 'Document type of generated lines', 2),
    yesOrNoColumn('pays', 'Leads to a payment', 'no'),
    otherTc('liquidation_tc', 'TC when paid'),
    otherTc('redemption_tc', 'TC when the payment is redeemed'),
    otherTc('cancellation_tc', 'TC when the payment is cancelled'),
    choiceColumn(
      'claim_schedule',
      'Claim schedule number',
      { optional: 'Optional', required: 'Required', not_allowed: 'Not allowed' },
      'optional',
    ),
    ...grouped('Other indicators', yesOrNoColumn('zero_amount', 'The amount must be zero', 'no')),
    yesOrNoColumn('future', 'May post to a future month', 'no'),
    yesOrNoColumn('keyed', 'May be keyed, not only generated', 'yes'),
    choiceColumn('direct', 'Direct or indirect', { D: 'Direct', I: 'Indirect' }),
    textColumn('treasury_interface', 'Treasury interface indicator', 1),
    textColumn('cash_indicator', 'Cash reconciliation indicator', 1),
    ...dateRangeColumns,
    activeColumn,
    originColumn,
  ],
  rules: (record, { book }) => profileFindings(book, record),
};
