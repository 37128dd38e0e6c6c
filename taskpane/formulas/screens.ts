import { lazy } from 'react';
import type { Screen } from '../shell/screen';

export const screens: readonly Screen[] = [
  {
    id: 'formula',
    title: 'Formulas',
    group: 'Look up',
    description: 'Build a formula, refresh the figures, or drill down from the selected cell',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./formula-screen')).FormulaScreen })),
  },
  {
    id: 'documents',
    title: 'Documents',
    group: 'Look up',
    description: 'Encumbrances, receivables and advances, with their balances and history',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./documents-screen')).DocumentsScreen })),
  },
  {
    id: 'document',
    title: 'Document',
    description: 'One document’s figures, coding and history',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./document-screen')).DocumentScreen })),
  },
  {
    id: 'freeze',
    title: 'Freeze to values',
    group: 'Look up',
    description: 'Replace the formulas with their figures, for someone without Fundsheet',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./freeze-screen')).FreezeScreen })),
  },
];
