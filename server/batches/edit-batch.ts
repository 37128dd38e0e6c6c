// Runs every edit on a batch's unposted lines, and picks out those that its edit mode applies at entry.
import { batchBalanceFindings, batchTotals, type BatchTotals } from '../../src/edits/batch-balance';
import { inRowOrder, type Finding } from '../../src/edits/finding';
import { readHeader } from '../../src/edits/header';
import type { BatchLine } from '../../src/posting/line';
import { planPosting, type Plan } from '../../src/posting/plan';
import type { BatchHeader } from '../../src/posting/surroundings';
import type { KeyedHeader } from '../../src/tags/keyed-line';
import { invoiceFindings } from '../collecting/invoices/invoice-edits';
import type { Context } from '../site';
import { loadTables } from '../tables/table-store';
import { loadSurroundings } from './surroundings';

export interface EditedBatch {
  readonly header: BatchHeader;
  /** What could not be read on the header. */
  readonly headerFindings: readonly Finding[];
  readonly totals: BatchTotals;
  readonly plan: Plan;
  /** From every edit, whatever the edit mode. */
  readonly all: readonly Finding[];
  /** Those that the edit mode applies before the cycle. */
  readonly atEntry: readonly Finding[];
}

/** An invoice balances as a batch does: in every edit mode. */
const INVOICE_BALANCING: readonly string[] = ['C01', 'C02', 'C04'];

function appliesAtEntry(found: Finding, editMode: number): boolean {
  if (INVOICE_BALANCING.includes(found.code)) return true;
  if (editMode === 1) return !found.code.startsWith('F') && found.code !== 'E88' && found.code !== 'E89';
  // A batch cannot be balanced while an amount cannot be read.
  if (editMode === 0)
    return found.code.startsWith('B') || found.code === 'E08' || found.field?.startsWith('header.') === true;
  return true;
}

export async function readBatchHeader(
  context: Context,
  keyed: KeyedHeader,
  lines: readonly BatchLine[],
  generated: boolean,
) {
  const { book, today } = context;
  return readHeader(keyed, {
    book,
    today,
    tables: await loadTables(context),
    generated,
    firstTc: lines[0]?.fields.tc ?? '',
  });
}

export interface BatchToEdit {
  readonly header: KeyedHeader;
  readonly lines: readonly BatchLine[];
  readonly generated: boolean;
  /** Part of it has posted, so the header's count and amount no longer describe what is left. */
  readonly partlyPosted?: boolean;
}

export async function editBatch(
  context: Context,
  { header: keyed, lines, generated, partlyPosted }: BatchToEdit,
): Promise<EditedBatch> {
  const { header, findings: headerFindings } = await readBatchHeader(context, keyed, lines, generated);
  const totals = batchTotals(lines);
  const plan = planPosting(lines, await loadSurroundings(context, header, lines, generated));
  const all = inRowOrder([
    ...headerFindings,
    ...batchBalanceFindings(partlyPosted ? {} : keyed, totals),
    ...plan.findings,
    ...(await invoiceFindings(context, plan.edited)),
  ]);
  return {
    header,
    headerFindings,
    totals,
    plan,
    all,
    atEntry: all.filter((found) => appliesAtEntry(found, header.editMode)),
  };
}
