import type { Step } from '../cycle/step';

export const COLLECTING_STEPS: readonly Step[] = [];
