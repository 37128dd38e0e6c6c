// Gives direct deposits and pre-notes their trace numbers, and fixes the account that each goes to.
import type { Cents } from '../../../src/money/cents';
import type { Context } from '../../site';
import type { DepositEntryRow } from '../../store/migrations/008-paying';
import { loadTables, sealedSecrets } from '../../tables/table-store';

/** The most that a NACHA entry's ten digits hold. */
export const LARGEST_DEPOSIT: Cents = 9_999_999_999n;
export const [UNSENT, WITHDRAWN] = [0, -1];

/** Individuals and employees have consumer accounts. */
const CONSUMERS = ['I', '1'];

export const selectEntries = ({ store, org }: Context) =>
  store.db.selectFrom('deposit_entry').selectAll().where('org', '=', org);

export async function depositDesk(context: Context, vendors: readonly string[]) {
  const { org } = context;
  const tables = await loadTables(context);
  const banked = tables.get('deposit_origin', 'ACH')
    ? vendors.filter((code) => tables.get('vendor', code)?.bank_account)
    : [];
  const secrets = await sealedSecrets(context, 'vendor', banked);
  const returned = await selectEntries(context).where('answers', 'like', '%R%').execute();
  const refused = new Set(returned.map(({ routing, account }) => routing + account));
  let trace = (await selectEntries(context).orderBy('trace', 'desc').limit(1).executeTakeFirst())?.trace ?? 0;
  const entries: DepositEntryRow[] = [];

  /** A zero amount is a pre-note. Nothing is entered for a vendor with no approved account, or one that sent a deposit back. */
  function enter(vendor: string, amount: Cents): DepositEntryRow | undefined {
    const { bank_routing: routing, bank_account: account } = secrets.get(vendor) ?? {};
    if (!routing || !account || refused.has(routing + account)) return undefined;
    const { name = '', type = '' } = tables.get('vendor', vendor) ?? {};
    trace += 1;
    const number = amount === 0n ? '' : `ACH-${String(trace).padStart(7, '0')}`;
    const entry_class = CONSUMERS.includes(type) ? 'PPD' : 'CCD';
    entries.push({
      org,
      trace,
      file: UNSENT,
      number,
      vendor,
      name,
      entry_class,
      amount,
      routing,
      account,
      answers: '',
    });
    return entries.at(-1);
  }
  return { entries, enter, secrets };
}
