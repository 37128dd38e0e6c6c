import type { Route } from '../route';

export const tableRoutes: readonly Route[] = [];
