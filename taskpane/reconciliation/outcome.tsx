// A reconciliation's proof, and what can be done with it.
import { Button } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import type { ReconcileRequest, Reconciliation } from '../../src/api/reconciliation';
import { proofParts, reconciliationGrid } from '../../src/reconciliation/grids';
import {
  decisionCount,
  NO_DECISIONS,
  withDecisions,
  type Decisions,
} from '../../src/reconciliation/kept-decisions';
import { Amount } from '../parts/amount';
import { Notice } from '../parts/failure';
import { FigureTable } from '../parts/figure-table';
import { Buttons, Hint } from '../parts/layout';
import { Progress, useLongWork } from '../parts/long-work';
import { writeGrid } from '../reports/write-grid';
import { useBooks, usePane } from '../shell/pane-context';
import { CorrectingBatch } from './correcting-batch';
import { Offers } from './offers';

export interface Reconciled {
  readonly request: ReconcileRequest;
  readonly result: Reconciliation;
}

interface OutcomeProps extends Reconciled {
  readonly busy: boolean;
  readonly progress: ReactNode;
  readonly onDecide: (request: ReconcileRequest) => void;
  readonly onChange: () => void;
}

const counted = (count: number) => count.toLocaleString('en-US');

export function Outcome({ request, result, busy, progress, onDecide, onChange }: OutcomeProps) {
  const { workbook } = usePane();
  const { books } = useBooks();
  const { account, fund, period, proof, matched } = result;
  const decide = (later: Partial<Decisions>) => onDecide({ ...request, ...withDecisions(request, later) });
  const writing = useLongWork(async (_: undefined, transfer) => {
    const grid = reconciliationGrid(result, books.code);
    const { sheet } = await writeGrid(workbook, grid, { name: `Reconciliation ${account}`, ...transfer });
    return { sheet, of: result };
  });
  const found = matched.reduce((count, { theirs }) => count + theirs.length, 0);
  return (
    <>
      <Hint>
        Account {account} {books.tables.get('account', account)?.title},{' '}
        {fund ? `fund ${fund}` : 'every fund'}, {period}. {counted(found)} of {counted(request.items.length)}{' '}
        statement items matched.
      </Hint>
      {result.looks_reversed && (
        <Notice intent="warning">
          More amounts would agree with the other sign. Choose Change to turn it.
        </Notice>
      )}
      {proof.unexplained !== '0.00' && (
        <Notice intent="error">
          The lines do not add up to the balance. Have the books checked with fundsheet verify.
        </Notice>
      )}
      <FigureTable
        label="Difference"
        headings={['In the period', 'Net debit']}
        rows={[
          ['Ledger', <Amount key="ours" of={proof.ours} />],
          ['Statement', <Amount key="theirs" of={proof.theirs} />],
        ]}
        total={['Difference', <Amount key="difference" of={proof.difference} />]}
      />
      <FigureTable
        label="Proof"
        headings={['Explained by', 'Items', 'Amount']}
        rows={proofParts(result).map(({ title, count, amount }) => [
          title,
          counted(count),
          <Amount key={title} of={amount} />,
        ])}
        total={['Unexplained', '', <Amount key="unexplained" of={proof.unexplained} />]}
      />
      <Buttons>
        <Button
          appearance="primary"
          disabled={busy || writing.running}
          onClick={() => writing.start(undefined)}
        >
          Write to a sheet
        </Button>
        <Button disabled={busy} onClick={onChange}>
          Change
        </Button>
        {decisionCount(request) > 0 && (
          <Button disabled={busy} onClick={() => onDecide({ ...request, ...NO_DECISIONS })}>
            Undo my decisions
          </Button>
        )}
      </Buttons>
      {progress}
      <Progress work={writing} label="Writing the sheet" />
      {writing.result && writing.result.of !== result && (
        <Notice>Sheet “{writing.result.sheet.name}” is from before your last decision.</Notice>
      )}
      <Offers
        result={result}
        busy={busy}
        onAccept={({ ours, theirs }) => decide({ accepted: [{ ours, theirs }] })}
        onDecline={(ids) => decide({ declined: [...ids] })}
      />
      <CorrectingBatch result={result} busy={busy} />
    </>
  );
}
