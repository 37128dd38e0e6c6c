import { Button, Link, makeStyles } from '@fluentui/react-components';
import { useMemo, useState } from 'react';
import { tableApi, taskApi } from '../../src/api/tables';
import { recordFor, titleOf } from '../../src/tables/catalog';
import {
  isPurged,
  keptByYear,
  keyText,
  type Column as TableColumn,
  type TableDefinition,
  type TableRecord,
} from '../../src/tables/definition';
import { linkedTable } from '../../src/tables/links';
import { listRecords } from '../../src/tables/listing';
import { Loaded, Notice } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { Buttons, Column, Facts, Hint, Section } from '../parts/layout';
import { useRead, useWrite } from '../parts/server-calls';
import { useBooks, usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { choiceText } from './column-input';
import { forNamedTable, type TableProps } from './named-table';
import { RowlessFailure } from './rowless';

// Some columns have long titles, which must leave room for the values.
const useStyles = makeStyles({
  facts: { display: 'grid', gap: '12px', '& dl': { gridTemplateColumns: '46% minmax(0, 1fr)' } },
});

function Value({ column, record }: { readonly column: TableColumn; readonly record: TableRecord }) {
  const {
    book,
    books: { tables },
  } = useBooks();
  const value = record[column.name] ?? '';
  const table = linkedTable(book, column);
  const title = table && titleOf(table, recordFor(tables, table, value, record.year ?? ''));
  return title ? `${value} ${title}` : choiceText(column, value);
}

/** The columns that have values, under the form's headings. The code and the title stand above them all. */
function filledGroups(definition: TableDefinition, record: TableRecord) {
  const groups = [{ title: '', columns: [] as TableColumn[] }];
  for (const column of definition.columns) {
    if (column.group) groups.push({ title: column.group, columns: [] });
    if (record[column.name] && column.name !== 'code' && column.name !== definition.titleColumn)
      groups.at(-1)?.columns.push(column);
  }
  return groups.filter(({ columns }) => columns.length > 0);
}

function RecordView({ definition, params: { key = '' } }: TableProps) {
  const styles = useStyles();
  const { client } = usePane();
  const { book, books } = useBooks();
  const { go, replace, back } = useNavigation();
  const table = definition.name;
  const record = books.tables.get(table, key);
  const [deleting, setDeleting] = useState<{ readonly seenAt: number }>();
  const deletion = useWrite(tableApi.change);
  const generation = useWrite(taskApi.run);
  const detail = useRead(
    tableApi.show,
    { params: { table, key } },
    record !== undefined && !deletion.isPending,
  );
  const year = record?.year;
  const keys = useMemo(
    () => listRecords(books.tables, definition, { year }).map(([other]) => other),
    [books.tables, definition, year],
  );

  if (!record) {
    return (
      <Column>
        <Notice intent={deletion.isIdle ? 'warning' : 'success'}>
          {keyText(key)} {deletion.isIdle ? 'is not in the table.' : 'was deleted.'}
        </Notice>
        <Button appearance="primary" onClick={back}>
          Done
        </Button>
      </Column>
    );
  }
  const nextYear = Number(year) + book.calendar.fundingYearLength;
  const keeper = client.can('tables');
  const remove = () =>
    deletion.mutate(
      {
        params: { table },
        body: { rows: [{ row: 1, values: record, action: 'delete' }], seenAt: deleting?.seenAt },
      },
      // A deletion may end as a purge, which leaves the record on show.
      { onSettled: () => setDeleting(undefined) },
    );
  const neighbours = [
    ['Previous', keys.findLast((other) => other < key)],
    ['Next', keys.find((other) => other > key)],
  ] as const;

  return (
    <Column>
      <div>
        <Hint>{definition.title}</Hint>
        <b style={{ overflowWrap: 'anywhere' }}>
          {keyText(key)} {titleOf(table, record)}
        </b>
      </div>
      {isPurged(record) && (
        <Notice>This record was purged on {record.purged_on}. Make it active to bring it back.</Notice>
      )}
      {deleting ? (
        <>
          <Notice intent="warning">Delete {keyText(key)}? The activity log keeps what it held.</Notice>
          <Buttons>
            <Button appearance="primary" disabled={deletion.isPending} onClick={remove}>
              Delete it
            </Button>
            <Button onClick={() => setDeleting(undefined)}>Keep it</Button>
          </Buttons>
        </>
      ) : (
        keeper && (
          <Buttons>
            <Button size="small" appearance="primary" onClick={() => go('record-form', { table, key })}>
              Change
            </Button>
            <Button size="small" onClick={() => setDeleting({ seenAt: books.version })}>
              Delete
            </Button>
            {keptByYear(definition) && (
              <Button
                size="small"
                disabled={generation.isPending}
                onClick={() =>
                  generation.mutate({
                    body: { kind: 'generate', table, year, code: key.slice(key.indexOf('|') + 1) },
                  })
                }
              >
                Generate for {nextYear}
              </Button>
            )}
          </Buttons>
        )
      )}
      <RowlessFailure error={deletion.error ?? generation.error} />
      <FindingList findings={generation.data?.findings ?? []} />
      {generation.data?.findings.length === 0 && (
        <Notice intent="success">
          {generation.data.added > 0 ? `Added to ${nextYear}.` : `${nextYear} has it already.`}
        </Notice>
      )}
      {table === 'tc' && <Link onClick={() => go('tc', { code: key })}>This TC in plain words</Link>}
      <div className={styles.facts}>
        {filledGroups(definition, record).map(({ title, columns }) => {
          const facts = (
            <Facts
              key={title}
              facts={columns.map((column) => [
                column.title,
                <Value key={column.name} column={column} record={record} />,
              ])}
            />
          );
          return title === '' ? (
            facts
          ) : (
            <Section key={title} title={title}>
              {facts}
            </Section>
          );
        })}
      </div>
      <Section title="Use">
        <Loaded query={detail}>
          {({ created, changed, lastUsed, uses }) => (
            <div className={styles.facts}>
              <Facts
                facts={[
                  ['Created', created],
                  ['Changed', changed],
                  ['Last used', lastUsed],
                  [
                    'Used by',
                    uses.length > 0 ? uses.map((use) => <div key={use}>{use}</div>) : 'Nothing yet',
                  ],
                ]}
              />
            </div>
          )}
        </Loaded>
      </Section>
      <Buttons>
        {neighbours.map(([label, other]) => (
          <Button
            key={label}
            size="small"
            disabled={!other}
            onClick={() => replace('record', { table, key: other ?? '' })}
          >
            {label}
          </Button>
        ))}
        <Button size="small" onClick={() => go('table-activity', { table, record: key })}>
          Activity log
        </Button>
        <Button
          size="small"
          onClick={() => go('report', { id: 'TABLE-LISTING', table, record: keyText(key) })}
        >
          Print
        </Button>
        {table === 'vendor' && keeper && (
          <Button size="small" onClick={() => go('bank-changes')}>
            Waiting bank changes
          </Button>
        )}
      </Buttons>
    </Column>
  );
}

export default forNamedTable(RecordView);
