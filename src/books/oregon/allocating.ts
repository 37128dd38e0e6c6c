// The state keeps TCs 851 to 863 for payroll, and publishes no profiles for them. All here are starter.
import type { AllocatingRules } from '../../allocating/rules';
import { budgetFiles, tc, type StartingTables } from '../records';

export const ALLOCATING: AllocatingRules = {
  documentType: 'CA',
  pool: { charge: '451', credit: '452' },
  split: { charge: '453', credit: '454' },
  cash: { pay: '455', receive: '456' },
  assessment: { charge: '857', credit: '858', revenueField: 'object' },
  payroll: { charge: '851', settle: '852', receive: '853' },
  allotment: { tc: '002', documentType: 'AL' },
};

const generated = { sequence: '4', register: '4', required: 'fund', keyed: 'no', direct: 'I' };
const moving = (postings: string) => ({ ...generated, ...budgetFiles(postings), cash_postings: postings });
const paying = { document_sign: '-' };
const transfer = { treasury_interface: '1', cash_indicator: 'T' };

export const ALLOCATING_RECORDS: StartingTables = {
  tc: [
    tc('451', 'Allocated cost, charge', '3500/2951', moving('+15'), paying, { balancing_tc: '452' }),
    tc('452', 'Allocated cost, credit to the pool', '2951/3500', moving('-15'), { balancing_tc: '451' }),
    tc('453', 'Fund split, charge', '3500/2951', moving('+15'), paying, { balancing_tc: '454' }),
    tc('454', 'Fund split, credit', '2951/3500', moving('-15'), { balancing_tc: '453' }),
    tc('455', 'Cash paid for allocated cost', '2951/0070', generated, transfer, paying, {
      balancing_tc: '456',
    }),
    tc('456', 'Cash received for allocated cost', '0070/2951', generated, transfer, { balancing_tc: '455' }),
    tc('851', 'Payroll expenditure', '3501/1532', budgetFiles('+17'), {
      sequence: '3',
      register: '2',
      batch_types: '8 4',
      required: 'object appropriation fund',
      not_allowed: 'account check',
    }),
    tc('852', 'Payroll settled', '1532/0070, 3500/3501', generated, transfer, budgetFiles('-17, +15'), {
      register: '2',
      direct: 'D',
      cash_postings: '+15',
    }),
    tc('853', 'Payroll settlement received', '0070/', generated, transfer, {
      register: '3',
      direct: 'D',
      input: 'account',
      account_ranges: '0400:1999',
    }),
    tc('857', 'Assessment paid', '3500/0070', moving('+15'), transfer, paying, { balancing_tc: '858' }),
    tc('858', 'Assessment received', '0070/3100', moving('+12'), transfer, {
      required: 'object fund',
      balancing_tc: '857',
    }),
  ],
};
