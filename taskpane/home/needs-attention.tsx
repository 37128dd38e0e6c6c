// What needs doing: batches to release, errors to fix, the work of the user's own desks, and budgets nearly spent.
import { Spinner } from '@fluentui/react-components';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { batchApi, type BatchSummary } from '../../src/api/batches';
import { figureApi } from '../../src/api/figures';
import type { Book } from '../../src/books/book';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import { unattended } from '../../src/client/api';
import type { Client } from '../../src/client/client';
import type { CachedBooks } from '../../src/client/table-cache';
import { cents, sum } from '../../src/money/cents';
import { monthsOn, monthTitle, priorMonthIsOpen } from '../../src/month-end/open-months';
import { recordsFor } from '../../src/tables/catalog';
import { Amount } from '../parts/amount';
import { Failure } from '../parts/failure';
import { Hint, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useBooks, useClientState, usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { waitingWork } from './desks';

const NEARLY_SPENT_PERCENT = 90n;
const MOST_BUDGETS = 3;
const MOST_BATCHES = 500;

/** The desks cost the server more than the batches do. The user's own writes refresh them at once. */
const DESKS_FRESH_MILLISECONDS = 60_000;

async function nearlySpent({ api }: Client, book: Book, { tables, today }: CachedBooks) {
  const records = recordsFor(
    tables,
    'appropriation',
    fundingYearOf(book.calendar, periodOn(book.calendar, today)),
  );
  const queries = records.flatMap(({ code = '' }) =>
    (['budget', 'available'] as const).map((measure) => ({ measure, arguments: { appropriation: code } })),
  );
  const { figures } = await api.call(figureApi.query, { body: { queries }, ...unattended });
  const amounts = figures.map((figure) => ('value' in figure ? cents(figure.value) : 0n));
  return records
    .map(({ code = '', title = '' }, place) => {
      const [budget = 0n, available = 0n] = amounts.slice(place * 2, place * 2 + 2);
      return { code, title, available, percent: budget > 0n ? ((budget - available) * 100n) / budget : 0n };
    })
    .filter(({ percent }) => percent >= NEARLY_SPENT_PERCENT)
    .sort((a, b) => Number(b.percent - a.percent));
}

function BatchesRow({
  batches,
  status,
  need,
}: {
  readonly batches: readonly BatchSummary[];
  readonly status: string;
  readonly need: string;
}) {
  const { go } = useNavigation();
  const [first] = batches;
  const only = batches.length === 1 ? first : undefined;
  return (
    <LinkRow
      title={`${batches.length}${batches.length === MOST_BATCHES ? '+' : ''} ${only ? 'batch' : 'batches'} ${need}`}
      detail={only && (only.header.description || only.batch)}
      aside={<Amount of={sum(batches.map(({ amount }) => cents(amount)))} />}
      onClick={() => (only ? go('batch', { id: only.batch }) : go('batches', { status }))}
    />
  );
}

export function NeedsAttention() {
  const { client } = usePane();
  const { book, books, user } = useBooks();
  const { online } = useClientState();
  const { go } = useNavigation();
  const list = (status: 'held' | 'suspended') =>
    client.api.call(batchApi.list, { query: { status, limit: MOST_BATCHES }, ...unattended });
  const { data, error } = useQuery({
    queryKey: ['needs attention', user.name, books.code, books.syncedAt],
    queryFn: () => Promise.all([list('held'), list('suspended'), nearlySpent(client, book, books)]),
    placeholderData: keepPreviousData,
    enabled: online,
  });
  const desks = useQuery({
    queryKey: ['desks', user.name, books.code],
    queryFn: () => waitingWork(client),
    staleTime: DESKS_FRESH_MILLISECONDS,
    enabled: online,
  });

  const [held = [], suspended = [], budgets = []] = data ?? [];
  const { prior } = monthsOn(book.calendar, books.today);
  const mine = (batch: BatchSummary) => batch.prepared_by.includes(user.name);
  const forMe = (batch: BatchSummary) => client.can('release') && !mine(batch);
  const awaiting = held.filter((batch) => batch.awaiting_release);
  const groups = [
    { need: 'to release', status: 'awaiting', batches: awaiting.filter(forMe) },
    { need: 'with errors to fix', status: 'suspended', batches: suspended },
    {
      need: 'of yours on hold',
      status: 'held',
      batches: held.filter((batch) => !batch.awaiting_release && mine(batch)),
    },
    { need: 'awaiting release', status: 'awaiting', batches: awaiting.filter((batch) => !forMe(batch)) },
  ].filter(({ batches }) => batches.length > 0);
  return (
    <Section title="Needs attention">
      {!online ? (
        <Hint>Not known until the server is back.</Hint>
      ) : error ? (
        <Failure error={error} />
      ) : !data ? (
        <Spinner size="tiny" label="Loading" />
      ) : (
        <Rows
          empty={desks.data ? 'Nothing waits for you, and no budget is nearly spent.' : 'No batch waits.'}
        >
          {books.tables.byKey('pca').size === 0 && client.can('tables') && (
            <LinkRow
              title="These books are not set up yet"
              detail="Tables, opening balances and the first budget"
              onClick={() => go('setup')}
            />
          )}
          {groups.map((group) => (
            <BatchesRow key={group.need} {...group} />
          ))}
          {desks.data?.map(({ title, screen, amount }) => (
            <LinkRow
              key={title}
              title={title}
              aside={amount !== undefined && <Amount of={amount} />}
              onClick={() => go(screen)}
            />
          ))}
          {client.can('close') && priorMonthIsOpen(books.settings, prior) && (
            <LinkRow
              title={`${monthTitle(book.calendar, prior)} is still open`}
              onClick={() => go('month-end')}
            />
          )}
          {budgets.slice(0, MOST_BUDGETS).map(({ code, title, available, percent }) => (
            <LinkRow
              key={code}
              title={`Budget ${percent}% used`}
              detail={`${code} ${title}`}
              aside={
                <>
                  <Amount of={available} /> left
                </>
              }
              onClick={() => go('report', { id: 'B04' })}
            />
          ))}
          {budgets.length > MOST_BUDGETS && (
            <LinkRow
              title={`${budgets.length - MOST_BUDGETS} more nearly spent`}
              onClick={() => go('report', { id: 'B04' })}
            />
          )}
        </Rows>
      )}
      {online && !error && <Failure error={desks.error} />}
    </Section>
  );
}
