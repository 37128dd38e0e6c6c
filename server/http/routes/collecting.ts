import type { Route } from '../route';

export const collectingRoutes: readonly Route[] = [];
