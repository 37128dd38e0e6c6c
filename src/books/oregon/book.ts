import type { Book } from '../book';
import { BALANCE_TYPES, COMMON_FIELDS, FUNDING_DESCRIPTORS, MODIFIERS, withNumbers } from '../common';
import { together } from '../records';
import { ACCOUNTS } from './accounts';
import { BUDGET_TCS } from './budget-tcs';
import { PUBLISHED_TCS } from './published-tcs';
import { REVENUE_TCS } from './revenue-tcs';
import { SPENDING_TCS } from './spending-tcs';
import { PAYING, PAYING_RECORDS } from './paying';
import { COLLECTING, COLLECTING_RECORDS } from './collecting';
import { BANKING, BANKING_RECORDS } from './banking';
import { ALLOCATING, ALLOCATING_RECORDS } from './allocating';
import { CLOSING, CLOSING_RECORDS } from './closing';
import { REPORT_ACCOUNTS } from './report-accounts';
import { TAGS } from './tags';

const fields = withNumbers(
  {
    ...COMMON_FIELDS,
    tc: { label: 'TRANS CODE', length: 3 },
    modifier: { label: 'MOD', length: 1 },
    reverse: { label: 'RVS', length: 1 },
    year: { label: 'AY', length: 4 },
    doc: { label: 'CUR DOC/SFX', length: 8, suffix: 3, firstSuffix: '001', unpadded: true },
    ref_doc: { label: 'REF DOC/SFX', length: 8, suffix: 3, unpadded: true },
    vendor: { label: 'VEND/MC', length: 10, suffix: 3, firstSuffix: '000' },
    index: { label: 'INDEX', length: 5 },
    pca: { label: 'PCA', length: 5 },
    object: { label: 'COMP/AGY OBJ', length: 4, suffix: 4 },
    appropriation: { label: 'APPN NO', length: 5 },
    fund: { label: 'FUND', length: 4 },
    project: { label: 'PROJ NO/PH', length: 6, suffix: 2, firstSuffix: '00' },
    account: { label: 'GL ACCT', length: 4 },
    subsidiary: { label: 'AGY GL', length: 8 },
    invoice: { label: 'INV NO', length: 30 },
    check: { label: 'WARR NO', length: 10 },
    deposit: { label: 'DEPOSIT', length: 14 },
    deposit_account: { label: 'AGY CD-3', length: 5 },
    override: { label: 'FUND OVRD', length: 1 },
    org: { label: 'AGENCY', length: 8 },
    multipurpose: { label: 'MPCD', length: 12 },
    reportable: { label: '1099', length: 1 },
  },
  {
    org: '01',
    subsidiary: '05',
    appropriation: '07',
    year: '08',
    capitalize: '10',
    object: '12',
    doc: '14',
    g38: '16',
    description: '17',
    doc_date: '22',
    due_date: '23',
    fund: '25',
    override: '26',
    account: '27',
    grant: '28',
    service_date: '30',
    index: '31',
    invoice: '34',
    reportable: '35',
    modifier: '36',
    multipurpose: '37',
    payment_distribution: '39',
    pca: '43',
    project: '44',
    ref_doc: '47',
    reverse: '49',
    subgrantee: '50',
    amount: '51',
    tc: '52',
    vendor_address1: '53',
    vendor_address2: '54',
  },
);

export const oregon: Book = {
  name: 'oregon',
  title: 'Oregon (after R★STARS)',
  calendar: { yearNamedBy: 'end', fundingYearLength: 2 },
  fields,
  tags: TAGS,
  defaultBatchType: { keyed: '5', generated: 'I' },
  batchTypeLength: 1,
  batchTypeTitles: {
    '1': 'Budgetary',
    '2': 'Revenues and receipts',
    '3': 'Encumbrances',
    '4': 'Expenditures',
    '5': 'Journal vouchers',
    G: 'Transfers',
    I: 'Generated',
  },
  balanceTypes: BALANCE_TYPES,
  letters: {
    modifier: MODIFIERS,
    reportable: {
      N: 'Not reportable',
      Y: 'Reportable',
      '1': 'Rents',
      '2': 'Royalties',
      '3': 'Other income',
      '6': 'Medical payments',
      '7': 'Nonemployee compensation',
    },
    disbursement_method: { R: 'Regular', H: 'Hold', M: 'Manual', E: 'Expedited' },
  },
  lineDefaults: { payment_distribution: 'MA', disbursement_method: 'R', reportable: 'N' },
  journal: { debit: '474', credit: '475', documentType: 'JV' },
  reportAccounts: REPORT_ACCOUNTS,
  paying: PAYING,
  collecting: COLLECTING,
  banking: BANKING,
  allocating: ALLOCATING,
  closing: CLOSING,
  startingTables: together(
    {
      ...FUNDING_DESCRIPTORS,
      account: ACCOUNTS,
      tc: [...PUBLISHED_TCS, ...BUDGET_TCS, ...REVENUE_TCS, ...SPENDING_TCS],
    },
    PAYING_RECORDS,
    COLLECTING_RECORDS,
    BANKING_RECORDS,
    ALLOCATING_RECORDS,
    CLOSING_RECORDS,
  ),
};
