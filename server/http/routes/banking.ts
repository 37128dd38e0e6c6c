import type { Route } from '../route';

export const bankingRoutes: readonly Route[] = [];
