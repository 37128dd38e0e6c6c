import { Spinner } from '@fluentui/react-components';
import { useMemo } from 'react';
import { batchApi } from '../../src/api/batches';
import { figureApi } from '../../src/api/figures';
import { payingApi } from '../../src/api/paying';
import { reportApi } from '../../src/api/reports';
import type { TableRecord } from '../../src/tables/definition';
import { capitalized } from '../../src/words';
import { documentDetail } from '../formulas/document-words';
import { Amount } from '../parts/amount';
import { Failure } from '../parts/failure';
import { Hint, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead } from '../parts/server-calls';
import { useSettled } from '../parts/settled';
import { KIND_TITLES, STATUS_TITLES } from '../paying/payment-words';
import { useBooks, useClientState } from '../shell/pane-context';
import { useNavigation, type Screen } from '../shell/screen';
import { findLocally, holdsWords, MOST_OF_A_KIND, type Found } from './find';

/** A transaction's ID is its batch's, with a sequence number after it. */
const withoutSequence = (search: string) => search.replace(/^(.{8,})-\d{5}$/, '$1');

export function SearchResults({
  search,
  allowed,
}: {
  readonly search: string;
  readonly allowed: readonly Screen[];
}) {
  const { book, books } = useBooks();
  const { online } = useClientState();
  const { go } = useNavigation();
  const settled = useSettled(search);
  const limit = MOST_OF_A_KIND;
  const reports = useRead(reportApi.list, {}, online);
  const batches = useRead(batchApi.list, { query: { search: withoutSequence(settled), limit } }, online);
  const documents = useRead(figureApi.documents, { query: { search: settled, limit } }, online);
  const pays = online && allowed.some(({ id }) => id === 'payment');
  const payments = useRead(payingApi.list, { query: { search: settled } }, pays);
  const local = useMemo(() => findLocally(book, books, allowed, search), [book, books, allowed, search]);
  const current = online && settled === search;

  const cachedDocuments = () =>
    books.documentRecords
      .filter((record) => holdsWords(search, record.doc, documentDetail(books.tables, record)))
      .slice(0, limit);
  const documentRecords: readonly TableRecord[] = online
    ? (current && documents.data?.documents) || []
    : cachedDocuments();
  const groups: Record<string, Found[]> = {
    ...local,
    Reports: (reports.data ?? [])
      .filter(({ id, title }) => holdsWords(search, id, title))
      .slice(0, limit)
      .map(({ id, title, purpose }) => ({
        title: `${id} ${title}`,
        detail: purpose,
        screen: 'report',
        params: { id },
      })),
    Documents: documentRecords.map((record) => ({
      title: record.doc ?? '',
      detail: documentDetail(books.tables, record),
      amount: record.balance,
      screen: 'document',
      params: { doc: record.doc ?? '' },
    })),
    Batches: ((current && batches.data) || []).map(({ batch, status, header, amount }) => ({
      title: batch,
      detail: [capitalized(status), header.description].filter(Boolean).join(' · '),
      amount,
      screen: 'batch',
      params: { id: batch },
    })),
    Payments: ((current && payments.data) || [])
      .slice(0, limit)
      .map(({ number, payee, kind, status, amount }) => ({
        title: `${number} ${payee}`,
        detail: `${KIND_TITLES[kind]} · ${STATUS_TITLES[status]}`,
        amount,
        screen: 'payment',
        params: { number },
      })),
  };
  const shown = Object.entries(groups).filter(([, found]) => found.length > 0);
  const waiting = online && (!current || batches.isPending || documents.isPending || payments.isLoading);
  return (
    <>
      {shown.map(([heading, found]) => (
        <Section key={heading} title={heading}>
          <Rows empty="">
            {found.map(({ title, detail, amount, screen, params }, place) => (
              <LinkRow
                key={place}
                title={title}
                detail={detail}
                aside={amount && <Amount of={amount} />}
                onClick={() => go(screen, params)}
              />
            ))}
          </Rows>
        </Section>
      ))}
      {waiting && <Spinner size="tiny" label="Searching documents and batches" />}
      {!waiting && shown.length === 0 && (
        <div role="status">
          <Hint>
            Nothing matches “{search}”. Try part of a code or a title, or a command code such as C.2 or 530.
          </Hint>
        </div>
      )}
      {online ? (
        <Failure error={batches.error ?? documents.error ?? payments.error} />
      ) : (
        <Hint>Offline, so batches, payments, reports and closed documents are left out.</Hint>
      )}
    </>
  );
}
