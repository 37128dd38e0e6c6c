import type { PayingRules } from '../../paying/rules';
import { startingTaxYears } from '../../paying/tax-years';
import { accounts, budgetFiles, tc, type StartingTables } from '../records';

export const PAYING: PayingRules = {
  withholding: { federal: '382', state: '383' },
  reopening: { '380': '387', '381': '388' },
  methods: { paper: ['H', 'E'], outside: 'M' },
  boxes: { Y: 'NEC-1', '1': 'MISC-1', '2': 'MISC-2', '3': 'MISC-3', '6': 'MISC-6', '7': 'NEC-1' },
};

const generated = { sequence: '3', register: '6', required: 'fund', keyed: 'no', cash_postings: '-13' };
const reopened = { ...generated, pays: 'yes', redemption_tc: '390' };
const advance = {
  sequence: '3',
  register: '2',
  batch_types: '4',
  required: 'fund vendor',
  not_allowed: 'account deposit',
  document_postings: '+01 - 1 1',
};

export const PAYING_RECORDS: StartingTables = {
  account: accounts('starter', 'liability', [
    ['1241', 'Federal Tax Withheld'],
    ['1242', 'State Tax Withheld'],
  ]),
  tc: [
    tc('382', 'Backup withholding', '0070/1241, 1011/1111', generated),
    tc('383', 'State withholding', '0070/1242, 1011/1111', generated),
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
