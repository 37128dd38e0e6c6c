export type AllocatingRules = Record<string, never>;
