// What the demo department needs from a book: codes of the right lengths, and the TC for each kind of event.
import type { KeyedFields } from '../tags/keyed-line';

export type DemoFund = 'general' | 'vehicle' | 'fees' | 'federal';
export type DemoObject =
  | 'salaries'
  | 'supplies'
  | 'printing'
  | 'telephone'
  | 'travel'
  | 'rent'
  | 'utilities'
  | 'consulting'
  | 'computing'
  | 'equipment';
export type DemoRevenue = 'permits' | 'penalties' | 'services';
export type DemoEvent =
  | 'budget'
  | 'increase'
  | 'projectBudget'
  | 'order'
  | 'claim'
  | 'payOrder'
  | 'receipt'
  | 'bill'
  | 'collect'
  | 'debit'
  | 'credit';

export interface DemoCodes {
  readonly funds: Readonly<Record<DemoFund, string>>;
  readonly appropriations: Readonly<Record<DemoFund | 'local', string>>;
  readonly objects: Readonly<Record<DemoObject, string>>;
  /** The field that classifies revenue, and its codes. */
  readonly revenueField: 'source' | 'object';
  readonly revenues: Readonly<Record<DemoRevenue, string>>;
  readonly accounts: { readonly cash: string; readonly fundBalance: string };
  /** Each event's TC, with whatever else its profile asks for. A `doc` of two letters is numbered automatically. */
  readonly events: Readonly<Record<DemoEvent, KeyedFields>>;
  readonly claimsNeedDueDate: boolean;
}
