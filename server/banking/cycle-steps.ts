import type { Step } from '../cycle/step';

export const BANKING_STEPS: readonly Step[] = [];
