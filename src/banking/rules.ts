export type BankingRules = Record<string, never>;
