export type PayingRules = Record<string, never>;
