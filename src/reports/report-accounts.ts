/** The accounts that a state's reports pick by number. Each is a code filter. */
export interface ReportAccounts {
  /** Of the receivable accounts, those that the status report lists. */
  readonly receivableStatus: string;
  /** Of the receivable accounts, those that the year-end reports age: not what other governments and funds owe. */
  readonly overdue: string;
  /** Their documents take their age from their funding year, once they are over two years old. */
  readonly agedByYear?: string;
  /** Besides those of type `clearing`, the accounts that amounts only pass through. */
  readonly clearing?: string;
  /** Operating transfers, which are neither earned nor spent. */
  readonly transfers: string;
}
