// Starter profiles: encumbrances, vouchers, payments, journal entries and the other halves of transfers.
import { budgetFiles, tc } from '../records';

const charged = 'object appropriation fund';
const order = {
  sequence: '3',
  register: '2',
  future: 'yes',
  batch_types: '3',
  input: 'doc',
  required: charged,
  not_allowed: 'account check',
};
const referring = { input: 'doc ref_doc' };
const voucher = {
  sequence: '3',
  register: '2',
  future: 'yes',
  batch_types: '4',
  pays: 'yes',
  input: 'doc due_date',
  not_allowed: 'account',
  required: 'fund vendor payment_distribution disbursement_method',
  liquidation_tc: '381',
  cancellation_tc: '386',
  redemption_tc: '390',
};
const expense = {
  ...voucher,
  ...budgetFiles('+17'),
  required: `${voucher.required} object appropriation`,
  liquidation_tc: '380',
  cancellation_tc: '385',
};
const returning = { input: 'doc ref_doc due_date', document_postings: '+03 M 1 2, +04 M 1 2' };
const payment = { sequence: '3', register: '6', required: 'fund', keyed: 'no' };
const entry = { sequence: '4', register: '5', batch_types: '5', input: 'doc', required: 'fund' };
const journalAccounts = { input: 'doc account', account_ranges: '-2700:2999, -3011, -3012' };
const transfer = (partner: string, postings: string) => ({
  sequence: '2',
  register: '5',
  batch_types: 'G 2 4',
  input: 'doc',
  required: charged,
  not_allowed: 'account',
  treasury_interface: '1',
  cash_indicator: 'T',
  balancing_tc: partner,
  cash_postings: postings,
  ...budgetFiles(postings),
});
const paying = { document_sign: '-' };
const encumbered = { ...referring, ...budgetFiles('-18, +15'), document_postings: '+03 M 8 2, +04 M 8 2' };
const collecting = { ...referring, document_postings: '+03 M 2 2, +04 M 2 2' };

export const SPENDING_TCS = [
  tc('200', 'Establish a pre-encumbrance', '2736/3012', order, budgetFiles('+19'), {
    document_postings: '+01 N 1 1',
  }),
  tc('201', 'Adjust a pre-encumbrance', '2736/3012', order, referring, budgetFiles('+19'), {
    document_postings: '+02 M 1 2',
  }),
  tc('202', 'Cancel a pre-encumbrance', '3012/2736', order, referring, budgetFiles('-19'), {
    document_postings: '-02 M 2 2',
  }),
  tc('203', 'Encumbrance, not pre-encumbered', '2735/3011', order, budgetFiles('+18'), {
    document_postings: '+01 N 1 1',
  }),
  tc(
    '204',
    'Encumbrance, pre-encumbered',
    '2735/3011, , , 3012/2736',
    order,
    referring,
    budgetFiles('-19, +18'),
    { document_postings: '+01 N 1 1, +03 M 8 2, +04 M 8 2' },
  ),
  tc('205', 'Adjust an encumbrance', '2735/3011', order, referring, budgetFiles('+18'), {
    document_postings: '+02 M 1 2',
  }),
  tc('206', 'Cancel an encumbrance', '3011/2735', order, referring, budgetFiles('-18'), {
    document_postings: '-02 M 2 2',
  }),
  tc('212', 'Add a suffix to an encumbrance', '2735/3011', order, budgetFiles('+18'), {
    document_postings: '+01 N 1 1',
  }),

  tc('220', 'Revenue refund payable', '3100/1211', voucher, budgetFiles('-12'), {
    required: `${voucher.required} object`,
  }),
  tc('221', 'Voucher payable from stored coding', '3501/1211', expense),
  tc('223', 'Advance payable', '0603/1211', voucher, { document_postings: '+01 N 1 1' }),
  tc('226', 'Voucher payable, pre-encumbered', '3501/1211, , , 3012/2736', expense, budgetFiles('-19, +17'), {
    input: 'doc ref_doc due_date',
    document_postings: '+03 M 8 2, +04 M 8 2',
  }),
  tc('229', 'Liquidate an advance', '3500/0603', entry, collecting, budgetFiles('+15'), {
    batch_types: '4',
    required: charged,
  }),
  tc('230', 'Expense beyond an advance', '3501/1211', expense),
  tc('235', 'Return an unidentified receipt', '1555/1211', voucher, returning),
  tc('287', 'Return a deposit liability, no document', '1551/1211', voucher),
  tc('290', 'Return a deposit liability', '1550/1211', voucher, returning),

  tc('381', 'Payment liquidation, not an expenditure', '1211/0070, 1111/1011', payment, {
    cash_indicator: 'P',
    cash_postings: '+13',
  }),
  tc('385', 'Cancel a payment of an expenditure', '0070/3500, 1011/1111', payment, budgetFiles('-15'), {
    cash_indicator: 'C',
    cash_postings: '-13, -15',
  }),
  tc('386', 'Cancel a payment, not an expenditure', '0070/1211, 1011/1111', payment, {
    cash_indicator: 'C',
    cash_postings: '-13',
  }),
  tc('390', 'Payment redeemed', '1011/1111', payment, { cash_postings: '-13' }),

  tc('437', 'Estimated payable, reversing itself', '3505/1215', entry, {
    required: 'object fund',
    not_allowed: 'account',
    accrual_tc: '983',
    generate_document_type: 'GA',
  }),
  tc('474', 'Journal debit', '/2951', entry, journalAccounts),
  tc('475', 'Journal credit', '2951/', entry, journalAccounts, paying),
  tc('983', 'Reversal of an estimated payable', '1215/3505', entry, {
    batch_types: 'I',
    future: 'yes',
    keyed: 'no',
  }),

  tc('704', 'Quasi-external expenditure, billed as a refund', '3500/0070', transfer('705', '+15'), paying),
  tc(
    '705',
    'Quasi-external reduction of expense, billed',
    '0070/0501, 3501/3500',
    transfer('704', '-15'),
    collecting,
    budgetFiles('+17, -15'),
  ),
  tc('710', 'Quasi-external transfer out, billed', '3550/0070', transfer('711', '+21'), paying),
  tc('713', 'Quasi-external refund received', '0070/3500', transfer('712', '-15')),
  tc(
    '718',
    'Quasi-external expenditure, encumbered',
    '3500/0070, , , 3011/2735',
    transfer('719', '+15'),
    paying,
    encumbered,
  ),
  tc(
    '719',
    'Quasi-external revenue from an encumbered payer',
    '0070/0501, 3101/3100',
    transfer('718', '+12'),
    collecting,
    budgetFiles('-14, +12'),
  ),
  tc('722', 'Quasi-external expenditure, not billed', '3500/0070', transfer('723', '+15'), paying),
  tc('723', 'Quasi-external revenue, not billed', '0070/3100', transfer('722', '+12')),
  tc(
    '728',
    'Expenditure transfer out, between agencies',
    '3500/0070, , , 3011/2735',
    transfer('729', '+15'),
    paying,
    encumbered,
  ),
  tc('730', 'Quasi-external expenditure, billed', '3500/0070', transfer('731', '+15'), paying),
  tc(
    '731',
    'Quasi-external revenue, billed',
    '0070/0501, 3101/3100',
    transfer('730', '+12'),
    collecting,
    budgetFiles('-14, +12'),
  ),
  tc('740', 'Quasi-external expenditure, refunding another', '3500/0070', transfer('741', '+15'), paying),
  tc('741', 'Quasi-external reduction of expense, not billed', '0070/3500', transfer('740', '-15')),
];
