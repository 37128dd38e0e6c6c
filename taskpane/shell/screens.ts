import { Account } from './account';
import type { Screen } from './screen';

/** Not lazy, since it must open offline. */
export const screens: readonly Screen[] = [
  {
    id: 'account',
    title: 'You and this pane',
    description: 'Your roles, the organization, the theme and the cached tables',
    role: 'view',
    component: Account,
  },
];
