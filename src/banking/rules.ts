/** The accounts and the TC that deposit reconciliation uses. */
export interface BankingRules {
  /** Holds a receipt until the bank confirms it. It is not spendable cash. */
  readonly unreconciled: string;
  /** Moves a receipt from there to cash. An open side takes the bank account's ledger account. */
  readonly confirmation: string;
  /** The ledger account of a bank account that names none. */
  readonly cash: string;
  /** Cash that the treasury keeps. */
  readonly treasury: string;
}

/** The second interface indicator of a TC, by which the cash reconciliation is subtotalled. */
export const CASH_INDICATORS: Readonly<Record<string, string>> = {
  C: 'Warrants and checks cancelled',
  D: 'Deposits',
  G: 'Checks cancelled in a subsystem',
  I: 'Deposits and checks of a subsystem',
  L: 'Transfers to outside the system',
  M: 'Transfers from outside the system',
  P: 'Warrants and checks issued',
  R: 'Checks redeemed in a subsystem',
  S: 'Suspense transfers',
  T: 'Transfers within the system',
  W: 'Warrants redeemed or expired',
  Y: 'Receivables of a subsystem',
  Z: 'Expenditures of a subsystem',
};
