// The second person's look at a change of a vendor's bank account.
import type { WaitingBankChange } from '../../src/api/users';
import type { TableRecord } from '../../src/tables/definition';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { oneOf } from '../store/store';
import { applyBankChange } from '../tables/bank-account';
import { loadTables } from '../tables/table-store';
import { bankChangeText, dropBankChanges } from './bank-changes';
import { lockUsers, logHere } from './security-log';

const MOST_SHOWN = 100;

const parsed = (json: string) => JSON.parse(json) as TableRecord;
const masksOf = (record: TableRecord | undefined) => ({
  routing: record?.bank_routing ?? '',
  account: [record?.bank_account, record?.bank_account_type].filter(Boolean).join(' '),
});

/** Those that the caller can approve come first. */
export async function listBankChanges(
  context: Context,
): Promise<{ changes: WaitingBankChange[]; total: number; fromOthers: number }> {
  const { store, org, actor } = context;
  const rows = await store.db
    .selectFrom('bank_change')
    .select(['id', 'vendor', 'at', 'user', 'masks'])
    .where('org', '=', org)
    .orderBy('at')
    .orderBy('vendor')
    .execute();
  const others = rows.filter(({ user }) => user !== actor.name);
  const tables = await loadTables(context);
  const changes = [...others, ...rows.filter(({ user }) => user === actor.name)]
    .slice(0, MOST_SHOWN)
    .map(({ masks, ...row }) => {
      const vendor = tables.get('vendor', row.vendor);
      return { ...row, name: vendor?.name ?? '', before: masksOf(vendor), after: masksOf(parsed(masks)) };
    });
  return { changes, total: rows.length, fromOthers: others.length };
}

/** All of them, or none. Whoever asked for a change may reject it, but not approve it. */
export async function decideBankChanges(
  context: Context,
  ids: readonly string[],
  decision: 'approved' | 'rejected',
): Promise<void> {
  const { store, org, actor } = context;
  lockUsers(context);
  const rows = await store.db
    .selectFrom('bank_change')
    .selectAll()
    .where('org', '=', org)
    .where(oneOf(store, 'id', ids))
    .execute();
  if (rows.length < new Set(ids).size)
    throw refusal('Q05', 'This bank change has been decided or replaced since it was shown.');
  if (decision === 'approved') {
    for (const { vendor, user, masks, sealed } of rows) {
      if (user === actor.name && !actor.operator)
        throw refusal('S09', `You asked for the change to vendor ${vendor}, so you cannot approve it.`);
      await applyBankChange(context, { vendor, masks: parsed(masks), sealed: parsed(sealed) });
    }
  }
  await dropBankChanges(
    context,
    rows.map(({ vendor }) => vendor),
  );
  await logHere(
    context,
    rows.map(({ vendor, user, masks }) => ({
      event: `bank-change-${decision}`,
      detail: `${bankChangeText(vendor, parsed(masks))}, asked for by ${user}`,
    })),
  );
}
