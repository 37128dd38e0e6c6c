import { lazy } from 'react';
import type { Screen } from '../shell/screen';

export const screens: readonly Screen[] = [
  {
    id: 'month-end',
    title: 'Month end',
    group: 'Close',
    description: 'Check a month, close it, or reopen it',
    role: 'view',
    component: lazy(async () => ({ default: (await import('../month-end/month-end')).MonthEndScreen })),
  },
  {
    id: 'allocation',
    title: 'Cost allocation',
    group: 'Close',
    description: 'Prove, post and undo pools, fund splits and assessments',
    role: 'view',
    commands: { '22': {} },
    component: lazy(async () => ({ default: (await import('./allocation')).Allocation })),
  },
  {
    id: 'payroll',
    title: 'Payroll and allotments',
    group: 'Close',
    description: 'Settle posted payroll, and allot budgets by period',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./generating')).Generating })),
  },
];
