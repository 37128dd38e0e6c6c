import { Button, Field, Select } from '@fluentui/react-components';
import { useState } from 'react';
import {
  SECURITY_EVENTS,
  userApi,
  type LogEntry,
  type LogQuery,
  type SecurityEvent,
} from '../../src/api/users';
import { Loaded } from '../parts/failure';
import { Buttons, Column, SideBySide } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead } from '../parts/server-calls';
import type { ScreenProps } from '../shell/screen';
import { momentText } from '../parts/moments';

function Entry({ entry: { at, actor, event, user, detail, address } }: { readonly entry: LogEntry }) {
  const origin = [momentText(at), actor && actor !== user && `by ${actor}`, address && `from ${address}`];
  return (
    <LinkRow
      title={[SECURITY_EVENTS[event], user].filter(Boolean).join(': ')}
      detail={
        <>
          {detail && (
            <>
              {detail}
              <br />
            </>
          )}
          {origin.filter(Boolean).join(' · ')}
        </>
      }
    />
  );
}

const FULL_WIDTH = { style: { width: '100%' } };

export default function SecurityLog({ params }: ScreenProps) {
  const [query, setQuery] = useState<LogQuery>({ user: params.user });
  const members = useRead(userApi.list).data ?? [];
  return (
    <Column>
      <SideBySide>
        <Field label="User" size="small">
          <Select
            select={FULL_WIDTH}
            value={query.user ?? ''}
            onChange={(_, { value }) => setQuery({ event: query.event, user: value || undefined })}
          >
            <option value="">Everyone</option>
            {members.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
        </Field>
        <Field label="Event" size="small">
          <Select
            select={FULL_WIDTH}
            value={query.event ?? ''}
            onChange={(_, { value }) =>
              setQuery({ user: query.user, event: (value || undefined) as SecurityEvent | undefined })
            }
          >
            <option value="">All events</option>
            {Object.entries(SECURITY_EVENTS).map(([event, title]) => (
              <option key={event} value={event}>
                {title}
              </option>
            ))}
          </Select>
        </Field>
      </SideBySide>
      <Loaded query={useRead(userApi.log, { query })}>
        {({ entries, more }) => (
          <>
            <Rows empty="Nothing of this kind has been logged.">
              {entries.map((entry) => (
                <Entry key={entry.id} entry={entry} />
              ))}
            </Rows>
            <Buttons>
              {more && (
                <Button onClick={() => setQuery({ ...query, before: entries.at(-1)?.id })}>Older</Button>
              )}
              {query.before !== undefined && (
                <Button onClick={() => setQuery({ ...query, before: undefined })}>Newest</Button>
              )}
            </Buttons>
          </>
        )}
      </Loaded>
    </Column>
  );
}
