import {
  MessageBar,
  MessageBarBody,
  Spinner,
  Button,
  type MessageBarIntent,
} from '@fluentui/react-components';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Refused } from '../../src/client/api';
import { FindingList } from './finding-list';
import { Column } from './layout';

export function Notice({
  intent = 'info',
  children,
}: {
  readonly intent?: MessageBarIntent;
  readonly children: ReactNode;
}) {
  return (
    <MessageBar intent={intent} layout="multiline" role={intent === 'error' ? 'alert' : 'status'}>
      <MessageBarBody style={{ overflowWrap: 'anywhere' }}>{children}</MessageBarBody>
    </MessageBar>
  );
}

/** Why an action failed. Shows nothing when it has not. */
export function Failure({ error }: { readonly error: Error | null | undefined }) {
  if (!error) return null;
  return error instanceof Refused ? (
    <div role="alert">
      <FindingList findings={error.findings} />
    </div>
  ) : (
    <Notice intent="error">{error.message}</Notice>
  );
}

/** Shows a query's loading and failed states, and otherwise its answer. */
export function Loaded<Answer>({
  query,
  children,
}: {
  readonly query: UseQueryResult<Answer>;
  readonly children: (answer: Answer) => ReactNode;
}) {
  if (query.error) {
    return (
      <Column>
        <Failure error={query.error} />
        <Button onClick={() => void query.refetch()}>Try again</Button>
      </Column>
    );
  }
  return query.data === undefined ? <Spinner size="small" label="Loading" /> : children(query.data);
}
