import { screens as batches } from '../batches/screens';
import { screens as formulas } from '../formulas/screens';
import { screens as keying } from '../keying/screens';
import { screens as paying } from '../paying/screens';
import { screens as reconciliation } from '../reconciliation/screens';
import { screens as reports } from '../reports/screens';
import { screens as tables } from '../tables/screens';
import { screens as users } from '../users/screens';
import type { Screen } from './screen';
import { screens as shell } from './screens';

export const SCREENS: readonly Screen[] = [
  keying,
  reports,
  formulas,
  batches,
  paying,
  reconciliation,
  tables,
  users,
  shell,
].flat();
