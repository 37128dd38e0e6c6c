// "Use my own sheet": says which of a range's columns is which field, and what the missing ones always are.
import { Button, Field as Labelled, Select } from '@fluentui/react-components';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useMemo, useState } from 'react';
import { SUFFIX_COLUMNS, type BatchColumn } from '../../src/reading/batch-columns';
import type { Mapping } from '../../src/reading/mapping';
import { cellText } from '../../src/reading/sheet';
import { FIELD_FACTS, FIELDS, type Field } from '../../src/tags/fields';
import { counted } from '../../src/words';
import { Failure, Loaded, Notice } from '../parts/failure';
import { FieldInput } from '../parts/field-input';
import { Column, Hint, Section, SideBySide } from '../parts/layout';
import { useBooks, usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import type { SheetContent } from '../workbook/workbook';
import { useSelection } from './active-sheet';
import { startingLine } from './form-line';
import { closeSession } from './open-sessions';
import { proposeLayout, rememberMapping } from './own-layout';
import { newSeed, readNote, writeNote, type OwnLayout, type SheetNote } from './sheet-note';
import { readSheet } from './sheet-reading';

const USES: readonly (readonly [BatchColumn, string])[] = [
  ...FIELDS.map((field) => [field, FIELD_FACTS[field].title] as const),
  ['debit', 'Debit'] as const,
  ['credit', 'Credit'] as const,
  ...Object.entries(SUFFIX_COLUMNS).map(
    ([column, field]) => [column as BatchColumn, `${FIELD_FACTS[field].title}, second part`] as const,
  ),
].sort(([, a], [, b]) => a.localeCompare(b));

interface MappingProps {
  readonly sheet: string;
  readonly content: SheetContent;
  readonly note: SheetNote;
  readonly proposed: OwnLayout;
}

function MappingForm({ sheet, content, note, proposed }: MappingProps) {
  const pane = usePane();
  const { book, books } = useBooks();
  const { replace } = useNavigation();
  const [columns, setColumns] = useState(proposed.mapping.columns);
  const [typed, setTyped] = useState(() => startingLine(book, books, proposed.mapping.constants));

  const uses = useMemo(() => Object.values(columns).filter((use) => use !== ''), [columns]);
  const journal = uses.includes('debit') || uses.includes('credit');
  const constantFields = useMemo(
    () =>
      [...new Set<Field>(['tc', ...(Object.keys(typed) as Field[])])].filter(
        (field) => !uses.includes(field) && !(journal && field === 'tc'),
      ),
    [typed, uses, journal],
  );
  const own = useMemo((): OwnLayout => {
    const constants: Mapping['constants'] = Object.fromEntries(
      constantFields.flatMap((field) => (typed[field] ? [[field, typed[field]]] : [])),
    );
    return { ...proposed, mapping: { columns, constants } };
  }, [proposed, columns, constantFields, typed]);
  const { lines } = useMemo(
    () => readSheet(book, { ...note, own: { ...proposed, mapping: { columns, constants: {} } } }, content),
    [book, note, proposed, columns, content],
  );
  const repeated = USES.find(([use]) => uses.indexOf(use) !== uses.lastIndexOf(use))?.[1];
  const problem = repeated
    ? `Two columns are both read as ${repeated}.`
    : journal || uses.includes('amount')
      ? ''
      : 'Choose the column that holds the amount, or the debits and credits.';

  const save = useMutation({
    async mutationFn() {
      await writeNote(pane.workbook, sheet, { ...note, own });
      rememberMapping(pane.client.remembered, books.code, own.mapping);
      closeSession(pane, sheet);
    },
    onSuccess: () => replace('keying'),
  });
  const headings = content.cells[proposed.corner.row]?.map(cellText) ?? [];
  const example = (heading: string) =>
    lines[0]?.fields[columns[heading] as Field] ??
    cellText(content.cells[(lines[0]?.row ?? 0) - 1]?.[headings.indexOf(heading, proposed.corner.column)]);
  const options = (offered: typeof USES) =>
    offered.map(([use, title]) => (
      <option key={use} value={use}>
        {title}
      </option>
    ));
  return (
    <Column>
      <Hint>
        Headings in row {proposed.corner.row + 1}, and {counted(lines.length, 'line')}
        {lines.length > 0 && ` in rows ${lines[0]?.row} to ${lines.at(-1)?.row}`}. To use another range,
        select it with its headings.
      </Hint>
      <Section title="Your columns">
        <SideBySide>
          {Object.entries(columns).map(([heading, use]) => (
            <Labelled
              key={heading}
              size="small"
              label={heading}
              hint={example(heading).slice(0, 22) || undefined}
            >
              <Select
                size="small"
                select={{ style: { width: '100%' } }}
                value={use}
                onChange={(_, { value }) => setColumns({ ...columns, [heading]: value as BatchColumn | '' })}
              >
                <option value="">Not used</option>
                {options(USES)}
              </Select>
            </Labelled>
          ))}
        </SideBySide>
      </Section>
      <Section title="The same on every line">
        {constantFields.map((field) => (
          <FieldInput
            key={field}
            field={field}
            value={typed[field] ?? ''}
            year={typed.year}
            onChange={(text) => setTyped({ ...typed, [field]: text })}
          />
        ))}
        <Select
          size="small"
          aria-label="Add a constant"
          value=""
          onChange={(_, { value }) => setTyped({ ...typed, [value]: '' })}
        >
          <option value="">Add a constant…</option>
          {options(
            USES.filter(
              ([use]) => use in FIELD_FACTS && !uses.includes(use) && !constantFields.includes(use as Field),
            ),
          )}
        </Select>
      </Section>
      {problem && <Notice intent="warning">{problem}</Notice>}
      <Failure error={save.error} />
      <Button
        appearance="primary"
        disabledFocusable={problem !== '' || save.isPending}
        onClick={() => save.mutate()}
      >
        Use this mapping
      </Button>
      <Hint>
        Your cells are never changed. When you submit, three columns are added at the right for each row’s
        status.
      </Hint>
    </Column>
  );
}

export default function OwnSheet() {
  const { workbook, client } = usePane();
  const { book, books } = useBooks();
  const { selected, error } = useSelection();
  // Clicking about in the sheet must not throw away what has been chosen, so only a new range starts again.
  const [range, setRange] = useState(selected);
  if (selected && selected !== range && (selected.sheet !== range?.sheet || selected.area.rows > 1))
    setRange(selected);
  const query = useQuery({
    queryKey: ['own sheet', range],
    enabled: range !== undefined,
    staleTime: 'static',
    structuralSharing: false,
    async queryFn() {
      const { sheet, area } = range ?? (await workbook.selection());
      const [content, found] = [await workbook.read(sheet), await readNote(workbook, sheet)];
      const note = found ?? { org: books.code, seed: newSeed() };
      return {
        sheet,
        content,
        note,
        proposed: proposeLayout(book, books.code, client.remembered, {
          content,
          selected: area,
          before: note.own,
        }),
      };
    },
  });
  if (error) return <Failure error={error} />;
  return (
    <Loaded query={query}>
      {({ proposed, ...source }) =>
        source.note.tag ? (
          <Notice>
            This is a posting tag’s sheet, which needs no mapping. Switch to a sheet of your own.
          </Notice>
        ) : proposed ? (
          <MappingForm key={JSON.stringify(range)} {...source} proposed={proposed} />
        ) : (
          <Notice>
            No row of headings was found. Switch to the sheet that has your lines, or select them with their
            headings.
          </Notice>
        )
      }
    </Loaded>
  );
}
