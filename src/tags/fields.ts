// The fields of a line. One name serves the file column, the API, the formula filter and the database.

export type FieldKind = 'code' | 'amount' | 'date' | 'year' | 'text' | 'letter';

export interface FieldFacts {
  readonly title: string;
  readonly kind: FieldKind;
  /** The table whose codes the field takes. */
  readonly table?: string;
}

const facts = {
  tc: { title: 'Transaction code', kind: 'code', table: 'tc' },
  modifier: { title: 'Modifier', kind: 'letter' },
  reverse: { title: 'Reverse', kind: 'letter' },
  amount: { title: 'Amount', kind: 'amount' },
  year: { title: 'Funding year', kind: 'year' },
  doc: { title: 'Document', kind: 'code' },
  ref_doc: { title: 'Reference document', kind: 'code' },
  vendor: { title: 'Vendor', kind: 'code', table: 'vendor' },
  index: { title: 'Index', kind: 'code', table: 'index' },
  pca: { title: 'PCA', kind: 'code', table: 'pca' },
  object: { title: 'Object', kind: 'code', table: 'object' },
  source: { title: 'Source', kind: 'code', table: 'source' },
  appropriation: { title: 'Appropriation', kind: 'code', table: 'appropriation' },
  fund: { title: 'Fund', kind: 'code', table: 'fund' },
  fund_source: { title: 'Fund source', kind: 'code', table: 'fund_source' },
  method: { title: 'Method', kind: 'code', table: 'method' },
  project: { title: 'Project', kind: 'code', table: 'project' },
  grant: { title: 'Grant', kind: 'code', table: 'grant' },
  account: { title: 'Account', kind: 'code', table: 'account' },
  subsidiary: { title: 'Subsidiary', kind: 'code', table: 'subsidiary' },
  budget_sequence: { title: 'Budget sequence', kind: 'code', table: 'budget_sequence' },
  pca_activity: { title: 'PCA activity', kind: 'code', table: 'pca_activity' },
  location: { title: 'Location', kind: 'code', table: 'location' },
  doc_date: { title: 'Document date', kind: 'date' },
  due_date: { title: 'Due date', kind: 'date' },
  service_date: { title: 'Service date', kind: 'date' },
  invoice: { title: 'Invoice', kind: 'text' },
  check: { title: 'Check', kind: 'text' },
  deposit: { title: 'Deposit', kind: 'text' },
  deposit_location: { title: 'Deposit location', kind: 'code' },
  deposit_account: { title: 'Deposit account', kind: 'code', table: 'bank_account' },
  override: { title: 'Override', kind: 'letter' },
  description: { title: 'Description', kind: 'text' },
  doc_amount: { title: 'Document amount', kind: 'amount' },
  org: { title: 'Organization', kind: 'text' },
  rti: { title: 'Stored coding', kind: 'code' },
  multipurpose: { title: 'Multipurpose', kind: 'text' },
  reportable: { title: 'Reportable payment indicator', kind: 'letter' },
  message: { title: 'Remittance message', kind: 'code', table: 'check_message' },
  vendor_name: { title: 'Vendor name', kind: 'text' },
  vendor_address1: { title: 'Vendor address', kind: 'text' },
  vendor_address2: { title: 'Vendor address, line 2', kind: 'text' },
  vendor_address3: { title: 'Vendor address, line 3', kind: 'text' },
  vendor_city: { title: 'Vendor city', kind: 'text' },
  vendor_state: { title: 'Vendor state', kind: 'text' },
  vendor_zip: { title: 'Vendor ZIP code', kind: 'text' },
  vendor_country: { title: 'Vendor country', kind: 'text' },
  payment_distribution: { title: 'Payment distribution type', kind: 'code' },
  disbursement_method: { title: 'Disbursement method', kind: 'letter' },
  capitalize: { title: 'Capitalize indicator', kind: 'letter' },
  subgrantee: { title: 'Subgrantee', kind: 'text' },
  g38: { title: 'GASB 38 transfer number', kind: 'text' },
} as const satisfies Record<string, FieldFacts>;

export type Field = keyof typeof facts;

export const FIELD_FACTS: Readonly<Record<Field, FieldFacts>> = facts;
export const FIELDS = Object.keys(facts) as readonly Field[];

export function isField(name: string): name is Field {
  return Object.hasOwn(facts, name);
}

/** A field's title inside a sentence: `reference document`, but `PCA`. */
export function fieldPhrase(field: Field): string {
  return FIELD_FACTS[field].title.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
}
