// Adds or changes one record. A change sends only the columns that were keyed, and the version that was on show.
import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { Fragment, useRef, useState } from 'react';
import { tableApi, type TableResult } from '../../src/api/tables';
import { Refused } from '../../src/client/api';
import { isFatal } from '../../src/edits/finding';
import { keptByYear, keyText, type TableDefinition, type TableRecord } from '../../src/tables/definition';
import { typedKey } from '../../src/tables/read-record';
import { Notice } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { Buttons, Column, Hint } from '../parts/layout';
import { useWrite } from '../parts/server-calls';
import { useBooks, usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { ColumnInput } from './column-input';
import { Differences } from './differences';
import { forNamedTable, type TableProps } from './named-table';
import { rowless, RowlessFailure } from './rowless';
import { useFundingYear } from './years';

const useStyles = makeStyles({
  fields: { display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: '6px' },
  group: { margin: '8px 0 0', fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  // A vendor's form is several screens long, and its buttons stay in reach.
  foot: {
    position: 'sticky',
    bottom: '-12px',
    margin: '0 -12px -12px',
    padding: '8px 12px',
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground1,
  },
});

const only = (values: TableRecord, keep: (name: string) => boolean) =>
  Object.fromEntries(Object.entries(values).filter(([name]) => keep(name)));

/** One vendor's tax ID and bank account must not slip into the next. */
const carriedOver = (definition: TableDefinition, values: TableRecord) =>
  only(
    values,
    (name) => !definition.columns.some((column) => column.name === name && (column.secret ?? column.derived)),
  );

function RecordForm({ definition, params }: TableProps) {
  const styles = useStyles();
  const { client } = usePane();
  const { book, books } = useBooks();
  const { replace, back } = useNavigation();
  const thisYear = useFundingYear();
  const table = definition.name;
  const { key } = params;
  const latest = {
    record: key === undefined ? undefined : books.tables.get(table, key),
    version: books.version,
  };
  const [seen, setSeen] = useState(latest);
  const [keyed, setKeyed] = useState<TableRecord>(
    !key && keptByYear(definition) ? { year: params.year || String(thisYear) } : {},
  );
  const [saved, setSaved] = useState<{ key: string; result: TableResult; next: boolean }>();
  const save = useWrite(tableApi.change);
  const top = useRef<HTMLDivElement>(null);

  const findings = save.error instanceof Refused ? save.error.findings : [];
  const overtaken = findings.find(({ code }) => code === 'Q05');
  const leave = (added: string) => (key ? back() : replace('record', { table, key: added }));

  function send(next: boolean): void {
    const values = { ...only(seen.record ?? {}, (name) => definition.key.includes(name)), ...keyed };
    const rows = [{ row: 1, values, action: key ? ('change' as const) : ('add' as const) }];
    setSaved(undefined);
    save.mutate(
      { params: { table }, body: { rows, seenAt: key ? seen.version : undefined } },
      {
        onSuccess(result) {
          const stored = typedKey(book, definition, values);
          if (!next && result.findings.length === 0) return leave(stored);
          setSaved({ key: stored, result, next });
          setKeyed(carriedOver(definition, keyed));
        },
        // The other person's change is shown from the cache.
        onError: () => void client.sync().catch(() => undefined),
        onSettled: () => top.current?.scrollIntoView({ block: 'end' }),
      },
    );
  }

  if (key && !seen.record) return <Notice intent="warning">{keyText(key)} is not in the table.</Notice>;
  const outcome = saved && (
    <>
      <Notice intent="success">
        {keyText(saved.key)} was {key ? 'saved' : 'added'}.{saved.next && ' Key the next one over it.'}
      </Notice>
      <FindingList findings={rowless(saved.result.findings)} />
    </>
  );
  if (saved && !saved.next) {
    return (
      <Column>
        {outcome}
        <Button appearance="primary" onClick={() => leave(saved.key)}>
          Done
        </Button>
      </Column>
    );
  }

  const columns = definition.columns.filter(
    ({ name, readOnly }) => !readOnly && !(key && definition.key.includes(name)),
  );
  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        if (!save.isPending) send(false);
      }}
    >
      <Column>
        <div ref={top}>
          <Hint>{definition.title}</Hint>
          <b>{key ? `Change ${keyText(key)}` : 'New record'}</b>
        </div>
        {outcome}
        {overtaken && key && latest.record ? (
          <>
            <Notice intent="error">
              {overtaken.message.split(' after you read it.')[0]} while you had it open. Your change is not
              saved yet.
            </Notice>
            <Differences
              change={{ table, key, before: seen.record ?? null, after: latest.record }}
              headings={['You saw', 'It is now']}
            />
            <Button
              appearance="primary"
              onClick={() => {
                setSeen(latest);
                save.reset();
              }}
            >
              Put my changes on top
            </Button>
          </>
        ) : (
          <RowlessFailure error={save.error} />
        )}
        <div className={styles.fields}>
          {columns.map((column) => (
            <Fragment key={column.name}>
              {column.group && <h2 className={styles.group}>{column.group}</h2>}
              <ColumnInput
                column={column}
                value={keyed[column.name] ?? seen.record?.[column.name] ?? column.default ?? ''}
                year={keyed.year ?? seen.record?.year}
                problem={findings.find((found) => found.field === column.name && isFatal(found))?.message}
                onChange={(value) => setKeyed((before) => ({ ...before, [column.name]: value }))}
              />
            </Fragment>
          ))}
        </div>
        <div className={styles.foot}>
          <Buttons>
            <Button type="submit" appearance="primary" disabled={save.isPending || overtaken !== undefined}>
              {key ? 'Save' : 'Add'}
            </Button>
            {!key && (
              <Button disabled={save.isPending} onClick={() => send(true)}>
                Add and next
              </Button>
            )}
          </Buttons>
        </div>
      </Column>
    </form>
  );
}

export default forNamedTable(RecordForm);
