// Changes of vendors' bank accounts, kept sealed while they wait for a second person.
import { randomUUID } from 'node:crypto';
import type { TableRecord } from '../../src/tables/definition';
import type { Context } from '../site';
import { oneOf, replacing } from '../store/store';
import type { BankChange } from '../tables/bank-account';
import { requireKeyInUse } from '../tables/key-in-use';
import { logHere } from './security-log';

const COLUMNS = ['org', 'vendor', 'id', 'at', 'user', 'masks', 'sealed'];

export function bankChangeText(vendor: string, masks: TableRecord): string {
  return `Vendor ${vendor}: ${masks.bank_account ? `account ${masks.bank_account}` : 'no account'}`;
}

/** A vendor's later change replaces the one that waits, under a new ID, so nobody approves what they have not seen. */
export async function requestBankChanges(context: Context, changes: readonly BankChange[]): Promise<void> {
  if (changes.length === 0) return;
  const { store, org, actor, now } = context;
  if (changes.some(({ sealed }) => sealed.bank_account)) await requireKeyInUse(context);
  await logHere(
    context,
    changes.map(({ vendor, masks }) => ({
      event: 'bank-change-asked',
      detail: bankChangeText(vendor, masks),
    })),
  );
  await store.insert(
    'bank_change',
    COLUMNS,
    changes.map(({ vendor, masks, sealed }) => [
      org,
      vendor,
      randomUUID(),
      now,
      actor.name,
      JSON.stringify(masks),
      JSON.stringify(sealed),
    ]),
    replacing(['org', 'vendor'], COLUMNS),
  );
}

export async function dropBankChanges({ store, org }: Context, vendors: readonly string[]): Promise<void> {
  await store.db
    .deleteFrom('bank_change')
    .where('org', '=', org)
    .where(oneOf(store, 'vendor', vendors))
    .execute();
}
