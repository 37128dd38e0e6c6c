import { lazy } from 'react';
import type { Screen } from '../shell/screen';

export const screens: readonly Screen[] = [
  {
    id: 'new-batch',
    title: 'New batch',
    group: 'Enter',
    description: 'Choose a posting tag, and get a sheet to key it in',
    role: 'prepare',
    commands: { 'C.1': {}, 'C.1.2': {}, '500': {} },
    component: lazy(() => import('./new-batch')),
  },
  {
    id: 'keying',
    title: 'This sheet’s batch',
    group: 'Enter',
    description: 'Check, preview and submit the active sheet',
    role: 'prepare',
    component: lazy(() => import('./keying')),
  },
  {
    id: 'tag-form',
    title: 'Key a tag',
    description: 'Add one tag at a time to the active sheet',
    role: 'prepare',
    component: lazy(() => import('./tag-form')),
  },
  {
    id: 'own-sheet',
    title: 'Use my own sheet',
    group: 'Enter',
    description: 'Map the columns of any range, and submit it as a batch',
    role: 'prepare',
    component: lazy(() => import('./own-sheet')),
  },
];
