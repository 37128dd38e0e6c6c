// The cycle's steps, in order. A subsystem with nightly work adds its step here.
import { BANKING_STEPS } from '../banking/cycle-steps';
import { ALLOCATING_STEPS } from '../allocating/cycle-steps';
import { COLLECTING_STEPS } from '../collecting/cycle-steps';
import { reportsStep } from '../reports/cycle-step';
import { tableStep } from '../tables/cycle-step';
import { accrualStep } from './accruals';
import { paymentStep } from './payments';
import { recurringStep } from './recurring';
import { releasedBatchStep } from './released-batches';
import type { Step } from './step';

export const STEPS: readonly Step[] = [
  { id: 'tables', title: 'Queued table work', run: tableStep },
  { id: 'recurring', title: 'Recurring entries', run: recurringStep },
  { id: 'accruals', title: 'Accrual reversals', run: accrualStep },
  { id: 'batches', title: 'Released batches', run: releasedBatchStep },
  ...COLLECTING_STEPS,
  ...BANKING_STEPS,
  ...ALLOCATING_STEPS,
  { id: 'payments', title: 'Vouchers due', run: paymentStep },
  { id: 'reports', title: 'Document purge and scheduled reports', run: reportsStep },
];
