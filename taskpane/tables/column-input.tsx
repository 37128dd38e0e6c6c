import { Field, Input } from '@fluentui/react-components';
import { useId } from 'react';
import { lettersOf } from '../../src/edits/format';
import { recordFor, titleOf } from '../../src/tables/catalog';
import type { Column } from '../../src/tables/definition';
import { linkedTable } from '../../src/tables/links';
import { searchTable } from '../../src/tables/search';
import { FIELD_FACTS } from '../../src/tags/fields';
import { FieldInput } from '../parts/field-input';
import { useBooks } from '../shell/pane-context';
import { Choose } from '../parts/choose';
import { useFundingYear } from './years';

const MOST_OPTIONS = 30;

/** A choice in words, after its code where the code says something of its own. */
export function choiceText({ choices }: Column, value: string): string {
  const meaning = choices?.[value];
  if (!meaning) return value;
  return value.length === 1 && value !== meaning ? `${value} ${meaning}` : meaning;
}

interface ColumnInputProps {
  readonly column: Column;
  readonly value: string;
  readonly year: string | undefined;
  readonly problem: string | undefined;
  readonly onChange: (value: string) => void;
}

export function ColumnInput({ column, value, year, problem, onChange }: ColumnInputProps) {
  const { book, books } = useBooks();
  const thisYear = useFundingYear();
  const listId = useId();
  const { name, title: label, kind, field, required, choices, help, secret } = column;
  const common = { label, value, required, problem, onChange };
  if (choices) {
    const blank = column.default ? [] : [['', column.derived ? 'Worked out for you' : ''] as const];
    const listed = Object.keys(choices).map((choice) => [choice, choiceText(column, choice)] as const);
    return <Choose {...common} hint={help} choices={[...blank, ...listed]} />;
  }
  if (kind === 'field' && field && name !== 'code' && (FIELD_FACTS[field].table ?? lettersOf(book, field)))
    return <FieldInput {...common} field={field} year={year} />;

  const table = kind === 'filter' ? undefined : linkedTable(book, column);
  const options = table ? searchTable(books.tables, table, year ?? thisYear, value, MOST_OPTIONS) : [];
  const usual = { filter: 'Codes and ranges, such as 100, 200:299', date: 'Month/day/year' }[kind as string];
  const hint =
    (table && titleOf(table, recordFor(books.tables, table, value, year ?? thisYear))) || (help ?? usual);
  return (
    <Field
      size="small"
      label={label}
      required={required}
      validationMessage={problem}
      hint={problem ? undefined : hint}
    >
      <Input
        size="small"
        style={{ minWidth: 0 }}
        autoComplete="off"
        spellCheck={secret ? false : undefined}
        list={table && listId}
        value={value}
        onFocus={({ target }) => secret && target.select()}
        onChange={(_, data) => onChange(data.value)}
      />
      {table && (
        <datalist id={listId}>
          {options.map((record, place) => (
            <option key={place} value={record.code} label={titleOf(table, record)} />
          ))}
        </datalist>
      )}
    </Field>
  );
}
