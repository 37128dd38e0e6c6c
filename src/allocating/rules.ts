/** The TCs and document types that a book uses for the entries of month end. */
export interface AllocatingRules {
  readonly documentType: string;
  /** A charge and a credit each pass through a clearing account. */
  readonly pool: { readonly charge: string; readonly credit: string };
  readonly split: { readonly charge: string; readonly credit: string };
  /** These empty the clearing account, by moving cash from the funds that were charged to those that were credited. */
  readonly cash: { readonly pay: string; readonly receive: string };
  readonly assessment: {
    readonly charge: string;
    readonly credit: string;
    /** The field that says what kind of revenue a line is. */
    readonly revenueField: 'source' | 'object';
  };
  readonly payroll: { readonly charge: string; readonly settle: string; readonly receive: string };
  readonly allotment: { readonly tc: string; readonly documentType: string };
}
