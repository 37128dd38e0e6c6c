import type { Route } from '../route';

export const correctionRoutes: readonly Route[] = [];
