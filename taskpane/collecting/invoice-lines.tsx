import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import { collectingApi, type InvoiceDetail } from '../../src/api/collecting';
import { TextField } from '../parts/text-field';
import { Amount } from '../parts/amount';
import { Failure, Loaded, Notice } from '../parts/failure';
import { FigureTable } from '../parts/figure-table';
import { Column, Hint } from '../parts/layout';
import { useRead, useWrite } from '../parts/server-calls';
import { useSettled } from '../parts/settled';
import { usePane } from '../shell/pane-context';
import type { ScreenProps } from '../shell/screen';
import { LinesEditor } from './lines-editor';

function Lines({ stored }: { readonly stored: InvoiceDetail }) {
  const { doc, status, lines, message, total } = stored;
  const [content, setContent] = useState({ message, lines: lines.length > 0 ? lines : [{}] });
  const put = useWrite(collectingApi.putLines);
  const { client } = usePane();
  const fixed = status === 'released' || (status === 'posted' && lines.length > 0);
  if (fixed || !client.can('prepare'))
    return (
      <>
        {fixed && (
          <Notice>
            {doc} has been {status}, so its invoice cannot change.
          </Notice>
        )}
        {lines.length === 0 && <Hint>{doc} has no invoice lines.</Hint>}
        <FigureTable
          label="Invoice lines"
          headings={['Narrative', 'Quantity', 'Unit cost', 'Extension']}
          rows={lines.map((line) => [
            line.narrative,
            line.quantity,
            line.unit_cost,
            <Amount of={line.extension ?? '0'} />,
          ])}
          total={['Total', '', '', <Amount of={total} />]}
        />
      </>
    );
  return (
    <>
      <LinesEditor
        content={content}
        onChange={(changed) => {
          put.reset();
          setContent(changed);
        }}
      />
      <Failure error={put.error} />
      {put.data && (
        <Notice intent="success">
          {lines.length === 0 ? (
            `${doc} now has no invoice.`
          ) : (
            <>
              Saved. The receivable {doc} must be for <Amount of={total} />.
            </>
          )}
        </Notice>
      )}
      <Button
        appearance="primary"
        disabled={put.isPending}
        onClick={() => put.mutate({ body: { doc, ...content } })}
      >
        Save the lines
      </Button>
    </>
  );
}

export function InvoiceLines({ params }: ScreenProps) {
  const [typed, setTyped] = useState(params.doc ?? '');
  const doc = useSettled(typed).trim();
  const query = useRead(collectingApi.invoice, { query: { doc } }, doc.length > 2);
  return (
    <Column>
      <TextField label="Document number" maxLength={40} value={typed} onChange={setTyped} />
      {doc.length > 2 ? (
        <Loaded query={query}>{(stored) => <Lines key={stored.doc} stored={stored} />}</Loaded>
      ) : (
        <Hint>
          Give the number that the receivable has in its batch. The batch cannot be released until the two
          agree.
        </Hint>
      )}
    </Column>
  );
}
