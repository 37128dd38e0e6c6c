export type Tax = 'federal' | 'state';

/** Checks are drawn on the organization's own bank account, and all else on the treasury. */
export type Drawn = 'checks' | 'treasury';

/** The TCs that paying generates, and the letters that steer it. */
export interface PayingRules {
  /** By the way of paying: takes tax from a payment, and owes it. */
  readonly withholding: Readonly<Record<'check' | 'claim' | 'warrant', Readonly<Record<Tax, string>>>>;
  /** Pays that tax over, from the cash that it was kept in. */
  readonly remitting: Readonly<Record<Drawn, Readonly<Record<Tax, string>>>>;
  /** By liquidation TC: the TC that undoes it and makes the voucher due again. */
  readonly reopening: Readonly<Record<string, string>>;
  /** Takes back the cash of a voided check whose advance has been cleared since, and holds it as owed. */
  readonly voidedLate: string;
  /** The disbursement methods that always get a warrant, and the one for a payment made outside Fundsheet. */
  readonly methods: { readonly paper: readonly string[]; readonly outside: string };
  /** The box of Form 1099 for each reportable payment indicator. Any other line goes by its object. */
  readonly boxes: Readonly<Record<string, string>>;
  readonly claims: {
    readonly filed: string;
    readonly paid: string;
    /** A claim that repays the revolving fund, and what filing and paying it do to the advance. */
    readonly replenishing: { readonly claim: string; readonly filed: string; readonly paid: string };
  };
}

export const TAXES: Readonly<Record<Tax, string>> = {
  federal: 'Federal backup withholding',
  state: 'State withholding',
};
export const TAX_NAMES = ['federal', 'state'] as const;
