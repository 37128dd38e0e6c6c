/** Roles are held for each organization. Any role also lets its holder view. */
export const ROLE_TITLES = {
  view: 'View balances, batches and reports',
  prepare: 'Prepare and correct batches',
  release: 'Release batches and run the cycle',
  override: 'Override fund control',
  interagency: 'Post to other organizations',
  tables: 'Keep the tables',
  checks: 'Write checks and run payments',
  treasury: 'Reconcile deposits and the bank',
  close: 'Open and close periods',
  security: 'Manage users',
} as const;

export type Role = keyof typeof ROLE_TITLES;

export const ROLES = Object.keys(ROLE_TITLES) as [Role, ...Role[]];
