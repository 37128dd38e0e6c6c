import { lazy } from 'react';
import type { Screen } from '../shell/screen';

export const screens: readonly Screen[] = [
  {
    id: 'checks',
    title: 'Check writer',
    group: 'Pay',
    description: 'Print, restart and release automated checks',
    role: 'checks',
    commands: { 'A.1': {}, 'A.1.1': {}, 'A.1.2': {}, 'A.1.3': {}, 'A.1.4': {}, 'A.1.6': {} },
    component: lazy(async () => ({ default: (await import('./check-writer')).CheckWriter })),
  },
  {
    id: 'warrants',
    title: 'Warrants and ACH',
    group: 'Pay',
    description: 'Print the cycle’s warrants, and send its direct deposits',
    role: 'checks',
    component: lazy(async () => ({ default: (await import('./warrants')).Warrants })),
  },
  {
    id: 'payments',
    title: 'Payment register',
    group: 'Pay',
    description: 'Find, print, void or stop a payment, and clear paid items',
    role: 'checks',
    component: lazy(async () => ({ default: (await import('./payments')).Payments })),
  },
  {
    id: 'payment',
    title: 'Payment',
    description: 'One payment, with what it pays',
    role: 'checks',
    component: lazy(async () => ({ default: (await import('./payment')).Payment })),
  },
  {
    id: 'claim-schedules',
    title: 'Claim schedules',
    group: 'Pay',
    description: 'File claims, and record that they were paid',
    role: 'checks',
    component: lazy(async () => ({ default: (await import('./claim-schedules')).ClaimSchedules })),
  },
  {
    id: 'direct-deposit',
    title: 'Direct deposit',
    description: 'Make the bank’s file, and read its returns',
    role: 'checks',
    component: lazy(async () => ({ default: (await import('./direct-deposit')).DirectDeposit })),
  },
  {
    id: 'tax-forms',
    title: 'Tax and Form 1099',
    group: 'Pay',
    description: 'Remit withheld tax, and review and export the forms',
    role: 'checks',
    component: lazy(async () => ({ default: (await import('./tax-forms')).TaxForms })),
  },
];
