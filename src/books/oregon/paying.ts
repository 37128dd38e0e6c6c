import type { PayingRules } from '../../paying/rules';
import { startingTaxYears } from '../../paying/tax-years';
import { accounts, budgetFiles, tc, type StartingTables } from '../records';

const fromCash = { federal: '367', state: '368' };
const remitted = { federal: '370', state: '371' };

export const PAYING: PayingRules = {
  withholding: { warrant: { federal: '382', state: '383' }, check: fromCash, claim: fromCash },
  remitting: { treasury: remitted, checks: remitted },
  reopening: { '380': '387', '381': '388' },
  voidedLate: '369',
  methods: { paper: ['H', 'E'], outside: 'M' },
  boxes: { Y: 'NEC-1', '1': 'MISC-1', '2': 'MISC-2', '3': 'MISC-3', '6': 'MISC-6', '7': 'NEC-1' },
  claims: { filed: '360', paid: '361', replenishing: { claim: '244', filed: '363', paid: '364' } },
};

const generated = { sequence: '3', register: '6', required: 'fund', keyed: 'no' };
const unpaid = { ...generated, cash_postings: '-13' };
const reopened = { ...unpaid, pays: 'yes', redemption_tc: '390' };
const advance = {
  sequence: '3',
  register: '2',
  batch_types: '4',
  required: 'fund',
  not_allowed: 'account deposit',
  document_postings: '+01 - 1 1',
};

const claim = {
  sequence: '3',
  register: '2',
  batch_types: '4',
  required: 'vendor object appropriation fund',
  not_allowed: 'account deposit',
  cash_postings: '+15',
};

export const PAYING_RECORDS: StartingTables = {
  // Claims count against cash, which they are about to take, and a replenishment that is due offsets its claim.
  account: [
    ...accounts('starter', 'asset', [['0604', 'Replenishment Due', { cash: 'yes' }]]),
    ...accounts('starter', 'liability', [
      ['1212', 'Claims in Process', { cash: 'yes' }],
      ['1213', 'Claims Filed', { cash: 'yes' }],
      ['1241', 'Federal Tax Withheld'],
      ['1242', 'State Tax Withheld'],
      ['1243', 'Voided Checks Held'],
    ]),
  ],
  tc: [
    tc('240', 'Claim for a schedule, not encumbered', '3500/1212', claim, budgetFiles('+15')),
    tc(
      '241',
      'Claim for a schedule, encumbered',
      '3500/1212, , , 3011/2735',
      claim,
      budgetFiles('-18, +15'),
      {
        input: 'ref_doc',
        document_postings: '+03 M 8 2, +04 M 8 2',
      },
    ),
    tc('244', 'Claim to replenish an advance', '3500/1212', claim, budgetFiles('+15'), {
      input: 'ref_doc',
      not_allowed: 'account deposit reverse',
    }),
    tc('360', 'Claim schedule filed', '1212/1213', generated),
    tc('361', 'Claim schedule paid', '1213/0070', generated, { cash_indicator: 'P' }),
    tc('363', 'Advance claimed for replenishment', '0604/0603', generated, {
      input: 'ref_doc',
      document_postings: '+03 M 2 2, +04 M 2 2',
    }),
    tc('364', 'Advance replenished', '0070/0604', generated),
    tc('367', 'Backup withholding from a check or claim', '0070/1241', generated),
    tc('368', 'State withholding from a check or claim', '0070/1242', generated),
    tc('369', 'Check voided after its advance was cleared', '0070/1243', generated, { cash_indicator: 'P' }),
    tc('370', 'Backup withholding remitted', '1241/0070', generated),
    tc('371', 'State withholding remitted', '1242/0070', generated),
    tc('382', 'Backup withholding from a voucher', '0070/1241, 1011/1111', unpaid),
    tc('383', 'State withholding from a voucher', '0070/1242, 1011/1111', unpaid),
    tc(
      '387',
      'Reopen a paid expenditure voucher',
      '0070/1211, 3501/3500, 1011/1111',
      reopened,
      budgetFiles('+17, -15'),
      {
        cash_postings: '-13, -15',
        liquidation_tc: '380',
        cancellation_tc: '385',
      },
    ),
    tc('388', 'Reopen a paid voucher, not an expenditure', '0070/1211, 1011/1111', reopened, {
      liquidation_tc: '381',
      cancellation_tc: '386',
    }),
    tc('781', 'Advance by manual check', '0603/0070', advance),
    tc('784', 'Advance by automated check', '0603/0070', advance),
  ],
  check_tc: [
    { code: '781', kind: 'manual' },
    { code: '784', kind: 'automated' },
  ],
  tax_year: startingTaxYears({ state_rate: '0', state_threshold: '0' }),
};
