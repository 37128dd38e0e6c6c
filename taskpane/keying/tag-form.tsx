// One posting tag at a time, by keyboard alone. Each is added to the sheet as a row.
import { Button, makeStyles, ToggleButton, tokens } from '@fluentui/react-components';
import { LockClosed16Filled, LockOpen16Regular } from '@fluentui/react-icons';
import { useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react';
import { isFatal } from '../../src/edits/finding';
import { groupedDecimal } from '../../src/money/cents';
import { isRequired } from '../../src/posting/profile';
import { FIELD_FACTS, fieldPhrase, isField, type Field } from '../../src/tags/fields';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { counted } from '../../src/words';
import { Failure, Notice } from '../parts/failure';
import { FieldInput } from '../parts/field-input';
import { FindingList } from '../parts/finding-list';
import { Buttons, Column, Hint } from '../parts/layout';
import { useBooks } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { WithActiveSheet, type ActiveSheet } from './active-sheet';
import { appendLine } from './append-line';
import { ReferenceDocumentInput, StoredCodingInput } from './fill-from';
import { focusOn, inputOf, useFormKeys } from './form-keys';
import { checkFormLine, startingLine, writtenLine } from './form-line';
import type { SheetSession } from './sheet-session';
import { SplitParts } from './split-parts';
import type { SheetView } from './watched-sheet';

/** A tag lists its usual fields first. */
const USUAL_FIELDS = 12;

const useStyles = makeStyles({
  fields: {
    display: 'flex',
    flexDirection: 'column',
    gap: '4px',
    '& input, & select': { scrollMarginBottom: '120px' },
  },
  field: { display: 'grid', gridTemplateColumns: 'minmax(0, 1fr) auto', gap: '2px', alignItems: 'start' },
  lock: { marginTop: '20px' },
  foot: {
    position: 'sticky',
    bottom: '-12px',
    padding: '8px 0 12px',
    display: 'flex',
    flexDirection: 'column',
    gap: '6px',
    backgroundColor: tokens.colorNeutralBackground1,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
  },
});

function Form({ session, view }: { readonly session: SheetSession; readonly view: SheetView }) {
  const styles = useStyles();
  const { book, books } = useBooks();
  const { back } = useNavigation();
  const form = useRef<HTMLFormElement>(null);
  const [locks, setLocks] = useState(() => Object.keys(session.sheet.note.locked ?? {}) as Field[]);
  const [typed, setTyped] = useState(() => startingLine(book, books, session.sheet.note.locked));
  const [left, setLeft] = useState<readonly Field[]>([]);
  const [refused, setRefused] = useState(false);
  const [everyField, setEveryField] = useState(false);
  const [added, setAdded] = useState<number>();
  const { edited, parts, findings } = useMemo(
    () => checkFormLine(book, books, view, typed),
    [book, books, view, typed],
  );

  const profile = edited?.profile;
  const wrong = findings.flatMap(({ field }) => (field && isField(field) ? field : []));
  const columns = [...view.reading.columns.keys()];
  const fields = [
    ...new Set([...columns, ...(Object.keys(typed) as Field[]), ...(refused ? wrong : [])]),
  ].filter(
    (field, place) =>
      field in typed ||
      (refused && wrong.includes(field)) ||
      (profile?.indicators.get(field) !== 'N' &&
        (everyField || place < USUAL_FIELDS || profile?.indicators.get(field) === 'I')),
  );

  const [focusWanted, setFocusWanted] = useState(() => ({ field: fields.find((field) => !typed[field]) }));
  useEffect(() => {
    focusOn(form.current?.querySelector(inputOf(focusWanted.field)));
  }, [focusWanted]);

  const fill = (values: KeyedFields) => setTyped((before) => ({ ...before, ...values }));
  const valuesOf = (names: readonly Field[]): KeyedFields =>
    Object.fromEntries(names.map((field) => [field, typed[field] ?? '']));
  const toggleLock = (field: Field) => {
    const next = locks.includes(field) ? locks.filter((other) => other !== field) : [...locks, field];
    setLocks(next);
    void session.quietly(() => session.keepNote({ locked: valuesOf(next) }));
  };

  // The form empties at once and the row is written in its turn, so that a quick typist loses no keystroke.
  const add = (anyway: boolean) => {
    if (!anyway && findings.some(isFatal)) {
      setRefused(true);
      return setFocusWanted({
        field:
          fields.find((field) => findings.some((found) => isFatal(found) && found.field === field)) ??
          wrong[0],
      });
    }
    const [line, locked] = [typed, valuesOf(locks)];
    const next = startingLine(book, books, locked);
    setTyped(next);
    setLeft([]);
    setRefused(false);
    setFocusWanted({ field: fields.find((field) => !(field in next)) });
    session.change({ failure: undefined });
    void session.quietly(async () => {
      const row = await appendLine(session, writtenLine(book, line)).catch((error: unknown) => {
        setTyped(line);
        throw error;
      });
      setAdded(row);
      if (locks.length > 0) await session.keepNote({ locked });
    });
  };

  const onKeyDown = useFormKeys({ add: () => add(false), toggleLock });

  return (
    <form
      ref={form}
      aria-label="Posting tag"
      className={styles.fields}
      noValidate
      onSubmit={(event) => event.preventDefault()}
    >
      <Hint>Enter adds the tag to the sheet. Alt+L locks a field, so that the next tags keep its value.</Hint>
      <StoredCodingInput onFill={fill} />
      <SplitParts parts={parts} />
      {fields.map((field) => {
        const value = typed[field] ?? '';
        const found = findings.find((candidate) => candidate.field === field && isFatal(candidate));
        const problem =
          found && (refused || (value !== '' && left.includes(field)))
            ? `${found.code} ${found.message}`
            : undefined;
        const locked = locks.includes(field);
        return (
          <div
            key={field}
            data-field={field}
            className={styles.field}
            onBlur={() => setLeft((before) => [...before, field])}
            onKeyDownCapture={(event) => onKeyDown(event, field)}
          >
            {field === 'ref_doc' ? (
              <ReferenceDocumentInput value={value} problem={problem} onFill={fill} />
            ) : (
              <FieldInput
                field={field}
                value={value}
                year={typed.year}
                problem={problem}
                placeholder={(value === '' && edited?.fields[field]) || undefined}
                required={
                  ['tc', 'year', 'amount'].includes(field) ||
                  (profile && isRequired(profile, field) && !(value === '' && edited.fields[field]))
                }
                onChange={(text) => fill({ [field]: text })}
              />
            )}
            <ToggleButton
              size="small"
              appearance="transparent"
              className={styles.lock}
              tabIndex={-1}
              checked={locked}
              icon={locked ? <LockClosed16Filled /> : <LockOpen16Regular />}
              aria-label={`Lock the ${fieldPhrase(field)}`}
              title={`Keep this ${FIELD_FACTS[field].title} for the next tags (Alt+L)`}
              onClick={() => toggleLock(field)}
            />
          </div>
        );
      })}
      <Buttons>
        <Button size="small" appearance="subtle" onClick={() => setEveryField(!everyField)}>
          {everyField ? 'Fewer fields' : 'More fields'}
        </Button>
      </Buttons>
      <FindingList findings={findings.filter((found) => (isFatal(found) ? refused && !found.field : true))} />
      <div className={styles.foot}>
        <div role="status">
          <Hint>
            {added !== undefined && `Added as row ${added}. `}
            {counted(view.check.totals.count, 'line')} to send, {groupedDecimal(view.check.totals.amount)}.
          </Hint>
        </div>
        <Buttons>
          <Button appearance="primary" onClick={() => add(false)}>
            Add to sheet
          </Button>
          {refused && findings.some(isFatal) ? (
            <Button onClick={() => add(true)}>Add with errors</Button>
          ) : (
            <Button onClick={back}>Done</Button>
          )}
        </Buttons>
      </div>
    </form>
  );
}

function FormOfSheet({ session }: ActiveSheet) {
  const { view, failure } = useSyncExternalStore(session.subscribe, session.state);
  if (session.sheet.note.own)
    return <Notice>The form adds to a posting tag’s sheet, and this sheet is one of your own.</Notice>;
  return (
    <Column>
      <Failure error={failure} />
      {view && <Form session={session} view={view} />}
    </Column>
  );
}

export default function TagForm() {
  return (
    <WithActiveSheet>{(active) => <FormOfSheet key={active.session.sheet.id} {...active} />}</WithActiveSheet>
  );
}
