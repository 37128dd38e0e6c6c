import type { Route } from '../route';

export const allocatingRoutes: readonly Route[] = [];
