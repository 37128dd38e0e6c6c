// The form's two searches that fill other fields: open documents, and stored coding.
import { Combobox, Field as Labelled, Option } from '@fluentui/react-components';
import { useMemo, useState } from 'react';
import { cents, groupedDecimal } from '../../src/money/cents';
import { storedFields, storedLines } from '../../src/posting/stored-coding';
import type { TableRecord } from '../../src/tables/definition';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { useBooks } from '../shell/pane-context';

const MOST_OPTIONS = 30;

interface Choice {
  readonly code: string;
  readonly words: string;
}

interface SearchProps {
  readonly label: string;
  readonly choices: readonly Choice[];
  readonly value: string;
  readonly problem?: string;
  readonly onChange: (typed: string) => void;
  readonly onChoose: (code: string) => void;
}

function Search({ label, choices, value, problem, onChange, onChoose }: SearchProps) {
  const wanted = value.toUpperCase().split(/\s+/);
  const found = choices.filter(({ code, words }) =>
    wanted.every((word) => `${code} ${words}`.toUpperCase().includes(word)),
  );
  const chosen = choices.find(({ code }) => code === value);
  return (
    <Labelled
      size="small"
      label={label}
      validationMessage={problem}
      hint={problem ? undefined : chosen?.words}
    >
      <Combobox
        freeform
        size="small"
        style={{ minWidth: 0 }}
        input={{ style: { width: '100%' } }}
        value={value}
        selectedOptions={[]}
        onChange={(event) => onChange(event.target.value)}
        // Fluent would leave it pointing at an option that is gone.
        onBlur={(event) => event.target.removeAttribute('aria-activedescendant')}
        onOptionSelect={(_, { optionValue }) => optionValue && onChoose(optionValue)}
        listbox={{ tabIndex: -1, style: { maxWidth: 280, display: found.length > 0 ? undefined : 'none' } }}
      >
        {found.slice(0, MOST_OPTIONS).map(({ code, words }) => (
          <Option key={code} value={code} text={code} checkIcon={null}>{`${code} ${words}`}</Option>
        ))}
      </Combobox>
    </Labelled>
  );
}

interface Filler {
  readonly onFill: (fields: KeyedFields) => void;
}

/** The document's coding is looked up at posting, so only what must be keyed is filled. */
export function ReferenceDocumentInput({
  value,
  problem,
  onFill,
}: Filler & Pick<SearchProps, 'value' | 'problem'>) {
  const { documentRecords, tables } = useBooks().books;
  const choices = useMemo(() => {
    const describe = ({ doc = '', vendor = '', description, balance = '0' }: TableRecord) => ({
      code: doc,
      words: [tables.get('vendor', vendor)?.name, description, `${groupedDecimal(cents(balance))} open`]
        .filter(Boolean)
        .join(' · '),
    });
    return documentRecords
      .filter(({ status, balance }) => status === 'open' && balance !== '0.00')
      .map(describe);
  }, [documentRecords, tables]);
  const choose = (ref_doc: string) => {
    const { year, vendor } = documentRecords.find(({ doc }) => doc === ref_doc) ?? {};
    onFill({ ref_doc, ...(year && { year }), ...(vendor && { vendor }) });
  };
  return (
    <Search
      label="Reference document"
      choices={choices}
      value={value}
      problem={problem}
      onChange={(ref_doc) => onFill({ ref_doc })}
      onChoose={choose}
    />
  );
}

/** A block of one line is copied into the form. A split, or several lines, is named in the row and applied at posting. */
export function StoredCodingInput({ onFill }: Filler) {
  const { tables } = useBooks().books;
  const [typed, setTyped] = useState('');
  const choices = useMemo(() => {
    const usable = tables.all('recurring').filter(({ active }) => active !== 'no');
    return [...new Map(usable.map(({ code = '', title = '' }) => [code, { code, words: title }])).values()];
  }, [tables]);
  const choose = (rti: string) => {
    const [first, second] = storedLines(tables, rti);
    onFill(first && !second && first.type !== 'split' ? storedFields(first) : { rti });
    setTyped('');
  };
  return (
    choices.length > 0 && (
      <Search
        label="Fill from stored coding"
        choices={choices}
        value={typed}
        onChange={setTyped}
        onChoose={choose}
      />
    )
  );
}
