// A transfer's two sides on one form. They go as one document in one batch, so both post or neither does.
import { Button, Field, Select } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { batchApi } from '../../src/api/batches';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import { checkKeyed } from '../../src/posting/check-keyed';
import { profileOf } from '../../src/posting/profile';
import { codeParts, writtenCode } from '../../src/tags/codes';
import type { Field as LineField } from '../../src/tags/fields';
import type { KeyedFields, KeyedLine } from '../../src/tags/keyed-line';
import { BatchPreview } from '../parts/batch-preview';
import { Failure, Notice } from '../parts/failure';
import { FieldInput } from '../parts/field-input';
import { FindingList } from '../parts/finding-list';
import { Column, Hint, Section, SideBySide } from '../parts/layout';
import { useWrite } from '../parts/server-calls';
import { useBooks, usePane, type OpenBooks } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { LineFields } from './line-fields';
import { TextField } from '../parts/text-field';

const SHARED: readonly LineField[] = ['tc', 'amount', 'doc', 'description', 'reverse', 'doc_amount', 'rti'];
const SIDES = ['Paying side', 'Receiving side'] as const;
const USUAL_DOCUMENT_TYPE = 'BT';

/** Each pair once, with the side that gives up cash first. */
function pairsOf({ books: { tables } }: OpenBooks) {
  const usable = (code = '') => {
    const record = tables.get('tc', code);
    return record?.active !== 'no' && record?.keyed !== 'no' ? record : undefined;
  };
  return tables
    .all('tc')
    .flatMap(({ code, balancing_tc }) => {
      const [paying, receiving] = [usable(code), usable(balancing_tc)];
      if (!paying || !receiving) return [];
      const first =
        paying.document_sign === receiving.document_sign
          ? (code ?? '') < (balancing_tc ?? '')
          : paying.document_sign === '-';
      return first ? [[paying, receiving] as const] : [];
    })
    .sort(([a], [b]) => Number(a.code) - Number(b.code));
}

export function Transfer() {
  const { client } = usePane();
  const open = useBooks();
  const { book, books } = open;
  const { replace } = useNavigation();
  const pairs = pairsOf(open);
  const year = String(fundingYearOf(book.calendar, periodOn(book.calendar, books.today)));
  const [chosen, setChosen] = useState(0);
  const [shared, setShared] = useState({ amount: '', doc: '', description: '', fm: '' });
  const [sides, setSides] = useState<readonly KeyedFields[]>([{ year }, { year }]);

  const pair = pairs[chosen] ?? [];
  const profiles = pair.map(({ code = '' }) => profileOf(book, books.tables, code));
  const documentType = profiles.flatMap((profile) => profile?.documentTypes ?? [])[0] ?? USUAL_DOCUMENT_TYPE;
  const { main, suffix } = codeParts(
    book,
    'doc',
    writtenCode(book, 'doc', shared.doc.trim() || documentType),
  );
  const lines = sides.map((side, place): KeyedLine => {
    const doc = `${main}-${String(Number(suffix) + place).padStart(suffix.length, '0')}`;
    const fields = {
      ...side,
      tc: pair[place]?.code ?? '',
      amount: shared.amount,
      doc,
      description: shared.description,
    };
    return {
      row: place + 1,
      fields: Object.fromEntries(Object.entries(fields).filter(([, value]) => value.trim() !== '')),
    };
  });
  const type = profiles.flatMap((profile) => profile?.batchTypes ?? [])[0];
  const body = { header: { type, fm: shared.fm, description: shared.description }, lines };

  const check = useMutation({
    mutationFn: (sent: typeof body) => client.api.call(batchApi.check, { body: sent }),
  });
  const submit = useWrite(batchApi.submit);
  if (pairs.length === 0)
    return <Notice>No TC names a balancing TC, so these books have no transfers.</Notice>;

  const checked = JSON.stringify(check.variables) === JSON.stringify(body) ? check.data : undefined;
  const lookedUp = checkKeyed(book, books.today, books, body.header, lines).lines;
  const findingsOn = (place: number) => check.data?.findings.filter(({ row }) => row === place + 1) ?? [];
  const sharedInput = (name: keyof typeof shared) => ({
    value: shared[name],
    onChange: (value: string) => setShared({ ...shared, [name]: value }),
  });
  return (
    <Column>
      <Field size="small" label="Kind of transfer">
        <Select
          size="small"
          select={{ style: { width: '100%' } }}
          value={String(chosen)}
          onChange={(_, { value }) => setChosen(Number(value))}
        >
          {pairs.map(([paying, receiving], place) => (
            <option key={place} value={place}>
              {paying.code} and {receiving.code}: {paying.title}
            </option>
          ))}
        </Select>
      </Field>
      <SideBySide>
        <FieldInput field="amount" {...sharedInput('amount')} />
        <FieldInput field="doc" placeholder={`Next ${documentType} number`} {...sharedInput('doc')} />
        <TextField label="Description" maxLength={200} {...sharedInput('description')} />
        <TextField label="Fiscal month" placeholder="The current one" {...sharedInput('fm')} />
      </SideBySide>
      {SIDES.map((title, place) => (
        <Section key={title} title={title}>
          <Hint>
            TC {pair[place]?.code} {pair[place]?.title}
          </Hint>
          <LineFields
            fields={{ ...sides[place], tc: pair[place]?.code }}
            onChange={(fields) => setSides(sides.map((side, other) => (other === place ? fields : side)))}
            always={['year', 'pca', 'fund', ...(client.can('interagency') ? (['org'] as const) : [])]}
            never={SHARED}
            findings={findingsOn(place)}
            lookedUp={lookedUp.find((line) => line.source.row === place + 1)?.fields}
          />
        </Section>
      ))}
      <FindingList
        findings={(checked?.findings ?? []).map((found) =>
          found.row ? { ...found, row: null, message: `${SIDES[found.row - 1]}: ${found.message}` } : found,
        )}
      />
      {checked?.status === 'valid' && checked.preview && <BatchPreview preview={checked.preview} />}
      <Failure error={check.error ?? submit.error} />
      {checked?.status === 'valid' ? (
        <Button
          appearance="primary"
          disabled={submit.isPending}
          onClick={() =>
            submit.mutate({ body }, { onSuccess: ({ batch }) => replace('batch', { id: batch ?? '' }) })
          }
        >
          Submit both sides
        </Button>
      ) : (
        <Button
          appearance="primary"
          disabled={check.isPending}
          onClick={() => {
            submit.reset();
            check.mutate(body);
          }}
        >
          Check both sides
        </Button>
      )}
    </Column>
  );
}
