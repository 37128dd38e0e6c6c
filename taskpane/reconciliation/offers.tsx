// The matches that are left to the user, a few statement items at a time.
import { Button, Card } from '@fluentui/react-components';
import { useMemo } from 'react';
import type { ListedItem, Reconciliation } from '../../src/api/reconciliation';
import { filedBy } from '../../src/reconciliation/items';
import { Amount } from '../parts/amount';
import { Buttons, Hint, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';

const MOST_SHOWN = 10;

type Offer = Reconciliation['offers'][number];

interface OffersProps {
  readonly result: Reconciliation;
  readonly busy: boolean;
  readonly onAccept: (offer: Offer) => void;
  readonly onDecline: (theirs: readonly string[]) => void;
}

function Items({
  ids,
  byId,
  prefix = '',
}: {
  ids: readonly string[];
  byId: Map<string, ListedItem>;
  prefix?: string;
}) {
  const items = ids.slice(0, MOST_SHOWN).flatMap((id) => byId.get(id) ?? []);
  return (
    <Rows empty="No items.">
      {items.map(({ id, date, reference, description, amount }) => (
        <LinkRow
          key={id}
          title={prefix ? <b>{prefix + id}</b> : id}
          aside={<Amount of={amount} />}
          detail={[date, reference, description].filter(Boolean).join(' · ')}
        />
      ))}
      {ids.length > MOST_SHOWN && <LinkRow title={`and ${ids.length - MOST_SHOWN} more`} />}
    </Rows>
  );
}

export function Offers({ result, busy, onAccept, onDecline }: OffersProps) {
  const { questions, ours, theirs } = useMemo(() => {
    const byId = (items: readonly ListedItem[]) => new Map(items.map((item) => [item.id, item]));
    return {
      questions: [...filedBy(result.offers, (offer) => [offer.theirs.join(', ')])],
      ours: byId(result.undecided.ours),
      theirs: byId(result.undecided.theirs),
    };
  }, [result]);
  if (questions.length === 0) return null;
  return (
    <Section title="To decide">
      {questions.slice(0, MOST_SHOWN).map(([rows, offers]) => (
        <Card key={rows} size="small" appearance="outline" aria-label={`Statement row ${rows}`}>
          <Items ids={offers[0]?.theirs ?? []} byId={theirs} prefix="Statement row " />
          {offers.map((offer) => (
            <div key={offer.ours.join()}>
              <Items ids={offer.ours} byId={ours} />
              <div
                style={{
                  display: 'flex',
                  justifyContent: 'space-between',
                  alignItems: 'center',
                  gap: 8,
                  padding: '0 4px',
                }}
              >
                <Hint>{offer.reason}</Hint>
                <Button
                  size="small"
                  disabled={busy}
                  aria-label={`Accept ${offer.ours.join(', ')} for row ${rows}`}
                  onClick={() => onAccept(offer)}
                >
                  Accept
                </Button>
              </div>
            </div>
          ))}
          <Buttons>
            <Button size="small" disabled={busy} onClick={() => onDecline(offers[0]?.theirs ?? [])}>
              Leave unmatched
            </Button>
          </Buttons>
        </Card>
      ))}
      {questions.length > MOST_SHOWN && (
        <Hint>
          {(questions.length - MOST_SHOWN).toLocaleString('en-US')} more follow these. Fewer days apart may
          settle many.
        </Hint>
      )}
    </Section>
  );
}
