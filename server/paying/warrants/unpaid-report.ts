import { isFatal } from '../../../src/edits/finding';
import { plainDecimal } from '../../../src/money/cents';
import { submitBatch } from '../../batches/submit';
import { inBatches, type Successor } from '../../cycle/follow-ups';
import { linesNumbered, transactionId } from '../../journal/posted-lines';
import { column, type ReportDefinition } from '../../reports/definition';
import type { Context } from '../../site';
import { payeeOf } from '../register';
import { AMOUNT, FAMILY, PAYEE, TRANSACTION, VENDOR } from '../report-parts';
import { duePayments, PAYMENT } from './due-payments';

/** Tries the liquidations as the cycle would, and gives the reason against each voucher of a payment that fails. */
async function refusedVouchers(
  context: Context,
  groups: readonly (readonly Successor[])[],
): Promise<[number, string][]> {
  const reasons: [number, string][][] = [];
  for (const batch of inBatches(groups)) {
    const groupOfRow = batch.flatMap((group) => group.map(() => group));
    const lines = batch.flat().map(({ of, fields }, place) => ({
      row: place + 1,
      fields,
      origin: { line: of.number, kind: PAYMENT },
    }));
    const { findings } = await submitBatch(context, { header: {}, lines, source: PAYMENT, action: 'check' });
    const blamed = new Map(
      findings
        .filter(isFatal)
        .map(({ row, code, message }) => [groupOfRow[(row ?? 0) - 1], `${code} ${message}`]),
    );
    for (const [group = batch.flat(), reason] of blamed)
      reasons.push(group.map(({ of }) => [of.number, reason]));
  }
  return reasons.flat();
}

export const unpaidVouchers: ReportDefinition = {
  id: 'DAFR3502',
  title: 'Unpaid vouchers',
  family: FAMILY,
  purpose: 'Every voucher that has not been paid, and why not, as things stand now.',
  async run({ context, tables }) {
    const { store, org, today } = context;
    const queue = await store.db
      .selectFrom('follow_up')
      .select(['line', 'due'])
      .where('org', '=', org)
      .where('kind', '=', PAYMENT)
      .execute();
    const dues = new Map(queue.map(({ line, due }) => [line, due]));
    const { groups, held, cancelled } = await duePayments(context, tables);
    const reasons = new Map([
      ...held.flatMap(({ lines, reason }) => lines.map(({ number }) => [number, reason] as const)),
      ...(await refusedVouchers(context, groups)),
    ]);
    const lines = await linesNumbered(
      store,
      org,
      [...dues.keys()].filter((line) => !cancelled.has(line)),
    );
    return {
      columns: [
        VENDOR,
        PAYEE,
        TRANSACTION,
        column('doc', 'Document', 'text', 13),
        column('due', 'Due', 'date'),
        AMOUNT,
        column('reason', 'Why it is unpaid', 'text', 50),
      ],
      rows: lines
        .map(({ number, fields, batch, sequence, amount }) => {
          const [{ vendor, payee }, due = today] = [payeeOf(tables, fields), dues.get(number)];
          const reason =
            reasons.get(number) ?? (due > today ? 'Not yet due.' : 'Due. The next cycle pays it.');
          return [
            vendor,
            payee,
            transactionId(batch, sequence),
            fields.doc ?? '',
            due,
            plainDecimal(amount),
            reason,
          ];
        })
        .sort(([a = ''], [b = '']) => a.localeCompare(b)),
    };
  },
};
