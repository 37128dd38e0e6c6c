import { useState } from 'react';
import { collectingApi, type ReceivableDesk, type ReceivableSummary } from '../../src/api/collecting';
import { cents } from '../../src/money/cents';
import { counted } from '../../src/words';
import { TextField } from '../parts/text-field';
import { Amount } from '../parts/amount';
import { Loaded } from '../parts/failure';
import { FieldInput } from '../parts/field-input';
import { Column, Hint, Section, SideBySide } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead } from '../parts/server-calls';
import { useSettled } from '../parts/settled';
import { ReportLinks } from '../parts/report-links';
import { usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { PaperButtons } from './paper-button';
import { TableLinks } from '../allocating/table-links';

export function dueText({ due, days_late, transferred_on }: ReceivableSummary): string {
  const late = days_late > 0 ? `, ${counted(days_late, 'day')} late` : '';
  return `${due}${late}${transferred_on && ', with collections'}`;
}

function Listed({ desk, searched }: { readonly desk: ReceivableDesk; readonly searched: boolean }) {
  const { go } = useNavigation();
  const mayEnter = usePane().client.can('prepare');
  const { receivables, unidentified, count, owed } = desk;
  return (
    <>
      {count > 0 && (
        <Hint>
          {counted(count, 'receivable')}, <Amount of={owed} /> in all.
          {count > receivables.length && ` The ${receivables.length} that were due first are shown.`}
        </Hint>
      )}
      <Rows empty={searched ? 'No receivable matches.' : 'Nothing is owed.'}>
        {receivables.map((own) => (
          <LinkRow
            key={own.doc}
            title={own.customer || own.description || own.doc}
            aside={<Amount of={cents(own.principal) + cents(own.charges)} />}
            detail={`${own.doc} · Due ${dueText(own)}`}
            onClick={() => go('receivable', { doc: own.doc })}
          />
        ))}
      </Rows>
      {unidentified.length > 0 && (
        <Section title="Unidentified receipts">
          <Rows empty="">
            {unidentified.map(({ doc, date, description, balance }) => (
              <LinkRow
                key={doc}
                title={description || 'No description'}
                aside={<Amount of={balance} />}
                detail={`${doc} · Received ${date}`}
                onClick={mayEnter ? () => go('receipt', { kind: 'identify', doc }) : undefined}
              />
            ))}
          </Rows>
        </Section>
      )}
    </>
  );
}

export function Receivables() {
  const { go } = useNavigation();
  const [typed, setTyped] = useState('');
  const [vendor, setVendor] = useState('');
  const [from, setFrom] = useState('');
  const search = useSettled(typed).trim();
  return (
    <Column>
      <TextField
        label="Customer or document"
        type="search"
        maxLength={200}
        value={typed}
        onChange={setTyped}
      />
      <Loaded query={useRead(collectingApi.list, { query: { search } })}>
        {(desk) => <Listed desk={desk} searched={search !== ''} />}
      </Loaded>
      <Section title="Print">
        <SideBySide>
          <FieldInput field="vendor" label="Customer" placeholder="All" value={vendor} onChange={setVendor} />
          <TextField label="From" type="date" value={from} onChange={setFrom} />
        </SideBySide>
        <Hint>With no date, invoices are today’s, and statements start last month.</Hint>
        <PaperButtons
          papers={{
            Invoices: { paper: 'invoice', vendor, from },
            Statements: { paper: 'statement', vendor, from },
            Notices: { paper: 'notice', vendor },
          }}
        />
      </Section>
      <Rows empty="">
        <LinkRow
          title="Invoice lines"
          detail="Read or correct an invoice, also before its release"
          onClick={() => go('invoice-lines')}
        />
      </Rows>
      <ReportLinks
        reports={{
          DAFR9760: 'Aging',
          DAFR9750: 'Receivable status',
          DAFR9800: 'Invoice status',
          DAFR9830: 'Delinquent receivables',
        }}
      />
      <TableLinks tables={['receivable_terms', 'receivable_exception', 'invoice_message', 'invoice_tc']} />
    </Column>
  );
}
