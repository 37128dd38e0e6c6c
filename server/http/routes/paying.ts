import type { Route } from '../route';

export const payingRoutes: readonly Route[] = [];
