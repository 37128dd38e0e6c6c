// The twelve profiles that the R★STARS manuals print in full, field for field.
import { budgetFiles, tc } from '../records';

const published = { origin: 'published', direct: 'D' };
const payee = 'vendor_name vendor_address1';
const coding = 'org object appropriation fund';

const voucher = {
  ...published,
  sequence: '3',
  register: '2',
  pays: 'yes',
  future: 'yes',
  cancellation_tc: '385',
  liquidation_tc: '380',
  redemption_tc: '390',
  batch_types: '4',
  start_date: '1990-06-01',
};
const paymentFields = 'payment_distribution reportable disbursement_method';

const transfer = { ...published, sequence: '2', register: '5', treasury_interface: '1', cash_indicator: 'T' };
const noPayment =
  'modifier payment_distribution capitalize reportable check disbursement_method account subsidiary';

const accrual = {
  origin: 'published',
  sequence: '2',
  register: '5',
  start_date: '1990-08-28',
  input: 'doc account',
  required: 'org object fund',
  not_allowed: `modifier payment_distribution capitalize reportable check invoice vendor ${payee} disbursement_method g38`,
};

export const PUBLISHED_TCS = [
  tc('222', 'Voucher payable, not encumbered', '3501/1211', voucher, budgetFiles('+17'), {
    input: 'due_date doc vendor',
    required: `${coding} ${paymentFields} ${payee}`,
    not_allowed: 'modifier capitalize account subsidiary g38',
    object_ranges: '4000:5999, 6093, 6201:7415, 3263',
    document_types: 'VP VI VS VX XC',
  }),
  tc('225', 'Voucher payable, encumbered', '3501/1211, , , 3011/2735', voucher, budgetFiles('-18, +17'), {
    input: 'due_date doc ref_doc modifier',
    required: `${coding} ${paymentFields} vendor ${payee}`,
    not_allowed: 'reverse capitalize account subsidiary g38',
    document_postings: '+03 M 8 2, +04 M 8 2',
    object_ranges: '4001:4030, 4061:5999',
    document_types: 'VI VP',
  }),
  tc(
    '380',
    'Payment liquidation, expenditure',
    '1211/0070, 3500/3501, 1111/1011',
    published,
    budgetFiles('-17, +15'),
    {
      input: 'doc',
      required: `${coding} reportable vendor ${payee}`,
      not_allowed: 'modifier capitalize account subsidiary g38',
      sequence: '3',
      register: '6',
      cash_indicator: 'P',
      cash_postings: '+13, +15',
      start_date: '1990-06-01',
      keyed: 'no',
    },
  ),
  tc('400', 'Operating transfer out, within an agency', '3550/0070', transfer, budgetFiles('+21'), {
    input: 'doc',
    required: `${coding} g38`,
    not_allowed: noPayment,
    balancing_tc: '401',
    document_sign: '-',
    cash_postings: '+21',
    start_date: '1990-07-16',
  }),
  tc('401', 'Operating transfer in, within an agency', '0070/3150', transfer, budgetFiles('+20'), {
    input: 'doc',
    required: `${coding} g38`,
    not_allowed: noPayment,
    balancing_tc: '400',
    cash_postings: '+20',
    start_date: '1990-07-16',
  }),
  tc('415', 'Move an expenditure and its cash into a fund', '3500/0070', transfer, budgetFiles('+15'), {
    input: 'doc vendor',
    required: `${coding} ${payee}`,
    not_allowed: `${noPayment} g38`,
    sequence: '3',
    balancing_tc: '416',
    document_sign: '-',
    cash_postings: '+15',
    start_date: '1994-05-20',
  }),
  tc('416', 'Move an expenditure and its cash out of a fund', '0070/3500', transfer, budgetFiles('-15'), {
    input: 'doc',
    required: coding,
    not_allowed: 'modifier payment_distribution capitalize check disbursement_method account subsidiary g38',
    sequence: '3',
    balancing_tc: '415',
    cash_postings: '-15',
    start_date: '1994-05-20',
  }),
  tc('436', 'Estimated unbilled receivable, reversing itself', '/3105', accrual, {
    generate_document_type: 'GA',
    accrual_tc: '981',
    subsidiary_posting: '1',
  }),
  tc(
    '711',
    'Quasi-external transfer in, against a receivable',
    '0070/0501, 3150/3150',
    transfer,
    budgetFiles('-20, +20'),
    {
      input: 'doc ref_doc',
      required: `${coding} vendor ${payee} g38`,
      not_allowed: noPayment,
      balancing_tc: '710',
      document_postings: '+03 M 2 2, +04 M 2 2',
      cash_postings: '+20',
      subsidiary_posting: '2',
      start_date: '1995-07-01',
    },
  ),
  tc('712', 'Quasi-external revenue refund, no receivable', '3100/0070', transfer, budgetFiles('-12'), {
    input: 'doc vendor',
    required: `${coding} ${payee}`,
    not_allowed: `${noPayment} g38`,
    balancing_tc: '713',
    document_sign: '-',
    cash_postings: '-12',
    start_date: '1994-04-11',
  }),
  tc('729', 'Expenditure transfer in, between agencies', '0070/3150', transfer, budgetFiles('+20'), {
    input: 'doc capitalize reportable vendor',
    required: `${coding} ${payee} g38`,
    not_allowed: 'modifier payment_distribution check disbursement_method account subsidiary',
    balancing_tc: '728',
    cash_postings: '+20',
    object_ranges: '1201:1300, 1305:1400',
    document_types: 'BT BI',
    batch_types: 'G 2 4',
    start_date: '1990-06-01',
  }),
  tc('981', 'Reversal of an estimated unbilled receivable', '3105/', accrual, {
    future: 'yes',
    keyed: 'no',
    subsidiary_posting: '2',
    object_ranges: '0111:2600',
    document_types: 'GA',
    batch_types: 'I',
    account_ranges: '0060, 0250, 0410, 0503, 0504, 0542, 0572, 0575, 0576, 0930:0933, 1575, 1600',
  }),
];
