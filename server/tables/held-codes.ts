// Table codes that a subsystem keeps in its own rows, where no journal line or table record may show them.
import { sql } from 'kysely';
import type { Context } from '../site';
import type { Schema } from '../store/schema';
import { oneOf } from '../store/store';

type Holding = {
  [Holder in keyof Schema]: {
    /** What one row is, in a refusal's words. */
    readonly kind: string;
    readonly from: Holder;
    /** The column that tells a user which row it is. */
    readonly named: keyof Schema[Holder] & string;
    /** By table: the column that holds its code. */
    readonly codes: Readonly<Record<string, keyof Schema[Holder] & string>>;
    /** SQL that leaves out the rows that are over and done with. */
    readonly only?: string;
  };
}[keyof Schema];

const HOLDINGS: readonly Holding[] = [
  {
    kind: 'unsettled payment',
    from: 'payment',
    named: 'number',
    codes: { vendor: 'vendor' },
    only: `status in ('printed', 'filed', 'outstanding')`,
  },
  { kind: 'bank statement', from: 'bank_statement', named: 'last_day', codes: { bank_account: 'account' } },
  { kind: 'bank file', from: 'bank_item', named: 'import', codes: { bank_account: 'account' } },
  { kind: 'deposit', from: 'deposit_release', named: 'deposit', codes: { bank_account: 'account' } },
  { kind: 'invoice', from: 'invoice', named: 'number', codes: { invoice_message: 'message' } },
];

export interface HeldCode {
  readonly code: string;
  readonly kind: string;
  readonly name: string;
}

export async function heldCodes(
  { store }: Context,
  org: string,
  table: string,
  sought: readonly string[],
): Promise<HeldCode[]> {
  const held: HeldCode[][] = [];
  for (const { kind, from, named, codes, only = '1 = 1' } of HOLDINGS) {
    const column = codes[table];
    if (!column) continue;
    const { rows } = await sql<{ code: string; name: string | number }>`
      select distinct ${sql.ref(column)} as code, ${sql.ref(named)} as name from ${sql.table(from)}
      where org = ${org} and ${oneOf(store, column, sought)} and ${sql.raw(only)} order by 2`.execute(
      store.db,
    );
    held.push(rows.map(({ code, name }) => ({ code, kind, name: String(name) })));
  }
  return held.flat();
}
