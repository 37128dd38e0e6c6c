import type { Step } from '../cycle/step';

export const CLOSING_STEPS: readonly Step[] = [];
