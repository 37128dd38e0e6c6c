import { lazy } from 'react';
import type { Screen } from '../shell/screen';

export const screens: readonly Screen[] = [
  {
    id: 'tie-outs',
    title: 'Tie-outs',
    group: 'Review',
    description: 'Prove the ledger against documents, subsidiaries and appropriations',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./tie-outs')).TieOutsScreen })),
  },
  {
    id: 'reconcile',
    title: 'Reconcile this range',
    group: 'Review',
    description: 'Match a pasted statement with an account’s lines',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./reconcile')).Reconcile })),
  },
];
