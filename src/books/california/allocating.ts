// The state keeps TCs 301 to 319 for cost allocation, and publishes no profiles for them. All here are starter.
import type { AllocatingRules } from '../../allocating/rules';
import { budgetFiles, tc, type StartingTables } from '../records';

export const ALLOCATING: AllocatingRules = {
  documentType: 'CA',
  pool: { charge: '301', credit: '302' },
  split: { charge: '303', credit: '304' },
  cash: { pay: '305', receive: '306' },
  assessment: { charge: '311', credit: '312', revenueField: 'source' },
  payroll: { charge: '351', settle: '352', receive: '353' },
  allotment: { tc: '040', documentType: 'AL' },
};

const generated = { sequence: '4', register: '4', required: 'fund', keyed: 'no' };
const moving = (postings: string) => ({ ...generated, ...budgetFiles(postings), cash_postings: postings });
const paying = { document_sign: '-' };

export const ALLOCATING_RECORDS: StartingTables = {
  tc: [
    tc('301', 'Allocated cost, charge', '9000/6297', moving('+15'), paying, { balancing_tc: '302' }),
    tc('302', 'Allocated cost, credit to the pool', '6297/9000', moving('-15'), { balancing_tc: '301' }),
    tc('303', 'Fund split, charge', '9000/6297', moving('+15'), paying, { balancing_tc: '304' }),
    tc('304', 'Fund split, credit', '6297/9000', moving('-15'), { balancing_tc: '303' }),
    tc('305', 'Cash paid for allocated cost', '6297/1140', generated, paying, { balancing_tc: '306' }),
    tc('306', 'Cash received for allocated cost', '1140/6297', generated, { balancing_tc: '305' }),
    tc('311', 'Assessment paid', '9000/1140', moving('+15'), paying, { balancing_tc: '312' }),
    tc('312', 'Assessment received', '1140/8000', moving('+12'), {
      required: 'fund source',
      balancing_tc: '311',
    }),
    tc('351', 'Payroll expenditure', '9000/3114', budgetFiles('+17'), {
      sequence: '3',
      register: '2',
      required: 'pca object appropriation fund',
      not_allowed: 'account source budget_sequence check deposit',
    }),
    tc('352', 'Payroll settled', '3114/1140', generated, budgetFiles('-17, +15'), {
      register: '2',
      cash_postings: '+15',
    }),
    tc('353', 'Payroll settlement received', '1140/', generated, {
      register: '3',
      input: 'account',
      account_ranges: '1300:3999',
    }),
  ],
};
