// An invoice's lines and message, keyed here or taken from a sheet.
import { Button, tokens } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import {
  invoiceLinesOfSheet,
  readInvoiceLine,
  readInvoiceLines,
  typedInvoiceLine,
  type TypedInvoiceLine,
} from '../../src/collecting/invoice-lines';
import { isFatal, type Finding } from '../../src/edits/finding';
import { groupedDecimal } from '../../src/money/cents';
import { TextField } from '../parts/text-field';
import { Amount } from '../parts/amount';
import { Failure } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { Buttons, Hint, Section } from '../parts/layout';
import { useBooks, usePane } from '../shell/pane-context';
import { Choose } from '../parts/choose';

export interface InvoiceContent {
  readonly message: string;
  readonly lines: TypedInvoiceLine[];
}

export const BLANK_INVOICE: InvoiceContent = { message: '', lines: [{}] };
const PAGE = 20;

function Line({
  line,
  number,
  onChange,
}: {
  readonly line: TypedInvoiceLine;
  readonly number: number;
  readonly onChange: (line?: TypedInvoiceLine) => void;
}) {
  const read = readInvoiceLine({ ...line, narrative: 'any', date: '' }, number);
  const input = (name: 'date' | 'narrative' | 'quantity' | 'unit_cost', label: string) => ({
    label: `${label} ${number}`,
    maxLength: 200,
    value: line[name] ?? '',
    onChange: (value: string) => onChange({ ...line, extension: undefined, [name]: value }),
  });
  return (
    <div
      style={{
        display: 'grid',
        gap: 6,
        paddingBottom: 6,
        borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
      }}
    >
      <TextField {...input('narrative', 'Narrative')} />
      <div style={{ display: 'grid', gridTemplateColumns: 'repeat(3, minmax(0, 1fr))', gap: 8 }}>
        <TextField {...input('date', 'Date')} placeholder="Optional" />
        <TextField {...input('quantity', 'Quantity')} placeholder="1" />
        <TextField {...input('unit_cost', 'Unit cost')} />
      </div>
      <div style={{ display: 'flex', justifyContent: 'space-between', alignItems: 'center' }}>
        <Button size="small" appearance="subtle" onClick={() => onChange()}>
          Remove line {number}
        </Button>
        {'extension' in read && <span>Extension {groupedDecimal(read.extension)}</span>}
      </div>
    </div>
  );
}

export function LinesEditor({
  content,
  onChange,
}: {
  readonly content: InvoiceContent;
  readonly onChange: (content: InvoiceContent) => void;
}) {
  const { workbook } = usePane();
  const { books } = useBooks();
  const [most, setMost] = useState(PAGE);
  const { lines, message } = content;
  const setLines = (changed: TypedInvoiceLine[]) => onChange({ message, lines: changed });
  const take = useMutation({
    async mutationFn(): Promise<Finding[]> {
      const { cells, dateSystem } = await workbook.read((await workbook.selection()).sheet);
      const found = invoiceLinesOfSheet({ cells, habits: { dateSystem } });
      const read = readInvoiceLines(found.lines);
      const findings = [...found.findings, ...read.findings];
      if (!findings.some(isFatal) && read.lines.length > 0) setLines(read.lines.map(typedInvoiceLine));
      return findings;
    },
  });
  const messages = books.tables
    .all('invoice_message')
    .map(({ code = '', line1 }) => [code, `${code}: ${line1}`] as const);
  return (
    <Section title="Lines">
      {lines.slice(0, most).map((line, place) => (
        <Line
          key={place}
          line={line}
          number={place + 1}
          onChange={(changed) =>
            setLines(lines.flatMap((other, at) => (at === place ? (changed ?? []) : other)))
          }
        />
      ))}
      {lines.length > most && (
        <Button onClick={() => setMost(most + PAGE)}>Show more of the {lines.length} lines</Button>
      )}
      <b style={{ textAlign: 'right' }}>
        Total <Amount of={readInvoiceLines(lines).total} />
      </b>
      <Buttons>
        <Button
          onClick={() => {
            setLines([...lines, {}]);
            setMost(Math.max(most, lines.length + 1));
          }}
        >
          Add a line
        </Button>
        <Button disabled={take.isPending} onClick={() => take.mutate()}>
          Take from the sheet
        </Button>
      </Buttons>
      <Hint>
        The active sheet needs the headings narrative, quantity and unit cost. It may have date and extension.
      </Hint>
      <Failure error={take.error} />
      <FindingList findings={take.data ?? []} />
      <Choose
        label="Standard message"
        value={message}
        choices={[['', 'That of the document type'], ...messages]}
        onChange={(code) => onChange({ lines, message: code })}
      />
    </Section>
  );
}
