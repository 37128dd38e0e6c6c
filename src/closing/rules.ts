export type ClosingRules = Record<string, never>;
