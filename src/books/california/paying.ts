import type { PayingRules } from '../../paying/rules';
import { startingTaxYears } from '../../paying/tax-years';
import { accounts, budgetFiles, tc, type StartingTables } from '../records';

export const PAYING: PayingRules = {
  withholding: {
    claim: { federal: '365', state: '366' },
    check: { federal: '367', state: '368' },
    warrant: { federal: '382', state: '383' },
  },
  remitting: { treasury: { federal: '370', state: '371' }, checks: { federal: '372', state: '373' } },
  reopening: { '380': '387' },
  voidedLate: '369',
  methods: { paper: ['H', 'E'], outside: 'M' },
  boxes: {},
  claims: { filed: '360', paid: '361', replenishing: { claim: '234', filed: '363', paid: '364' } },
};

const generated = { sequence: '4', register: '6', required: 'fund', keyed: 'no' };
const unpaid = { ...generated, cash_postings: '-13' };
const payable = { pays: 'yes', liquidation_tc: '380', cancellation_tc: '385', redemption_tc: '390' };
const voucher = {
  ...payable,
  sequence: '3',
  register: '2',
  not_allowed: 'account source budget_sequence deposit',
  claim_schedule: 'not_allowed',
};

export const PAYING_RECORDS: StartingTables = {
  account: [
    ...accounts('starter', 'asset', [
      // It counts as cash, to offset the claim that will bring it in.
      ['1135', 'Revolving Fund Replenishment Due', { cash: 'yes' }],
      ['1146', 'Payments Outstanding Offset'],
    ]),
    ...accounts('starter', 'liability', [
      ['3015', 'Vouchers Payable'],
      ['3016', 'Payments Outstanding'],
      ['3215', 'Federal Tax Withheld'],
      ['3216', 'State Tax Withheld'],
      ['3217', 'Voided Checks Held'],
    ]),
  ],
  tc: [
    tc('234', 'Claim to replenish the revolving fund', '9000/3021', budgetFiles('+15'), {
      sequence: '3',
      register: '2',
      input: 'ref_doc',
      required: 'pca object vendor appropriation fund',
      not_allowed: 'account source budget_sequence deposit reverse',
      cash_postings: '+15',
    }),
    tc('237', 'Voucher for the cycle to pay, not encumbered', '9000/3015', voucher, budgetFiles('+17'), {
      required: 'pca object vendor appropriation fund',
    }),
    tc(
      '238',
      'Voucher for the cycle to pay, encumbered',
      '9000/3015, , , 5350/6150',
      voucher,
      budgetFiles('-18, +17'),
      {
        input: 'ref_doc',
        required: 'vendor appropriation fund',
        document_postings: '+03 M 8 2, +04 M 8 2',
      },
    ),
    tc('363', 'Advance claimed for replenishment', '1135/1710', generated, {
      input: 'ref_doc',
      document_postings: '+03 M 2 2, +04 M 2 2',
    }),
    tc('364', 'Revolving fund replenished', '1130/1135', generated),
    tc('365', 'Backup withholding from a claim', '1140/3215', generated),
    tc('366', 'Nonresident withholding from a claim', '1140/3216', generated),
    tc('367', 'Backup withholding from a check', '1130/3215', generated),
    tc('368', 'Nonresident withholding from a check', '1130/3216', generated),
    tc('369', 'Check voided after its advance was cleared', '1130/3217', generated, { cash_indicator: 'P' }),
    tc('370', 'Backup withholding remitted', '3215/1140', generated),
    tc('371', 'Nonresident withholding remitted', '3216/1140', generated),
    tc('372', 'Backup withholding remitted, revolving fund', '3215/1130', generated),
    tc('373', 'Nonresident withholding remitted, revolving fund', '3216/1130', generated),
    tc('380', 'Voucher paid', '3015/1140, 1146/3016', generated, budgetFiles('-17, +15'), {
      cash_postings: '+13, +15',
    }),
    tc('382', 'Backup withholding from a voucher', '1140/3215, 3016/1146', unpaid),
    tc('383', 'Nonresident withholding from a voucher', '1140/3216, 3016/1146', unpaid),
    tc('385', 'Cancel the payment of a voucher', '1140/9000, 3016/1146', generated, budgetFiles('-15'), {
      cash_postings: '-13, -15',
    }),
    tc('387', 'Reopen a paid voucher', '1140/3015, 3016/1146', generated, payable, budgetFiles('+17, -15'), {
      cash_postings: '-13, -15',
    }),
    tc('390', 'Payment redeemed', '3016/1146', unpaid),
    // A check may go to a name and address, which the check's own edit asks for where there is no vendor.
    ...['421', '424'].map((code) => ({ code, required: 'fund' })),
  ],
  check_tc: [
    { code: '421', kind: 'manual' },
    { code: '424', kind: 'automated' },
  ],
  tax_year: startingTaxYears({ state_rate: '7', state_threshold: '1500' }),
};
