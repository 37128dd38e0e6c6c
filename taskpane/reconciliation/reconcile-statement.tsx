// Puts a statement that the server holds, such as an imported bank file, into a sheet, and starts reconciling it.
import { Button } from '@fluentui/react-components';
import type { StatementItem } from '../../src/api/reconciliation';
import { statementGrid, STATEMENT_HEADINGS } from '../../src/reconciliation/grids';
import { NO_DECISIONS } from '../../src/reconciliation/kept-decisions';
import { Progress, useLongWork } from '../parts/long-work';
import { writeGrid } from '../reports/write-grid';
import { useBooks, usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { hashOfCells, readArea } from './selected-statement';
import { FIRST_SETUP, keepStatementNote } from './statement-note';

interface ReconcileStatementProps {
  /** Of the sheet. */
  readonly name: string;
  readonly account?: string;
  readonly fund?: string;
  readonly period?: string;
  readonly load: () => Promise<readonly StatementItem[]>;
}

export function ReconcileStatement({
  name,
  account = '',
  fund = '',
  period = 'CM',
  load,
}: ReconcileStatementProps) {
  const { workbook } = usePane();
  const { books } = useBooks();
  const { go } = useNavigation();
  const work = useLongWork(async (_: undefined, transfer) => {
    const grid = statementGrid(name, await load());
    const { sheet, headerRow } = await writeGrid(workbook, grid, { flat: true, ...transfer });
    const area = { row: headerRow, column: 0, rows: grid.rows.length + 1, columns: grid.columns.length };
    await keepStatementNote(workbook, sheet.id, {
      org: books.code,
      area,
      hash: hashOfCells(await readArea(workbook, { sheet: sheet.id, area }, transfer)),
      setup: { ...FIRST_SETUP, columns: STATEMENT_HEADINGS, account, fund, period },
      decisions: NO_DECISIONS,
    });
    go('reconcile', { sheet: sheet.id });
  });
  return (
    <>
      <Button disabled={work.running} onClick={() => work.start(undefined)}>
        Reconcile in a sheet
      </Button>
      <Progress work={work} label="Writing the statement" />
    </>
  );
}
