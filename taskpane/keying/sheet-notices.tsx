// What the user should know about the sheet before sending it, and what came of sending it.
import { Button, Link } from '@fluentui/react-components';
import { useMemo } from 'react';
import { isFatal } from '../../src/edits/finding';
import { counted } from '../../src/words';
import { Notice } from '../parts/failure';
import { Buttons, Column, Hint } from '../parts/layout';
import { useNavigation } from '../shell/screen';
import { settleDoubts, updateStatuses } from './follow-rows';
import { outcomeText } from './outcome-text';
import type { Whereabouts } from './row-identity';
import type { Outcome, SheetSession } from './sheet-session';
import { statusCell } from './sheet-reading';
import { statusWord, wantedCells } from './status-cells';
import { hiddenRowsOf, type SheetView } from './watched-sheet';

interface Shown {
  readonly session: SheetSession;
  readonly view: SheetView;
}

export function BatchLink({ batch }: { readonly batch: string }) {
  const { go } = useNavigation();
  return (
    <Link inline onClick={() => go('batch', { id: batch })}>
      Open batch {batch}
    </Link>
  );
}

export function OutcomeNotice({
  outcome,
  view,
}: {
  readonly outcome: Outcome | undefined;
  readonly view: SheetView;
}) {
  if (outcome?.kind === 'refused' && view.findings.some(isFatal))
    return (
      <Notice intent="error">
        Nothing was posted or stored, and your rows are as you typed them. Fix the errors, then try again.
      </Notice>
    );
  if (outcome?.kind !== 'accepted') return null;
  const { result } = outcome;
  // Someone may have released or deleted it since.
  const now = view.rows.find(({ sent }) => sent?.transaction.startsWith(`${result.batch}-`))?.sent?.status;
  const warnings = result.findings.filter((found) => !isFatal(found)).length;
  return (
    <Notice intent="success">
      {outcomeText(
        now && now !== 'waiting' && result.status === 'held' ? { ...result, status: now } : result,
      )}
      {warnings > 0 && ` It has ${counted(warnings, 'warning')}.`}
    </Notice>
  );
}

export function SentSummary({ session, view }: Shown) {
  const counts = new Map<Whereabouts['status'], number>();
  for (const { sent, doubt } of view.rows)
    if (sent && !doubt) counts.set(sent.status, (counts.get(sent.status) ?? 0) + 1);
  if (counts.size === 0) return null;
  const parts = [...counts].map(
    ([status, count]) => `${counted(count, 'row')} ${statusWord(status).toLowerCase()}`,
  );
  return (
    <div>
      <Hint>
        Already sent: {parts.join(', ')}.{' '}
        {view.unsent.length > 0
          ? 'Only the other rows are counted and sent.'
          : 'Rows that you add make a new batch.'}
      </Hint>
      {session.sent.batches().map((batch) => (
        <Hint key={batch}>
          <BatchLink batch={batch} />
        </Hint>
      ))}
    </div>
  );
}

export function HiddenRowsNotice({ view }: Pick<Shown, 'view'>) {
  const rows = hiddenRowsOf(view);
  if (rows.length === 0) return null;
  return (
    <Notice intent="warning">
      The batch includes {counted(rows.length, 'hidden or filtered row')}: {rows.slice(0, 8).join(', ')}
      {rows.length > 8 && ' and more'}.
    </Notice>
  );
}

export function DoubtNotice({ session, view }: Shown) {
  const doubts = view.rows.filter(({ doubt }) => doubt);
  if (doubts.length === 0) return null;
  const settle = (as: 'new' | 'sent') =>
    void session.perform('Marking the rows', () => settleDoubts(session, as));
  return (
    <Notice intent="warning">
      <Column>
        {counted(doubts.length, 'row')} may repeat what was already sent. Nothing is sent until that is
        settled.
        <Buttons>
          {doubts.some(({ doubt }) => doubt === 'unmarked') && (
            <Button size="small" onClick={() => settle('sent')}>
              Mark as sent
            </Button>
          )}
          <Button size="small" onClick={() => settle('new')}>
            Treat as new
          </Button>
        </Buttons>
      </Column>
    </Notice>
  );
}

/** The pane offers to move them, and does not do it unasked, so that a sort can still be undone. */
export function MisplacedStatusNotice({ session, view }: Shown) {
  const misplaced = useMemo(() => {
    const { reading, rows, written } = view;
    if (written.size === 0) return 0;
    const wrong = ([row, { rowId }]: [number, { rowId?: string }]) =>
      rowId !== (written.get(row) ?? '') && statusCell(reading, row, 'status') !== '';
    return [...wantedCells(reading, rows, written)].filter(wrong).length;
  }, [view]);
  if (misplaced === 0) return null;
  return (
    <Notice intent="warning">
      <Column>
        The status beside {counted(misplaced, 'row')} belongs to another row. Fundsheet still knows which were
        sent.
        <Buttons>
          <Button
            size="small"
            onClick={() =>
              void session.perform('Updating the statuses', (work) => {
                work.commit('Updating the statuses');
                return updateStatuses(session);
              })
            }
          >
            Put the statuses right
          </Button>
        </Buttons>
      </Column>
    </Notice>
  );
}
