// One short form for every kind of receipt and receivable entry. The server chooses the TCs.
import { Button, Checkbox } from '@fluentui/react-components';
import { useState } from 'react';
import { collectingApi } from '../../src/api/collecting';
import { ENTRY_KINDS, ENTRY_NAMES, isEntryName, type EntryName } from '../../src/collecting/entries';
import { cents, groupedDecimal } from '../../src/money/cents';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { TextField } from '../parts/text-field';
import { Failure } from '../parts/failure';
import { Column } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead, useWrite } from '../parts/server-calls';
import { useSettled } from '../parts/settled';
import { useBooks } from '../shell/pane-context';
import type { ScreenProps } from '../shell/screen';
import { Choose } from '../parts/choose';
import { Coding, Submitted } from './form-parts';

const MOST_OFFERED = 5;

interface DocumentProps {
  readonly label: string;
  readonly unidentified?: boolean;
  readonly value: string;
  readonly onChange: (value: string) => void;
}

/** Takes a number, or words that find one. */
function DocumentInput({ label, unidentified, value, onChange }: DocumentProps) {
  const search = useSettled(value).trim().toUpperCase();
  const { data } = useRead(collectingApi.list, { query: { search } }, unidentified === true || search !== '');
  const found =
    (unidentified
      ? data?.unidentified.map(({ doc, description, balance }) => ({
          doc,
          words: description,
          balance: cents(balance),
        }))
      : data?.receivables.map((own) => ({
          doc: own.doc,
          words: own.customer,
          balance: cents(own.principal) + cents(own.charges),
        }))) ?? [];
  const named = found.find(({ doc }) => search.startsWith(doc));
  const hint = named && `${named.words && `${named.words}. `}Balance ${groupedDecimal(named.balance)}`;
  return (
    <>
      <TextField
        label={label}
        placeholder="A number, or a name to search for"
        maxLength={40}
        hint={hint}
        value={value}
        onChange={onChange}
      />
      {!named && found.length > 0 && (
        <Rows empty="">
          {found.slice(0, MOST_OFFERED).map(({ doc, words, balance }) => (
            <LinkRow
              key={doc}
              title={`${doc} ${words}`}
              aside={groupedDecimal(balance)}
              onClick={() => onChange(doc)}
            />
          ))}
        </Rows>
      )}
    </>
  );
}

function Form({ kind, doc }: { readonly kind: EntryName; readonly doc: string }) {
  const { book } = useBooks();
  const [named, setNamed] = useState(doc);
  const [pays, setPays] = useState('');
  const [principalOnly, setPrincipalOnly] = useState(false);
  const [fields, setFields] = useState<KeyedFields>({});
  const enter = useWrite(collectingApi.enter);
  const { title, asks, on, tc, documentType } = ENTRY_KINDS[kind];
  const paying = pays.trim() !== '';
  function another(): void {
    enter.reset();
    setNamed('');
    setPays('');
    // The next receipt is often in the same deposit.
    setFields(fields.deposit ? { deposit: fields.deposit } : {});
  }
  if (enter.data) return <Submitted name={`The entry “${title}”`} result={enter.data} onAnother={another} />;
  const body = {
    kind,
    fields: on ? { ...fields, ref_doc: named } : fields,
    receivable: pays,
    principal_only: principalOnly,
  };
  return (
    <>
      {on && (
        <DocumentInput
          label={on === 'receivable' ? 'Receivable' : 'Unidentified receipt'}
          unidentified={on === 'unidentified'}
          value={named}
          onChange={setNamed}
        />
      )}
      {on === 'unidentified' && (
        <DocumentInput label="Receivable that it pays" value={pays} onChange={setPays} />
      )}
      <Coding
        asks={['amount', ...(paying ? [] : asks), 'description']}
        fields={fields}
        onChange={setFields}
        defaults={tc && { tc: tc(book.collecting), doc: documentType }}
        error={enter.error}
      />
      {(kind === 'collect' || kind === 'write-off' || paying) && (
        <Checkbox
          label="Principal only"
          checked={principalOnly}
          onChange={(_, { checked }) => setPrincipalOnly(checked === true)}
        />
      )}
      <Failure error={enter.error} />
      <Button appearance="primary" disabled={enter.isPending} onClick={() => enter.mutate({ body })}>
        Submit
      </Button>
    </>
  );
}

export function EntryForm({ params: { kind: given = '', doc = '' } }: ScreenProps) {
  const first = isEntryName(given) ? given : 'collect';
  const [kind, setKind] = useState<EntryName>(first);
  return (
    <Column>
      <Choose
        label="Kind of entry"
        hint={ENTRY_KINDS[kind].hint}
        value={kind}
        choices={ENTRY_NAMES.map((name) => [name, ENTRY_KINDS[name].title])}
        onChange={(name) => isEntryName(name) && setKind(name)}
      />
      <Form key={kind} kind={kind} doc={ENTRY_KINDS[kind].on === ENTRY_KINDS[first].on ? doc : ''} />
    </Column>
  );
}
