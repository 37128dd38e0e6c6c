import { Combobox, Field as Labelled, Input, Option, Select } from '@fluentui/react-components';
import { useMemo, useRef } from 'react';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import { lettersOf } from '../../src/edits/format';
import { recordFor, titleOf } from '../../src/tables/catalog';
import { searchTable } from '../../src/tables/search';
import { FIELD_FACTS, type Field } from '../../src/tags/fields';
import { writtenValue, writtenYear } from '../../src/tags/written-value';
import { useBooks } from '../shell/pane-context';

const MOST_OPTIONS = 30;

export interface FieldInputProps {
  readonly field: Field;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly label?: string;
  /** The funding year whose codes to offer. By default the current one. */
  readonly year?: string;
  readonly problem?: string;
  /** Shown while it is blank: what will be looked up. */
  readonly placeholder?: string;
  readonly required?: boolean;
  readonly disabled?: boolean;
}

/** One batch field. A coded one is searched by code or title, and shows the title of its code. */
export function FieldInput({
  field,
  value,
  onChange,
  label,
  year,
  problem,
  placeholder,
  required,
  disabled,
}: FieldInputProps) {
  const {
    book,
    books: { tables, today },
  } = useBooks();
  const { table, title, kind } = FIELD_FACTS[field];
  const inYear = writtenYear(year ?? '') || fundingYearOf(book.calendar, periodOn(book.calendar, today));
  const options = useMemo(
    () => (table ? searchTable(tables, table, inYear, value, MOST_OPTIONS) : []),
    [tables, table, inYear, value],
  );
  const steered = useRef(false);
  /** Fluent takes Tab and Enter as choosing whichever option it has lit, which would turn a typed TC 10 (010) into 101. */
  function choose(code: string, key: string | undefined): void {
    const unasked = key !== undefined && !steered.current;
    const written = writtenValue(book, field, value);
    steered.current = false;
    if (!unasked) onChange(code);
    else if (table && recordFor(tables, table, written, inYear)) onChange(written);
    else if (written !== '' && (key !== 'Tab' || options.length === 1)) onChange(code);
  }
  const letters = lettersOf(book, field);
  const hint =
    table &&
    titleOf(table, recordFor(tables, table, writtenValue(book, field, value || (placeholder ?? '')), inYear));
  return (
    <Labelled
      size="small"
      label={label ?? title}
      hint={problem ? undefined : hint || undefined}
      validationMessage={problem}
      required={required}
    >
      {table ? (
        <Combobox
          freeform
          size="small"
          style={{ minWidth: 0 }}
          input={{ style: { width: '100%' } }}
          value={value}
          selectedOptions={[]}
          placeholder={placeholder}
          disabled={disabled}
          onChange={(event) => {
            steered.current = false;
            onChange(event.target.value);
          }}
          // Fluent would leave it pointing at an option that is gone.
          onBlur={(event) => event.target.removeAttribute('aria-activedescendant')}
          onKeyDownCapture={({ key }) => {
            if (key === 'ArrowDown' || key === 'ArrowUp') steered.current = true;
          }}
          onOptionSelect={(event, { optionValue }) =>
            optionValue && choose(optionValue, 'key' in event ? event.key : undefined)
          }
          positioning={{ matchTargetSize: undefined }}
          // A list that scrolls would be a tab stop, and an empty one would cover the field's message.
          listbox={{
            tabIndex: -1,
            style: { maxWidth: 280, display: options.length > 0 ? undefined : 'none' },
          }}
        >
          {options.map((record, place) => (
            <Option
              key={place}
              value={record.code}
              text={record.code ?? ''}
              checkIcon={null}
            >{`${record.code} ${titleOf(table, record)}`}</Option>
          ))}
        </Combobox>
      ) : letters ? (
        <Select
          size="small"
          select={{ style: { width: '100%' } }}
          value={value}
          disabled={disabled}
          onChange={(_, data) => onChange(data.value)}
        >
          <option value="" />
          {Object.entries(letters).map(([letter, meaning]) => (
            <option key={letter} value={letter}>
              {letter} {meaning}
            </option>
          ))}
        </Select>
      ) : (
        <Input
          size="small"
          style={{ minWidth: 0 }}
          input={{ style: { textAlign: kind === 'amount' ? 'right' : 'left' } }}
          value={value}
          placeholder={placeholder}
          disabled={disabled}
          onChange={(_, data) => onChange(data.value)}
        />
      )}
    </Labelled>
  );
}
