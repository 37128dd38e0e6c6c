import { screens as batches } from '../batches/screens';
import { screens as banking } from '../banking/screens';
import { screens as allocating } from '../allocating/screens';
import { screens as closing } from '../closing/screens';
import { screens as collecting } from '../collecting/screens';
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
  collecting,
  banking,
  allocating,
  closing,
  reconciliation,
  tables,
  users,
  shell,
].flat();
