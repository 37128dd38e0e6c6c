import { lazy } from 'react';
import type { Screen } from '../shell/screen';

export const screens: readonly Screen[] = [
  {
    id: 'year-end',
    title: 'Year end',
    group: 'Close',
    description: 'The checklist, closing the prior year, and opening the new one',
    role: 'view',
    commands: { YEC: {}, YEO: {} },
    component: lazy(async () => ({ default: (await import('./year-end')).YearEnd })),
  },
  {
    id: 'year-end-checklist',
    title: 'Year-end checklist',
    description: 'What is left to do, and to sign, before the close',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./checklist')).YearEndChecklist })),
  },
  {
    id: 'year-end-report',
    title: 'Year-end report',
    description: 'The edits, against the controller’s balances',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./controller')).Controller })),
  },
  {
    id: 'year-close',
    title: 'Close the year',
    description: 'Preview the closing entries, post them, or undo them',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./step')).CloseYear })),
  },
  {
    id: 'year-open',
    title: 'Open the new year',
    description: 'Preview the reversal of the marked accruals, and post it',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./step')).OpenYear })),
  },
];
