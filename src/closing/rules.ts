// What a book says about its year end. Lists of accounts are code filters, and a blank one matches nothing.

/** `debit` closes or moves a debit balance, and `credit` a credit balance. */
export interface SideTcs {
  readonly debit: string;
  readonly credit: string;
}

/** `lower` takes a balance out of a funding year, and `raise` puts it into another. */
export interface CarryTcs {
  readonly lower: string;
  readonly raise: string;
}

export interface ClosingRules {
  readonly batchTypes: {
    readonly nominal: string;
    readonly reversion: string;
    readonly carry: string;
    readonly accruals: string;
  };
  /** Month 13 batches with such a number, and of this type if one is named, reverse when the new year opens. */
  readonly marked: { readonly numbers: RegExp; readonly type?: string; readonly wording: string };
  readonly nominal: Readonly<Record<'fundBalance' | 'shared' | 'proprietary', SideTcs>>;
  readonly budget: CarryTcs & { readonly revert: string; readonly sequence: string };
  readonly allotment: CarryTcs & { readonly lapse: string; readonly spentBefore: string };
  /** By the kind of document that an account holds. */
  readonly commitments: Readonly<Record<string, CarryTcs>>;
  readonly dropObligation: string;
  readonly reclassified: { readonly account: string; readonly move: string; readonly collect: string };
  readonly rolled: SideTcs & {
    readonly revolvingAccounts: string;
    readonly revolvingFunds: string;
    readonly unclearedAccounts: string;
  };
  readonly accounts: Readonly<
    Record<
      | 'allocationClearing'
      | 'payrollClearing'
      | 'claimsInProcess'
      | 'unpaidClaims'
      | 'unremitted'
      | 'treasury'
      | 'neverOverdrawn'
      | 'interfund',
      string
    >
  >;
  readonly balanceTypes: { readonly reserves: string; readonly accrued: string };
  /** The method of lines that are paid through a clearing account, and the fund source of reimbursed ones. */
  readonly clearingMethod: string;
  readonly reimbursedSource: string;
}
