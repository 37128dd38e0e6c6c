import type { Route } from '../route';
import { batchRoutes } from './batches';
import { cacheRoutes } from './cache';
import { payingRoutes } from './paying';
import { collectingRoutes } from './collecting';
import { bankingRoutes } from './banking';
import { allocatingRoutes } from './allocating';
import { closingRoutes } from './closing';
import { correctionRoutes } from './corrections';
import { demoRoutes } from './demo';
import { figureRoutes } from './figures';
import { reconciliationRoutes } from './reconciliation';
import { reportRoutes } from './reports';
import { signInRoutes } from './sign-in';
import { tableRoutes } from './tables';

export const ROUTES: readonly Route[] = [
  signInRoutes,
  demoRoutes,
  cacheRoutes,
  batchRoutes,
  correctionRoutes,
  figureRoutes,
  tableRoutes,
  reportRoutes,
  reconciliationRoutes,
  payingRoutes,
  collectingRoutes,
  bankingRoutes,
  allocatingRoutes,
  closingRoutes,
].flat();
