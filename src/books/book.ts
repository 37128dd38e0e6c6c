// A rule book: everything that differs between states, as data.
import type { FiscalCalendar } from '../calendar/periods';
import type { PayingRules } from '../paying/rules';
import type { CollectingRules } from '../collecting/rules';
import type { BankingRules } from '../banking/rules';
import type { AllocatingRules } from '../allocating/rules';
import type { ClosingRules } from '../closing/rules';
import type { ReportAccounts } from '../reports/report-accounts';
import type { TableRecord } from '../tables/definition';
import type { Field } from '../tags/fields';

export interface FieldFormat {
  /** The name on the state's tags and screens. */
  readonly label: string;
  readonly length: number;
  readonly suffix?: number;
  /** Supplied when the suffix is left off. Without it, the suffix is optional. */
  readonly firstSuffix?: string;
  /** Leading zeros are not restored: the code is a name, and may be shorter than its field. */
  readonly unpadded?: boolean;
  /** Its numbers in error correction. */
  readonly numbers?: readonly string[];
}

/** A posting tag: the columns that one kind of work needs. */
export interface Tag {
  readonly id: string;
  readonly title: string;
  readonly purpose: string;
  readonly batchType: string;
  readonly fields: readonly Field[];
  /** The TCs that its drop-down offers. Empty offers all that can be keyed. */
  readonly tcs: readonly string[];
}

export type Measure =
  'budget' | 'allotted' | 'billable' | 'spent' | 'encumbered' | 'pre_encumbered' | 'received' | 'receivable';

export type DocumentFigure = 'original' | 'adjustments' | 'liquidations' | 'payments';

export interface BalanceType {
  readonly title: string;
  /** What it counts toward in a budget, project or grant. */
  readonly measure?: Measure;
  /** It is kept as a positive figure and lowers its measure. */
  readonly lowers?: boolean;
  /** What it is in the document file. */
  readonly figure?: DocumentFigure;
}

export interface Book {
  readonly name: string;
  readonly title: string;
  readonly calendar: FiscalCalendar;
  readonly fields: Readonly<Record<Field, FieldFormat>>;
  readonly tags: readonly Tag[];
  /** Types for batches whose TCs name none: keyed ones, and those that the server generates. */
  readonly defaultBatchType: { readonly keyed: string; readonly generated: string };
  readonly batchTypeLength: number;
  readonly batchTypeTitles: Readonly<Record<string, string>>;
  readonly balanceTypes: Readonly<Record<string, BalanceType>>;
  /** The values that a one-letter field takes, with their meanings. */
  readonly letters: Readonly<Partial<Record<Field, Readonly<Record<string, string>>>>>;
  /** Values for fields that a TC requires and that no table supplies. */
  readonly lineDefaults: Readonly<Partial<Record<Field, string>>>;
  /** The fund source that marks federal money, which must be coded to a project. */
  readonly federalFundSource?: string;
  /** Deposit numbers are all digits, and those of field offices carry a location. */
  readonly numberedDeposits?: boolean;
  /** The generic journal TCs, which debit and credit a keyed account. */
  readonly journal: { readonly debit: string; readonly credit: string; readonly documentType: string };
  readonly reportAccounts: ReportAccounts;
  readonly paying: PayingRules;
  readonly collecting: CollectingRules;
  readonly banking: BankingRules;
  readonly allocating: AllocatingRules;
  readonly closing: ClosingRules;
  /** The records that new books start with, by table. */
  readonly startingTables: Readonly<Record<string, readonly TableRecord[]>>;
}
