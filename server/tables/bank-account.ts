// A vendor's bank details change only when a second person agrees. server/users/bank-changes.ts keeps the waiting ones.
import type { TableRecord } from '../../src/tables/definition';
import { BANK_COLUMNS, vendor } from '../../src/tables/definitions/vendor';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { loadTables, sealedSecrets, writeRecords } from './table-store';

/** Both records are keyed by the bank columns. Both empty removes the account. */
export interface BankChange {
  readonly vendor: string;
  readonly masks: TableRecord;
  readonly sealed: TableRecord;
}

export const isBankColumn = (name: string) => BANK_COLUMNS.some((column) => column === name);

/** `record`, with the bank columns of `from` in place of its own. */
export function withBankOf(record: TableRecord | undefined, from: TableRecord | undefined): TableRecord {
  return Object.fromEntries([
    ...Object.entries(record ?? {}).filter(([name]) => !isBankColumn(name)),
    ...Object.entries(from ?? {}).filter(([name]) => isBankColumn(name)),
  ]);
}

/** The caller has checked who approves. */
export async function applyBankChange(context: Context, change: BankChange): Promise<void> {
  const key = change.vendor;
  const before = (await loadTables(context)).get(vendor.name, key);
  if (!before) throw refusal('Q01', `Vendor ${key} is no longer in the table.`);
  const sealed = (await sealedSecrets(context, vendor.name, [key])).get(key);
  // A bank's notification of change may also correct the account's type.
  const { bank_account_type } = change.masks;
  const after = { ...withBankOf(before, change.masks), ...(bank_account_type && { bank_account_type }) };
  await writeRecords(
    context,
    [{ definition: vendor, key, before, after, secrets: withBankOf(sealed, change.sealed) }],
    { way: 'approval' },
  );
}
