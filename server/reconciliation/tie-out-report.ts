// The tie-outs as a report, so that they can be printed, scheduled and kept.
import { periodText } from '../../src/calendar/periods';
import { tieOutGrid, verdictOf } from '../../src/reconciliation/grids';
import type { ReportDefinition } from '../reports/definition';
import { runTieOuts } from './tie-outs';

export const tieOutReport: ReportDefinition = {
  id: 'TIE-OUTS',
  title: 'Tie-out statement',
  family: 'Ledger',
  purpose: 'The ledger against documents, subsidiaries and appropriations at the period’s end.',
  period: 'CM',
  async run({ context, span, position }) {
    const result = await runTieOuts(context, periodText(span.to), position);
    const { columns, groups, untotalled, rows } = tieOutGrid(result, context.org);
    return { columns, groups, untotalled, rows, notes: [['Result', verdictOf(result)]] };
  },
};
