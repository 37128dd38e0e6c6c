import { lazy } from 'react';
import type { Screen } from '../shell/screen';

export const screens: readonly Screen[] = [
  {
    id: 'users',
    title: 'Users',
    group: 'Administer',
    description: 'Add, unlock, reset and revoke users, and set their roles',
    role: 'security',
    component: lazy(() => import('./user-list')),
  },
  {
    id: 'user',
    title: 'User',
    description: 'One user’s roles and sign-in',
    role: 'security',
    component: lazy(() => import('./user')),
  },
  {
    id: 'add-user',
    title: 'Add a user',
    description: 'A new user, with roles',
    role: 'security',
    component: lazy(() => import('./add-user')),
  },
  {
    id: 'security-policy',
    title: 'Sign-in policy',
    description: 'Lock-out, password expiry and reuse, and idle time',
    role: 'security',
    component: lazy(() => import('./policy')),
  },
  {
    id: 'security-log',
    title: 'Security log',
    group: 'Administer',
    description: 'Sign-ins, lock-outs and changes of rights',
    role: 'security',
    component: lazy(() => import('./security-log')),
  },
  {
    id: 'bank-changes',
    title: 'Bank account changes',
    group: 'Administer',
    description: 'Approve a change that someone else made to a vendor’s bank account',
    role: 'tables',
    component: lazy(() => import('./bank-changes')),
  },
  {
    id: 'news',
    title: 'News',
    group: 'Administer',
    description: 'Notices for everyone’s home screen',
    role: 'view',
    commands: { 'D.1': {} },
    component: lazy(() => import('./news-desk')),
  },
  {
    id: 'password',
    title: 'Change password',
    description: 'Choose a new password',
    role: 'view',
    component: lazy(() => import('./change-password')),
  },
];
