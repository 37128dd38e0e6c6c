export type CollectingRules = Record<string, never>;
