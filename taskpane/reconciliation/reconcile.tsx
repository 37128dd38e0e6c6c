// From a selected range to its reconciliation. Each decision asks the server again, since it may settle other items.
import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import { reconciliationApi, USUAL_DAYS, type ReconcileRequest } from '../../src/api/reconciliation';
import { isFatal, type Finding } from '../../src/edits/finding';
import { readStatement } from '../../src/reconciliation/statement';
import { proposeStatementMapping } from '../../src/reconciliation/statement-columns';
import { FindingList } from '../parts/finding-list';
import { Buttons, Column, Hint } from '../parts/layout';
import { Progress, useLongWork } from '../parts/long-work';
import { usePane } from '../shell/pane-context';
import { Outcome, type Reconciled } from './outcome';
import { readAgain, readSelection, type SelectedStatement } from './selected-statement';
import { daysProblem, SetupForm, type Setup } from './setup-form';

const FIRST_SETUP: Setup = {
  columns: {},
  sign: 'same',
  account: '',
  fund: '',
  period: 'CM',
  days: String(USUAL_DAYS),
  datedBy: 'document',
};

export function Reconcile() {
  const { client, workbook } = usePane();
  const [selected, setSelected] = useState<SelectedStatement & { headings: readonly string[] }>();
  const [setup, setSetup] = useState(FIRST_SETUP);
  const [findings, setFindings] = useState<readonly Finding[]>([]);
  const [reconciled, setReconciled] = useState<Reconciled>();

  const reading = useLongWork(async (_: undefined, transfer) => {
    const statement = await readSelection(workbook, transfer);
    const { headings, ...mapping } = proposeStatementMapping(statement.content);
    setSelected({ ...statement, headings });
    setSetup((before) => ({ ...before, ...mapping }));
    setFindings([]);
  });
  const matching = useLongWork(async (decided: ReconcileRequest | undefined, transfer) => {
    let request = decided;
    if (!request && selected) {
      const statement = readStatement(await readAgain(workbook, selected, transfer), setup, selected.row);
      setFindings(statement.findings);
      if (statement.findings.some(isFatal)) return;
      const { account, fund, period, days, datedBy } = setup;
      request = { account, fund, period, days: Number(days), dated_by: datedBy, items: [...statement.items] };
    }
    if (!request) return;
    const result = await client.api.call(reconciliationApi.reconcile, {
      body: request,
      signal: transfer.signal,
    });
    setReconciled({ request, result });
  });
  const busy = reading.running || matching.running;
  const remarks = selected && findings.length > 0 && (
    <FindingList
      findings={findings}
      onChoose={({ row }) =>
        row && void workbook.select(selected.sheet, { row: row - 1, column: selected.column })
      }
    />
  );

  if (reconciled)
    return (
      <Column>
        <Outcome
          {...reconciled}
          busy={busy}
          progress={<Progress work={matching} label="Matching" />}
          onDecide={matching.start}
          onChange={() => setReconciled(undefined)}
        />
        {remarks}
      </Column>
    );
  return (
    <Column>
      <Hint>
        {selected
          ? `Statement: ${selected.address}`
          : 'Paste the statement into a sheet, and select it with its headings. One cell stands for its whole sheet.'}
      </Hint>
      <Buttons>
        <Button
          appearance={selected ? 'secondary' : 'primary'}
          disabled={busy}
          onClick={() => reading.start(undefined)}
        >
          Use the selection
        </Button>
      </Buttons>
      <Progress work={reading} label="Reading the statement" />
      {selected && (
        <>
          <SetupForm
            headings={selected.headings}
            setup={setup}
            onChange={(changes) => setSetup({ ...setup, ...changes })}
          />
          {/* Above the button, since below it they would be out of sight. */}
          <Progress work={matching} label="Matching" />
          {remarks}
          <Buttons>
            <Button
              appearance="primary"
              disabled={busy || daysProblem(setup) !== undefined}
              onClick={() => matching.start(undefined)}
            >
              Match
            </Button>
          </Buttons>
        </>
      )}
    </Column>
  );
}
