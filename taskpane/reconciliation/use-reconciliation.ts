// From a range to its reconciliation. Each decision asks the server again, since it may settle other items.
import { useState } from 'react';
import { reconciliationApi, type ReconcileRequest } from '../../src/api/reconciliation';
import { isFatal, type Finding } from '../../src/edits/finding';
import { byContent, byRow, NO_DECISIONS } from '../../src/reconciliation/kept-decisions';
import { readStatement } from '../../src/reconciliation/statement';
import { proposeStatementMapping } from '../../src/reconciliation/statement-columns';
import { useLongWork } from '../parts/long-work';
import { useBooks, usePane } from '../shell/pane-context';
import { WorkbookRefusal, type Transfer } from '../workbook/workbook';
import type { Reconciled } from './outcome';
import { hashOfCells, readArea, readSelection, type SelectedStatement } from './selected-statement';
import { FIRST_SETUP, keepStatementNote, readStatementNote, type Setup } from './statement-note';

const MOVED =
  'The statement’s cells have changed since it was matched. Select it again, and choose Use the selection. Your decisions are kept.';

export function useReconciliation() {
  const { client, workbook } = usePane();
  const org = useBooks().books.code;
  const [selected, setSelected] = useState<SelectedStatement>();
  const [headings, setHeadings] = useState<readonly string[]>([]);
  const [setup, setSetup] = useState(FIRST_SETUP);
  const [findings, setFindings] = useState<readonly Finding[]>([]);
  const [reconciled, setReconciled] = useState<Reconciled>();

  async function ask(
    statement: SelectedStatement,
    chosen: Setup,
    request: ReconcileRequest,
    { signal }: Transfer,
  ) {
    const result = await client.api.call(reconciliationApi.reconcile, { body: request, signal });
    setReconciled({ request, result });
    await keepStatementNote(workbook, statement.sheet, {
      org,
      area: statement.area,
      hash: hashOfCells(statement),
      // CM would mean another month by the time that someone carries on.
      setup: { ...chosen, period: result.period },
      decisions: byContent(request, request.items),
    });
  }

  async function match(statement: SelectedStatement, chosen: Setup, transfer: Transfer) {
    const read = readStatement(statement.content, chosen, statement.area.row);
    setSelected(statement);
    setFindings(read.findings);
    if (read.findings.some(isFatal)) return;
    const { decisions = NO_DECISIONS } = (await readStatementNote(workbook, statement.sheet, org)) ?? {};
    const { account, fund, period, days, datedBy } = chosen;
    const items = [...read.items];
    const request = { account, fund, period, days: Number(days), dated_by: datedBy, items, skip_stale: true };
    await ask(statement, chosen, { ...request, ...byRow(decisions, items) }, transfer);
  }

  /** Takes the selection, or carries on with a sheet. */
  const reading = useLongWork(async (sheet: string | undefined, transfer) => {
    const note = await readStatementNote(workbook, sheet ?? (await workbook.selection()).sheet, org);
    const resumed = sheet !== undefined && note && { sheet, area: note.area };
    if (resumed) await workbook.select(resumed.sheet, resumed.area);
    const statement = await (resumed
      ? readArea(workbook, resumed, transfer)
      : readSelection(workbook, transfer));
    if (resumed && hashOfCells(statement) !== note.hash) throw new WorkbookRefusal(MOVED);
    const { headings: found, ...mapping } = proposeStatementMapping(statement.content);
    const fits = note && Object.values(note.setup.columns).every((one) => !one || found.includes(one));
    const chosen = fits ? note.setup : { ...setup, ...mapping };
    setHeadings(found);
    setSetup(chosen);
    setFindings([]);
    setSelected(statement);
    if (resumed && chosen.account !== '') await match(statement, chosen, transfer);
  });

  const matching = useLongWork(async (decided: ReconcileRequest | undefined, transfer) => {
    if (!selected) return;
    if (decided) await ask(selected, setup, decided, transfer);
    else await match(await readArea(workbook, selected, transfer), setup, transfer);
  });

  const change = () => setReconciled(undefined);
  return { selected, headings, setup, setSetup, findings, reconciled, change, reading, matching };
}
