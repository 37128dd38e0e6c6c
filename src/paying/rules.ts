/** The TCs that paying generates, and the letters that steer it. A book leaves out a way of paying that it does not have. */
export interface PayingRules {
  /** Takes tax from a payment, and owes it. */
  readonly withholding: { readonly federal: string; readonly state: string };
  /** By liquidation TC: the TC that undoes it and makes the voucher due again. */
  readonly reopening: Readonly<Record<string, string>>;
  /** The disbursement methods that always get a warrant, and the one for a payment made outside Fundsheet. */
  readonly methods: { readonly paper: readonly string[]; readonly outside?: string };
  /** The box of Form 1099 for each reportable payment indicator. Any other line goes by its object. */
  readonly boxes: Readonly<Record<string, string>>;
  readonly claims?: {
    readonly filed: string;
    readonly paid: string;
    /** A claim that repays the revolving fund, and what filing and paying it do to the advance. */
    readonly replenishing: { readonly claim: string; readonly filed: string; readonly paid: string };
  };
}
