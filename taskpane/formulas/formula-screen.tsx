// The selected cell: its figure and the lines behind it, or a builder when it has no formula of ours.
import { Button } from '@fluentui/react-components';
import { ArrowSync16Regular } from '@fluentui/react-icons';
import { useMutation } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useState, useSyncExternalStore } from 'react';
import type { FigureQuery } from '../../src/api/figures';
import { measureOf, namedArguments } from '../../src/client/formulas/arguments';
import type { FormulaAnswer } from '../../src/client/formulas/formula';
import { Loaded, Notice } from '../parts/failure';
import { Buttons, Column, Hint, Section } from '../parts/layout';
import { Progress, useLongWork } from '../parts/long-work';
import { momentText } from '../parts/moments';
import { useClientState, usePane, type Pane } from '../shell/pane-context';
import type { ScreenProps } from '../shell/screen';
import { AnswerShown } from './answer-shown';
import { Builder } from './builder';
import { draftOf, NEW_DRAFT, type Draft } from './draft';
import { drillDown } from './drill-down';
import { FormulaCode } from './formula-code';
import { callsIn, soleCall, type FormulaCall } from './formula-text';
import { answerCall } from './resolve-arguments';
import { readSelectedCell, useFollowing } from './selected-cell';
import { readDrilledLine, SelectedLine } from './selected-line';

interface StudiedCall {
  readonly call: FormulaCall;
  readonly answer?: FormulaAnswer;
  /** Why there is no answer. */
  readonly problem?: string;
  /** Set when the answer has lines behind it. */
  readonly query?: FigureQuery;
}

async function studyCall(pane: Pane, sheet: string, call: FormulaCall): Promise<StudiedCall> {
  try {
    const { args, answer } = await answerCall(pane, sheet, call);
    const [measure, read] = [measureOf(call.name), namedArguments(call.name, args)];
    const hasLines = 'cells' in answer && (call.name === 'LINES' || typeof answer.cells[0]?.[0] === 'number');
    return {
      call,
      answer,
      query: hasLines && measure && 'named' in read ? { measure, arguments: read.named } : undefined,
    };
  } catch (error) {
    return { call, problem: (error as Error).message };
  }
}

async function studySelection(pane: Pane) {
  const cell = await readSelectedCell(pane.workbook);
  const calls = await Promise.all(callsIn(cell.formula).map((call) => studyCall(pane, cell.sheet, call)));
  return { cell, calls, line: calls.length > 0 ? undefined : await readDrilledLine(pane.workbook, cell) };
}

export function FormulaScreen({ params: { run } }: ScreenProps) {
  const pane = usePane();
  const { client, formulas } = pane;
  const { online } = useClientState();
  const moment = useSyncExternalStore(formulas.onAsOf, formulas.asOf);
  const [editing, setEditing] = useState<Draft>();
  const studied = useFollowing(['selected cell'], () => studySelection(pane));
  const refresh = useMutation({ mutationFn: () => client.catchUp().then(() => formulas.refresh()) });
  // The selection is read again, since a host does not report every change.
  const drill = useLongWork(async (place: number | undefined, transfer) => {
    const { cell, calls } = await studySelection(pane);
    const { query } = (place === undefined ? calls.find((call) => call.query) : calls[place]) ?? {};
    if (!query) throw new Error('Select a cell that has a figure from a FUND formula.');
    const { sheet, row, column, address } = cell;
    await drillDown(pane, query, {
      ...transfer,
      position: formulas.asOf()?.position,
      from: { sheet, row, column, address },
    });
  });
  const runAsked = useEffectEvent(() =>
    run === 'drill' ? drill.start(undefined) : run === 'refresh' && refresh.mutate(),
  );
  useEffect(() => void runAsked(), []);

  return (
    <Column>
      <div style={{ display: 'flex', justifyContent: 'space-between', alignItems: 'center', gap: 8 }}>
        <Hint>
          {moment
            ? `As of ${momentText(moment.at)}`
            : online
              ? 'No figure fetched yet'
              : 'No figures while offline'}
        </Hint>
        <Button
          size="small"
          icon={<ArrowSync16Regular />}
          style={{ flexShrink: 0 }}
          disabled={refresh.isPending}
          onClick={() => refresh.mutate()}
        >
          Refresh
        </Button>
      </div>
      <Progress work={drill} label="Fetching the lines" />
      <Loaded query={studied}>
        {({ cell, calls, line }) => {
          if (line && !editing) return <SelectedLine line={line} />;
          if (editing || calls.length === 0) {
            const done = () => {
              setEditing(undefined);
              void studied.refetch();
            };
            return (
              <Builder
                cell={cell}
                initial={editing ?? NEW_DRAFT}
                cancellable={editing !== undefined}
                onDone={done}
              />
            );
          }
          const sole = soleCall(cell.formula);
          const draft = sole && draftOf(sole);
          return (
            <Section title={cell.address}>
              {calls.map(({ call, answer, problem, query }, place) => (
                <Column key={place}>
                  <FormulaCode>{call.text}</FormulaCode>
                  {answer ? <AnswerShown name={call.name} answer={answer} /> : <Notice>{problem}</Notice>}
                  <Buttons>
                    {query && (
                      <Button
                        appearance={place === 0 ? 'primary' : 'secondary'}
                        disabled={drill.running}
                        onClick={() => drill.start(place)}
                      >
                        Show the lines
                      </Button>
                    )}
                    {draft && place === 0 && <Button onClick={() => setEditing(draft)}>Change</Button>}
                  </Buttons>
                </Column>
              ))}
            </Section>
          );
        }}
      </Loaded>
    </Column>
  );
}
