// Gives direct deposits and pre-notes their trace numbers, and fixes the account that each goes to.
import type { Cents } from '../../../src/money/cents';
import { bankingDaysAfter } from '../../../src/paying/banking-days';
import { groupedBy } from '../../cycle/follow-ups';
import type { Context } from '../../site';
import type { DepositEntryRow } from '../../store/migrations/008-paying';
import { oneOf } from '../../store/store';
import { loadTables, sealedSecrets } from '../../tables/table-store';
import type { NachaHeading } from './write-nacha';

/** The most that a NACHA entry's ten digits hold. */
export const LARGEST_DEPOSIT: Cents = 9_999_999_999n;
export const [UNSENT, WITHDRAWN] = [0, -1];

/** Individuals and employees have consumer accounts. */
const CONSUMERS = ['I', '1'];

export type Account = Pick<DepositEntryRow, 'routing' | 'account' | 'account_type'>;

export const selectEntries = ({ store, org }: Context) =>
  store.db.selectFrom('deposit_entry').selectAll().where('org', '=', org);

export async function fileHeadings({ store, org }: Context): Promise<Map<number, NachaHeading>> {
  const files = await store.db.selectFrom('deposit_file').selectAll().where('org', '=', org).execute();
  return new Map(files.map(({ number, heading }) => [number, JSON.parse(heading) as NachaHeading]));
}

/** One account seals to different text each time, so it is compared in the clear. */
export function isSameAccount({ site: { secrets } }: Context, one: Account, other: Account): boolean {
  const same = (part: 'routing' | 'account') =>
    one[part] === other[part] || secrets.open(one[part]) === secrets.open(other[part]);
  return one.account_type === other.account_type && same('routing') && same('account');
}

/** The approved account of each vendor who has one. */
export async function accountsOf(
  context: Context,
  vendors: readonly string[],
): Promise<Map<string, Account>> {
  const tables = await loadTables(context);
  const banked = vendors.filter((code) => tables.get('vendor', code)?.bank_account);
  return new Map(
    [...(await sealedSecrets(context, 'vendor', banked))].flatMap(
      ([vendor, { bank_routing: routing, bank_account: account }]) => {
        const account_type = tables.get('vendor', vendor)?.bank_account_type ?? 'checking';
        return routing && account ? [[vendor, { routing, account, account_type }] as const] : [];
      },
    ),
  );
}

async function pastEntries({ store, org }: Context, vendors: readonly string[]) {
  const rows = await store.db
    .selectFrom('deposit_entry')
    .select(({ fn }) => [
      'vendor',
      'routing',
      'account',
      'account_type',
      fn.max<number | null>('trace').filterWhere('answers', 'like', '%R%').as('returned'),
      fn.max<number | null>('trace').filterWhere('number', '=', '').as('prenoted'),
      fn.max<number | null>('file').filterWhere('number', '=', '').as('prenoteFile'),
      fn.max<number | null>('trace').filterWhere('number', '<>', '').as('paid'),
    ])
    .where('org', '=', org)
    .where('file', '>=', UNSENT)
    .where(oneOf(store, 'vendor', vendors))
    .groupBy(['vendor', 'routing', 'account', 'account_type'])
    .execute();
  return groupedBy(rows, ({ vendor }) => vendor);
}

export async function depositDesk(context: Context, vendors: readonly string[]) {
  const { org, today } = context;
  const tables = await loadTables(context);
  const origin = tables.get('deposit_origin', 'ACH');
  const wait = Number(origin?.prenote_days ?? 0);
  const accounts = await accountsOf(context, origin ? vendors : []);
  const [past, headings] = [await pastEntries(context, [...accounts.keys()]), await fileHeadings(context)];
  let trace = (await selectEntries(context).orderBy('trace', 'desc').limit(1).executeTakeFirst())?.trace ?? 0;
  const entries: DepositEntryRow[] = [];

  /** An account that sent an entry back stays `returned` until it is given a new pre-note. */
  function standingOf(vendor: string): 'none' | 'new' | 'returned' | 'waiting' | 'proved' {
    const account = accounts.get(vendor);
    if (!account) return 'none';
    const own = (past.get(vendor) ?? []).filter((row) => isSameAccount(context, row, account));
    const latest = (figure: 'returned' | 'prenoted' | 'prenoteFile' | 'paid') =>
      Math.max(0, ...own.map((row) => Number(row[figure])));
    if (own.length === 0) return 'new';
    if (latest('returned') > 0 && latest('returned') >= latest('prenoted')) return 'returned';
    const settled = headings.get(latest('prenoteFile'))?.effective;
    return settled && latest('paid') < latest('prenoted') && today < bankingDaysAfter(settled, wait)
      ? 'waiting'
      : 'proved';
  }

  /** A zero amount is a pre-note. */
  function enter(vendor: string, amount: Cents): DepositEntryRow | undefined {
    const account = accounts.get(vendor);
    if (!account) return undefined;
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
      ...account,
      answers: '',
    });
    return entries.at(-1);
  }

  /** Nothing for a vendor who must have a warrant. */
  function deposit(vendor: string, amount: Cents): DepositEntryRow | undefined {
    const standing = standingOf(vendor);
    return standing === 'proved' || (wait === 0 && standing !== 'returned')
      ? enter(vendor, amount)
      : undefined;
  }

  /** Why a deposit that waits to be sent must not go to the account that it was made for. */
  function objectionTo(entry: DepositEntryRow): string | undefined {
    const account = accounts.get(entry.vendor);
    if (!account) return 'has since been removed';
    if (!isSameAccount(context, account, entry)) return 'has since been changed';
    return standingOf(entry.vendor) === 'returned' ? 'has since sent an entry back' : undefined;
  }
  return { entries, standingOf, objectionTo, deposit, prenote: (vendor: string) => enter(vendor, 0n) };
}
