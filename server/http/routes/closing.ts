import type { Route } from '../route';

export const closingRoutes: readonly Route[] = [];
