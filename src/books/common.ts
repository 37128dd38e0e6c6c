// What the STARS family shares. A book overrides any of it.
import type { Field } from '../tags/fields';
import type { BalanceType, FieldFormat } from './book';

export const COMMON_FIELDS = {
  amount: { label: 'AMOUNT', length: 14 },
  source: { label: 'SOURCE/AS', length: 6, suffix: 2 },
  fund_source: { label: 'FUND SRCE', length: 1 },
  method: { label: 'METHOD', length: 1 },
  grant: { label: 'GRANT NO/PH', length: 6, suffix: 2, firstSuffix: '00' },
  budget_sequence: { label: 'BUD SEQ', length: 3 },
  pca_activity: { label: 'PCA ACTY', length: 4 },
  location: { label: 'LOCATION', length: 6 },
  doc_date: { label: 'DOC DATE', length: 10 },
  due_date: { label: 'DUE DATE', length: 10 },
  service_date: { label: 'SERV DATE', length: 10 },
  deposit: { label: 'DEPOSIT', length: 10 },
  deposit_location: { label: 'LC', length: 3 },
  deposit_account: { label: 'DEP ACCT', length: 5 },
  description: { label: 'DESCRIPTION', length: 200 },
  doc_amount: { label: 'DOC AMT', length: 14 },
  rti: { label: 'RTI', length: 6, unpadded: true },
  message: { label: 'RA MSG ID', length: 4 },
  vendor_name: { label: 'VENDOR NAME', length: 40 },
  vendor_address1: { label: 'VENDOR ADDR 1', length: 39 },
  vendor_address2: { label: 'VENDOR ADDR 2', length: 30 },
  vendor_address3: { label: 'VENDOR ADDR 3', length: 30 },
  vendor_city: { label: 'VENDOR CITY', length: 30 },
  vendor_state: { label: 'VENDOR STATE', length: 2 },
  vendor_zip: { label: 'VENDOR ZIP', length: 10 },
  vendor_country: { label: 'VEND FCNTRY', length: 30 },
  payment_distribution: { label: 'PDT', length: 2 },
  disbursement_method: { label: 'DMETH', length: 1 },
  capitalize: { label: 'CI', length: 1 },
  subgrantee: { label: 'SUB GRANTEE', length: 14 },
  g38: { label: 'G38', length: 8 },
} as const satisfies Partial<Record<Field, FieldFormat>>;

export function withNumbers(
  fields: Record<Field, FieldFormat>,
  numbers: Partial<Record<Field, string>>,
): Record<Field, FieldFormat> {
  const numbered = { ...fields };
  for (const [field, list] of Object.entries(numbers) as [Field, string][]) {
    numbered[field] = { ...fields[field], numbers: list.split(' ') };
  }
  return numbered;
}

export const MODIFIERS = {
  A: 'Reopen a closed document',
  B: 'Post outside a project’s dates',
  C: 'Close the document',
  F: 'Final: liquidate the whole encumbrance and close it',
  I: 'Use an inactive code',
  P: 'Partial payment',
  S: 'Keep the document from being purged',
};

export const BALANCE_TYPES: Record<string, BalanceType> = {
  '01': { title: 'Original amount', measure: 'budget', figure: 'original' },
  '02': { title: 'Adjustments', measure: 'budget', figure: 'adjustments' },
  '03': { title: 'Liquidations', figure: 'liquidations' },
  '04': { title: 'Payments and collections', figure: 'payments' },
  '05': { title: 'Budget transferred in', measure: 'budget' },
  '06': { title: 'Budget transferred out', measure: 'budget', lowers: true },
  '07': { title: 'Estimated reimbursements', measure: 'budget', lowers: true },
  '08': { title: 'Unscheduled budget', measure: 'budget', lowers: true },
  '09': { title: 'Estimated revenue' },
  '10': { title: 'Reverted budget', measure: 'budget', lowers: true },
  '11': { title: 'Allotments', measure: 'allotted' },
  '12': { title: 'Cash revenue', measure: 'received' },
  '13': { title: 'Payments outstanding' },
  '14': { title: 'Accrued revenue', measure: 'receivable' },
  '15': { title: 'Cash expenditures', measure: 'spent' },
  '17': { title: 'Accrued expenditures', measure: 'spent' },
  '18': { title: 'Encumbrances', measure: 'encumbered' },
  '19': { title: 'Pre-encumbrances', measure: 'pre_encumbered' },
  '20': { title: 'Transfers in', measure: 'received' },
  '21': { title: 'Transfers out', measure: 'received', lowers: true },
  '23': { title: 'Financial plan' },
  '26': { title: 'Allotments spent in earlier years', measure: 'allotted', lowers: true },
  '27': { title: 'Billable budget', measure: 'billable' },
  '29': { title: 'Statistical units budget' },
};

export const FUNDING_DESCRIPTORS = {
  fund_source: [
    { code: 'G', title: 'General Fund' },
    { code: 'D', title: 'Special funds' },
    { code: 'F', title: 'Federal funds' },
    { code: 'R', title: 'Reimbursements' },
  ],
  method: [
    { code: '1', title: 'Paid directly by the fund' },
    { code: '2', title: 'Paid through a clearing account' },
  ],
};
