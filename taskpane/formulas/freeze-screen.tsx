import { Button, Checkbox } from '@fluentui/react-components';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { counted } from '../../src/words';
import { Loaded, Notice } from '../parts/failure';
import { Buttons, Column, Hint } from '../parts/layout';
import { Progress, useLongWork } from '../parts/long-work';
import { useClientState, usePane, type Pane } from '../shell/pane-context';
import { cellAddress } from '../workbook/address';
import type { SheetInfo } from '../workbook/workbook';
import { freeze, survey } from './freeze';

async function sheetsWithFormulas(pane: Pane, signal: AbortSignal) {
  const found = [];
  for (const sheet of await pane.workbook.sheets()) {
    const { ready, unready } = await survey(pane, sheet, { signal });
    if (ready.length + unready.length > 0) found.push({ sheet, ready: ready.length, unready });
  }
  return found;
}

export function FreezeScreen() {
  const pane = usePane();
  const { online } = useClientState();
  const [spared, setSpared] = useState<readonly string[]>([]);
  const [confirming, setConfirming] = useState(false);
  const sheets = useQuery({
    queryKey: ['freeze'],
    queryFn: ({ signal }) => sheetsWithFormulas(pane, signal),
  });
  const work = useLongWork(async (chosen: readonly SheetInfo[], transfer) => {
    setConfirming(false);
    return freeze(pane, chosen, transfer).finally(() => sheets.refetch());
  });
  const { result } = work;
  return (
    <Column>
      <Hint>
        Each cell with a FUND formula keeps its figure and loses the formula, so the workbook reads the same
        without Fundsheet. Other formulas stay.
      </Hint>
      {result && (
        <Notice intent="success">
          Froze {counted(result.frozen, 'formula')}.
          {result.left > 0 && ` ${counted(result.left, 'formula')} had no figure and stayed.`}
        </Notice>
      )}
      <Progress work={work} label="Freezing" cancelled="The sheets listed here still have their formulas." />
      <Loaded query={sheets}>
        {(found) => {
          if (found.length === 0) return <div>This workbook has no FUND formulas.</div>;
          const chosen = found.filter(({ sheet }) => !spared.includes(sheet.id));
          const count = chosen.reduce((total, { ready }) => total + ready, 0);
          const unready = chosen.flatMap(({ sheet, unready: places }) =>
            places.map((place) => `${sheet.name}!${cellAddress(place)}`),
          );
          return (
            <>
              <div role="group" aria-label="Sheets" style={{ display: 'grid' }}>
                {found.map(({ sheet: { id, name, hidden }, ready, unready: places }) => (
                  <Checkbox
                    key={id}
                    label={`${name}${hidden ? ' (hidden)' : ''}: ${counted(ready + places.length, 'formula')}`}
                    checked={!spared.includes(id)}
                    disabled={confirming || work.running}
                    onChange={(_, { checked }) =>
                      setSpared(checked ? spared.filter((other) => other !== id) : [...spared, id])
                    }
                  />
                ))}
              </div>
              {unready.length > 0 && (
                <Notice>
                  These show no figure, and will keep their formulas: {unready.slice(0, 5).join(', ')}
                  {unready.length > 5 && ` and ${unready.length - 5} more`}.
                </Notice>
              )}
              {confirming ? (
                <>
                  <Notice intent="warning">
                    Replace {counted(count, 'formula')} with values? They will never refresh again, and Undo
                    may not bring them back. Save a copy of the workbook first.
                  </Notice>
                  <Buttons>
                    <Button appearance="primary" onClick={() => work.start(chosen.map(({ sheet }) => sheet))}>
                      Yes, freeze
                    </Button>
                    <Button autoFocus onClick={() => setConfirming(false)}>
                      Keep the formulas
                    </Button>
                  </Buttons>
                </>
              ) : (
                <Button
                  appearance="primary"
                  disabled={count === 0 || !online || work.running}
                  onClick={() => setConfirming(true)}
                >
                  Freeze {counted(count, 'formula')}
                </Button>
              )}
            </>
          );
        }}
      </Loaded>
    </Column>
  );
}
