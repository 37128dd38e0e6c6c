import { lazy } from 'react';
import type { Screen } from '../shell/screen';

export const screens: readonly Screen[] = [
  {
    id: 'bank-statements',
    title: 'Bank statements',
    group: 'Collect',
    description: 'Import one, to confirm deposits and clear checks',
    role: 'treasury',
    component: lazy(async () => ({ default: (await import('./bank-statements')).BankStatements })),
  },
  {
    id: 'deposits',
    title: 'Deposits',
    group: 'Collect',
    description: 'See what the bank has confirmed, and release the rest',
    role: 'view',
    commands: { '12': { status: 'N' }, '13': { status: 'all' } },
    component: lazy(async () => ({ default: (await import('./deposits')).Deposits })),
  },
  {
    id: 'deposit',
    title: 'Deposit',
    description: 'One deposit, in the books and at the bank',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./deposit')).Deposit })),
  },
  {
    id: 'bank-reconciliation',
    title: 'Bank and treasury cash',
    group: 'Collect',
    description: 'Reconcile it, and send transfers to the treasury',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./bank-reconciliation')).BankReconciliation })),
  },
];
