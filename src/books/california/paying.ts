import type { PayingRules } from '../../paying/rules';
import { startingTaxYears } from '../../paying/tax-years';
import { accounts, budgetFiles, tc, type StartingTables } from '../records';

export const PAYING: PayingRules = {
  withholding: { federal: '365', state: '366' },
  reopening: {},
  methods: { paper: [] },
  boxes: {},
  claims: { filed: '360', paid: '361', replenishing: { claim: '234', filed: '363', paid: '364' } },
};

const generated = { sequence: '4', register: '6', required: 'fund', keyed: 'no' };

export const PAYING_RECORDS: StartingTables = {
  account: [
    // It counts as cash, to offset the claim that will bring it in.
    ...accounts('starter', 'asset', [['1135', 'Revolving Fund Replenishment Due', { cash: 'yes' }]]),
    ...accounts('starter', 'liability', [
      ['3215', 'Federal Tax Withheld'],
      ['3216', 'State Tax Withheld'],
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
    tc('363', 'Advance claimed for replenishment', '1135/1710', generated, {
      input: 'ref_doc',
      document_postings: '+03 M 2 2, +04 M 2 2',
    }),
    tc('364', 'Revolving fund replenished', '1130/1135', generated),
    tc('365', 'Backup withholding', '1140/3215', generated),
    tc('366', 'Nonresident withholding', '1140/3216', generated),
  ],
  check_tc: [
    { code: '421', kind: 'manual' },
    { code: '424', kind: 'automated' },
  ],
  tax_year: startingTaxYears({ state_rate: '7', state_threshold: '1500' }),
};
