import type { Step } from '../cycle/step';

export const ALLOCATING_STEPS: readonly Step[] = [];
