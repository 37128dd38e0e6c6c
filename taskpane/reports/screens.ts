import { lazy } from 'react';
import type { Screen } from '../shell/screen';

export const screens: readonly Screen[] = [
  {
    id: 'reports',
    title: 'Reports',
    group: 'Look up',
    description: 'Pull one into a sheet, refresh it, or take it as a file',
    role: 'view',
    commands: { '91': {} },
    component: lazy(async () => ({ default: (await import('./reports')).Reports })),
  },
  {
    id: 'report',
    title: 'Report',
    description: 'One report, with its options',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./report')).Report })),
  },
  {
    id: 'saved-report',
    title: 'Saved request',
    description: 'A saved request and its kept results',
    role: 'view',
    component: lazy(async () => ({ default: (await import('./saved-report')).SavedReport })),
  },
];
