// The workbook's statements that have been matched before.
import { useQuery } from '@tanstack/react-query';
import { decisionCount } from '../../src/reconciliation/kept-decisions';
import { Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useBooks, usePane } from '../shell/pane-context';
import { statementsInHand, type StatementNote } from './statement-note';

function summaryOf({ setup: { account, fund, period }, decisions }: StatementNote): string {
  const count = decisionCount(decisions);
  const decided = count > 0 && `${count} ${count === 1 ? 'decision' : 'decisions'}`;
  return [account && `Account ${account}`, fund && `fund ${fund}`, period, decided]
    .filter(Boolean)
    .join(', ');
}

export function InHand({ onChoose }: { readonly onChoose: (sheet: string) => void }) {
  const { workbook } = usePane();
  const { books } = useBooks();
  const { data = [] } = useQuery({
    queryKey: ['statements in hand', books.code],
    networkMode: 'always',
    gcTime: 0,
    queryFn: () => statementsInHand(workbook, books.code),
  });
  if (data.length === 0) return null;
  return (
    <Section title="Carry on with">
      <Rows empty="There are none.">
        {data.map(({ sheet, note }) => (
          <LinkRow
            key={sheet.id}
            title={sheet.name}
            detail={summaryOf(note)}
            onClick={() => onChoose(sheet.id)}
          />
        ))}
      </Rows>
    </Section>
  );
}
