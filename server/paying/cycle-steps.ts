import type { Step } from '../cycle/step';

export const PAYING_STEPS: readonly Step[] = [];
