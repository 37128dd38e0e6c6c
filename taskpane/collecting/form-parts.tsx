// What the invoice form and the entry form share.
import { Button } from '@fluentui/react-components';
import { useState, type ReactNode } from 'react';
import type { BatchResult } from '../../src/api/batches';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import { Refused } from '../../src/client/api';
import { checkKeyed } from '../../src/posting/check-keyed';
import { FIELD_FACTS, FIELDS, isField, type Field } from '../../src/tags/fields';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { Notice } from '../parts/failure';
import { FieldInput } from '../parts/field-input';
import { FindingList } from '../parts/finding-list';
import { Buttons, Column, SideBySide } from '../parts/layout';
import { useBooks } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { Choose } from '../parts/choose';

interface CodingProps {
  readonly asks: readonly (Field | 'revenue')[];
  readonly fields: KeyedFields;
  readonly onChange: (fields: KeyedFields) => void;
  /** What the server will supply, from which the blank fields are looked up. */
  readonly defaults?: KeyedFields;
  readonly error: Error | null;
}

const NOT_OFFERED: readonly Field[] = ['reverse', 'ref_doc', 'doc_amount', 'org'];

/** The fields that a form asks for, then any that a finding names or that the user adds. */
export function Coding({ asks, fields, onChange, defaults, error }: CodingProps) {
  const { book, books } = useBooks();
  const [added, setAdded] = useState<readonly Field[]>([]);
  const faulty = (error instanceof Refused ? error.findings : []).flatMap(({ field }) =>
    field && isField(field) ? field : [],
  );
  const further = [...added, ...faulty, ...FIELDS.filter((field) => field in fields)].filter(
    (field) => !NOT_OFFERED.includes(field),
  );
  const shown = [
    ...new Set([
      ...asks.map((field) => (field === 'revenue' ? book.collecting.revenueField : field)),
      ...further,
    ]),
  ];
  const year = fields.year || String(fundingYearOf(book.calendar, periodOn(book.calendar, books.today)));
  const typed = Object.fromEntries(Object.entries(fields).filter(([, value]) => value.trim() !== ''));
  const line = { row: 1, fields: { amount: '1', year, ...defaults, ...typed } };
  const lookedUp = defaults && checkKeyed(book, books.today, books, {}, [line]).lines[0]?.fields;
  const placeholders: KeyedFields = {
    ...Object.fromEntries(
      Object.entries(lookedUp ?? {}).map(([field, value]) => [field, value && `${value} if blank`]),
    ),
    amount: '',
    doc: 'The next number',
    doc_date: 'Today',
  };
  return (
    <>
      <SideBySide>
        {shown.map((field) => (
          <div
            key={field}
            style={{
              minWidth: 0,
              gridColumn: field === 'description' || field === 'vendor' ? '1 / -1' : undefined,
            }}
          >
            <FieldInput
              field={field}
              label={field === 'vendor' ? 'Customer' : undefined}
              year={year}
              placeholder={placeholders[field]}
              value={fields[field] ?? ''}
              onChange={(value) => onChange({ ...fields, [field]: value })}
            />
          </div>
        ))}
      </SideBySide>
      <Choose
        label="Add a field"
        value=""
        choices={[
          ['', ''],
          ...FIELDS.filter((field) => ![...shown, ...NOT_OFFERED].includes(field)).map(
            (field) => [field, FIELD_FACTS[field].title] as const,
          ),
        ]}
        onChange={(field) => isField(field) && setAdded([...added, field])}
      />
    </>
  );
}

interface SubmittedProps {
  readonly name: string;
  readonly result: BatchResult;
  readonly onAnother: () => void;
  readonly children?: ReactNode;
}

/** It takes the form's place, so that the same entry cannot be sent a second time by a slip. */
export function Submitted({
  name,
  result: { batch, status, findings },
  onAnother,
  children,
}: SubmittedProps) {
  const { go } = useNavigation();
  return (
    <Column>
      <Notice intent="success">
        {name} {status === 'posted' ? 'is posted' : 'waits for a second person to release it'}, in batch{' '}
        {batch}.
      </Notice>
      <FindingList findings={findings} />
      {children}
      <Buttons>
        <Button appearance="primary" onClick={onAnother}>
          Enter another
        </Button>
        <Button onClick={() => go('batch', { id: batch ?? '' })}>Open the batch</Button>
      </Buttons>
    </Column>
  );
}
