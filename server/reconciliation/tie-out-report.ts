// The tie-outs as a report, so that they can be printed, scheduled and kept.
import type { TieOut } from '../../src/api/reconciliation';
import { periodText } from '../../src/calendar/periods';
import { tieOutGrid, verdictOf } from '../../src/reconciliation/grids';
import type { ReportDefinition } from '../reports/definition';
import { runTieOuts } from './tie-outs';

const ZEROS = { ledger: '0.00', other: '0.00', expected: '0.00', difference: '0.00' };

/** Which rows of zeros there are depends on later postings too, so one row stands for them all. */
function withoutZeros(tieOut: TieOut): TieOut {
  const rows = tieOut.rows.filter((row) =>
    [row.ledger, row.other, row.expected].some((one) => one !== '0.00'),
  );
  return {
    ...tieOut,
    rows: rows.length > 0 ? rows : [{ subject: '', fund: '', title: 'All at zero', ...ZEROS }],
  };
}

export const tieOutReport: ReportDefinition = {
  id: 'TIE-OUTS',
  title: 'Tie-out statement',
  family: 'Ledger',
  purpose: 'The ledger against documents, subsidiaries and appropriations at the period’s end.',
  period: 'CM',
  async run({ context, span, position }) {
    const result = await runTieOuts(context, periodText(span.to), position);
    const { columns, groups, untotalled, rows } = tieOutGrid(
      { ...result, tie_outs: result.tie_outs.map(withoutZeros) },
      context.org,
    );
    return { columns, groups, untotalled, rows, notes: [['Result', verdictOf(result)]] };
  },
};
