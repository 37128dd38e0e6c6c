import { Button } from '@fluentui/react-components';
import { useEffect, useRef } from 'react';
import { FindingList } from '../parts/finding-list';
import { Buttons, Column, Hint } from '../parts/layout';
import { Progress } from '../parts/long-work';
import { usePane } from '../shell/pane-context';
import type { ScreenProps } from '../shell/screen';
import { InHand } from './in-hand';
import { Outcome } from './outcome';
import { daysProblem, SetupForm } from './setup-form';
import { useReconciliation } from './use-reconciliation';

/** `sheet` names a statement to carry on with. */
export function Reconcile({ params: { sheet } }: ScreenProps) {
  const { workbook } = usePane();
  const { selected, headings, setup, setSetup, findings, reconciled, change, reading, matching } =
    useReconciliation();
  const opened = useRef<string>(undefined);
  useEffect(() => {
    if (sheet === opened.current) return;
    opened.current = sheet;
    reading.start(sheet);
  });
  const busy = reading.running || matching.running;
  const remarks = selected && findings.length > 0 && (
    <FindingList
      findings={findings}
      onChoose={({ row }) =>
        row && void workbook.select(selected.sheet, { row: row - 1, column: selected.area.column })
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
          onChange={change}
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
      {!selected && <InHand onChoose={reading.start} />}
      {selected && (
        <>
          <SetupForm
            headings={headings}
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
