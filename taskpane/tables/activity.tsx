import { Button, Field, Input } from '@fluentui/react-components';
import { useState } from 'react';
import { tableApi, WAYS, type Activity, type ActivityQuery, type Way } from '../../src/api/tables';
import { isIsoDate } from '../../src/calendar/dates';
import { TABLES } from '../../src/tables/catalog';
import { keyText } from '../../src/tables/definition';
import { actionText, tableTitle } from '../../src/tables/wording';
import { Loaded } from '../parts/failure';
import { Buttons, Column, Hint, SideBySide } from '../parts/layout';
import { momentText } from '../parts/moments';
import { useRead } from '../parts/server-calls';
import { useSettled } from '../parts/settled';
import type { ScreenProps } from '../shell/screen';
import { Choose } from '../parts/choose';
import { changeTitle, Differences } from './differences';

const PAGE = 50;
const TABLE_CHOICES = [
  ['', 'Every table'],
  ['organization', 'Organization control'],
  ...TABLES.map(({ name, title }) => [name, title] as const),
] as const;
const ORDERS = [
  ['date', 'Latest first'],
  ['user', 'By user'],
  ['key', 'By code'],
] as const;
const FILTERS = [
  ['from', 'From', 'date'],
  ['to', 'Through', 'date'],
  ['user', 'User', 'text'],
  ['key', 'Code', 'text'],
] as const;

function Entry({ entry }: { readonly entry: Activity }) {
  return (
    <details open={entry.before !== null && entry.after !== null}>
      <summary style={{ cursor: 'pointer', overflowWrap: 'anywhere' }}>
        <b>{actionText(entry)}</b> {changeTitle(entry)}
        <Hint>
          {[tableTitle(entry.table), entry.user, momentText(entry.at), WAYS[entry.way as Way]].join(' · ')}
        </Hint>
      </summary>
      <Differences change={entry} />
    </details>
  );
}

export default function ActivityLog({ params }: ScreenProps) {
  const { record } = params;
  const [asked, setAsked] = useState({
    table: params.table ?? '',
    order: 'date',
    from: '',
    to: '',
    user: '',
    key: '',
  });
  const [offset, setOffset] = useState(0);
  const ask = (name: keyof typeof asked) => (value: string) => {
    setAsked({ ...asked, [name]: value });
    setOffset(0);
  };
  const date = (typed: string) => (isIsoDate(typed) ? typed : undefined);
  const query: ActivityQuery = {
    table: asked.table,
    order: ORDERS.find(([order]) => order === asked.order)?.[0],
    from: date(asked.from),
    to: date(asked.to),
    user: useSettled(asked.user),
    key: useSettled(asked.key),
    record,
    offset,
  };
  const log = useRead(tableApi.activity, { query });
  return (
    <Column>
      {record ? (
        <b>
          {tableTitle(asked.table)}: {keyText(record)}
        </b>
      ) : (
        <SideBySide>
          <Choose label="Table" value={asked.table} onChange={ask('table')} choices={TABLE_CHOICES} />
          <Choose label="Order" value={asked.order} onChange={ask('order')} choices={ORDERS} />
          {FILTERS.map(([name, label, type]) => (
            <Field key={name} size="small" label={label}>
              <Input
                size="small"
                type={type}
                maxLength={200}
                value={asked[name]}
                onChange={(_, { value }) => ask(name)(value)}
              />
            </Field>
          ))}
        </SideBySide>
      )}
      <Loaded query={log}>
        {({ entries, more }) => (
          <>
            {entries.length === 0 && <Hint>No changes match.</Hint>}
            {entries.map((entry) => (
              <Entry key={`${entry.version} ${entry.table} ${entry.key}`} entry={entry} />
            ))}
            {(more || offset > 0) && (
              <Buttons>
                <Button size="small" disabled={offset === 0} onClick={() => setOffset(offset - PAGE)}>
                  Previous
                </Button>
                <Button size="small" disabled={!more} onClick={() => setOffset(offset + PAGE)}>
                  Next
                </Button>
              </Buttons>
            )}
          </>
        )}
      </Loaded>
    </Column>
  );
}
