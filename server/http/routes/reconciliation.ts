import type { Route } from '../route';

export const reconciliationRoutes: readonly Route[] = [];
