// Clears checks and warrants from the imported items.
import { finding, type Finding } from '../../src/edits/finding';
import { clearPaidItems } from '../paying/outstanding';
import type { Context } from '../site';
import type { BankItemRow } from '../store/migrations/010-banking';
import { oneOf } from '../store/store';
import { loadTables } from '../tables/table-store';
import { selectItems } from './bank-store';

/**
 * Any debit with a number is tried, at every matching, and is marked with its payment for the caller to store. Only a new
 * item that the bank calls a check gets a finding.
 */
export async function clearChecks(
  context: Context,
  items: readonly BankItemRow[],
  firstItem: number,
): Promise<{ cleared: number; findings: Finding[] }> {
  const tables = await loadTables(context);
  const debits = items.filter(({ amount, reference }) => amount < 0n && reference !== '');
  if (debits.length === 0) return { cleared: 0, findings: [] };
  const answers = await clearPaidItems(
    context,
    debits.map(({ reference, amount, date, account }) => ({
      number: reference,
      amount: -amount,
      date,
      account: tables.get('bank_account', account)?.checks,
    })),
  );
  const repeats = answers.flatMap((answer) => (answer.outcome === 'repeated' ? answer.payment : []));
  const linked =
    repeats.length === 0
      ? []
      : await selectItems(context)
          .where('release_number', '=', 0)
          .where(oneOf(context.store, 'payment', repeats))
          .execute();
  const taken = new Set(linked.map(({ payment }) => payment));
  const findings: Finding[] = [];
  for (const [place, item] of debits.entries()) {
    const answer = answers[place];
    if (!answer) continue;
    if (answer.outcome !== 'unmatched' && !taken.has(answer.payment))
      taken.add((item.payment = answer.payment));
    else if (item.number >= firstItem && (item.is_check || answer.outcome !== 'unmatched')) {
      const found =
        answer.outcome === 'unmatched'
          ? answer.finding
          : finding('P09', `The bank has paid ${answer.payment} twice.`);
      findings.push({
        ...found,
        severity: 'warning',
        row: item.line,
        message: `Line ${item.line}: ${found.message}`,
      });
    }
  }
  return { cleared: answers.filter(({ outcome }) => outcome === 'cleared').length, findings };
}
