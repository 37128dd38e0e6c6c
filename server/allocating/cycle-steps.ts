import type { Generated } from '../../src/api/allocating';
import type { Step, StepRecord } from '../cycle/step';
import { requireRole, type Context } from '../site';
import { allotmentStep } from './allotments';
import { payrollStep } from './payroll';

export const ALLOCATING_STEPS: readonly Step[] = [
  { id: 'allotments', title: 'Scheduled allotments', run: allotmentStep },
  { id: 'payroll', title: 'Payroll settlement', run: payrollStep },
];

async function withoutTheCycle(context: Context, step: Step['run']): Promise<Generated> {
  requireRole(context, 'release');
  const record: StepRecord = { batches: [], findings: [] };
  return { sentences: await step(context, record), findings: record.findings };
}

export const settlePayroll = (context: Context) => withoutTheCycle(context, payrollStep);
export const generateAllotments = (context: Context) => withoutTheCycle(context, allotmentStep);
