import { lazy } from 'react';
import type { Screen } from '../shell/screen';

export const screens: readonly Screen[] = [
  {
    id: 'receivables',
    title: 'Receivables',
    group: 'Collect',
    description: 'Who owes what, with statements, notices and aging',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./receivables')).Receivables })),
  },
  {
    id: 'receivable',
    title: 'Receivable',
    description: 'One receivable, with its interest, fees and activity',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./receivable')).Receivable })),
  },
  {
    id: 'invoice',
    title: 'New invoice',
    group: 'Collect',
    description: 'Bill a customer, line by line',
    role: 'prepare',
    component: lazy(async () => ({ default: (await import('./new-invoice')).NewInvoice })),
  },
  {
    id: 'invoice-lines',
    title: 'Invoice lines',
    description: 'The lines of a receivable that is keyed in a batch',
    role: 'view',
    commands: { '515': {} },
    component: lazy(async () => ({ default: (await import('./invoice-lines')).InvoiceLines })),
  },
  {
    id: 'receipt',
    title: 'Receipts and adjustments',
    group: 'Collect',
    description: 'Collect, write off, defer, refund, or record a dishonored check',
    role: 'prepare',
    component: lazy(async () => ({ default: (await import('./entry')).EntryForm })),
  },
  {
    id: 'charges',
    title: 'Interest and billing',
    group: 'Collect',
    description: 'Interest, late fees, collections, and grant and project billing',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./processes')).Processes })),
  },
];
