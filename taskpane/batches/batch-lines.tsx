import { Button, Checkbox } from '@fluentui/react-components';
import { useState } from 'react';
import { batchApi, type BatchDetail } from '../../src/api/batches';
import { Loaded } from '../parts/failure';
import { Buttons, Hint, Section } from '../parts/layout';
import { Rows } from '../parts/rows';
import { useRead } from '../parts/server-calls';
import { LineRow } from './line-row';

export const LINES_ON_A_PAGE = 25;

export type ShownLine = BatchDetail['lines'][number];

interface BatchLinesProps {
  readonly batch: BatchDetail;
  readonly onChoose: (line: ShownLine, shown: BatchDetail) => void;
}

function noteOn(line: ShownLine, { status, findings }: BatchDetail): string {
  const codes = findings.filter((found) => found.line === line.sequence).map((found) => found.code);
  const state = line.reversed_by ? `Reversal in ${line.reversed_by}` : line.status !== status && 'Posted';
  return [state, ...new Set(codes)].filter(Boolean).join(' · ');
}

export function BatchLines({ batch, onChoose }: BatchLinesProps) {
  const [offset, setOffset] = useState(0);
  const [only, setOnly] = useState<'findings'>();
  const page = useRead(batchApi.show, {
    params: { id: batch.batch },
    query: { limit: LINES_ON_A_PAGE, offset: offset || undefined, only },
  });
  return (
    <Section title="Lines">
      {(only || (batch.finding_count > 0 && batch.count > 1)) && (
        <Checkbox
          label="Only those with findings"
          checked={only !== undefined}
          onChange={(_, { checked }) => {
            setOnly(checked ? 'findings' : undefined);
            setOffset(0);
          }}
        />
      )}
      <Loaded query={page}>
        {(shown) => (
          <>
            <Rows empty="No line has a finding.">
              {shown.lines.map((line, place) => (
                <LineRow
                  key={place}
                  number={line.sequence}
                  fields={line.fields}
                  note={noteOn(line, shown)}
                  onClick={() => onChoose(line, shown)}
                />
              ))}
            </Rows>
            {shown.line_count > LINES_ON_A_PAGE && (
              <>
                <Hint>
                  {(offset + 1).toLocaleString('en-US')} to{' '}
                  {(offset + shown.lines.length).toLocaleString('en-US')} of{' '}
                  {shown.line_count.toLocaleString('en-US')}
                </Hint>
                <Buttons>
                  <Button
                    size="small"
                    disabled={offset === 0}
                    onClick={() => setOffset(offset - LINES_ON_A_PAGE)}
                  >
                    Earlier lines
                  </Button>
                  <Button
                    size="small"
                    disabled={offset + LINES_ON_A_PAGE >= shown.line_count}
                    onClick={() => setOffset(offset + LINES_ON_A_PAGE)}
                  >
                    Later lines
                  </Button>
                </Buttons>
              </>
            )}
          </>
        )}
      </Loaded>
    </Section>
  );
}
