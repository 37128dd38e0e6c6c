import type { FigureError } from '../../balances/filters';
import type { Cell } from '../../tags/written-value';

/** As a host passes it: omitted (null), one value, or a range. */
export type FormulaArgument = Cell | readonly (readonly Cell[])[];

/** Always a rectangle. One figure is `[[figure]]`. */
export type FormulaAnswer =
  { readonly cells: readonly (readonly (string | number | boolean)[])[] } | FigureError;

export const FORMULA_NAMES = [
  'BALANCE',
  'ACTIVITY',
  'BUDGET',
  'SPENT',
  'ENCUMBERED',
  'AVAILABLE',
  'CASH',
  'DOCUMENT',
  'PROJECT',
  'TITLE',
  'LOOKUP',
  'LIST',
  'CHECK',
  'REPORT',
  'LINES',
] as const;

export type FormulaName = (typeof FORMULA_NAMES)[number];

/** The moment of the ledger that every cell of one refresh sees. */
export interface Moment {
  readonly position: number;
  /** In ISO 8601. */
  readonly at: string;
}

/** What both hosts ask. Name and value pairs come flat, after the formula's fixed arguments. */
export interface Formulas {
  /** Always settles, offline and signed out too. Calls made together go in one request. */
  evaluate(name: FormulaName, args: readonly FormulaArgument[]): Promise<FormulaAnswer>;
  /** The answer, if this refresh already has it. */
  known(name: FormulaName, args: readonly FormulaArgument[]): FormulaAnswer | undefined;
  /** Forgets every answer. It happens by itself after a posting, a sign-in or a sign-out. */
  refresh(): void;
  /** The host recalculates in full when this is called. */
  onRefresh(listener: () => void): () => void;
  /** Undefined until the server has answered in this refresh. */
  readonly asOf: () => Moment | undefined;
  readonly onAsOf: (listener: () => void) => () => void;
}
