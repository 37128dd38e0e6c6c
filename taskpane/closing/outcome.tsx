// What a year-end step would do, or did.
import type { YearEndOutcome } from '../../src/api/closing';
import { counted } from '../../src/words';
import { Amount } from '../parts/amount';
import { FigureTable } from '../parts/figure-table';
import { Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useBooks } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';

export function Results({ results }: Pick<YearEndOutcome, 'results'>) {
  const { tables } = useBooks().books;
  const titled = (table: string, code: string) => `${code} ${tables.get(table, code)?.title ?? ''}`;
  if (results.length === 0) return null;
  return (
    <FigureTable
      label="The year’s result"
      headings={['Fund, and the account that takes it', 'Gain or loss']}
      rows={results.map(({ fund, account, amount }) => [
        <>
          <b>{titled('fund', fund)}</b>
          <br />
          {titled('account', account)}
        </>,
        <Amount key="amount" of={amount} />,
      ])}
    />
  );
}

export function Parts({ outcome: { parts, batches, status } }: { readonly outcome: YearEndOutcome }) {
  const { go } = useNavigation();
  return (
    <>
      {parts.map(({ title, report, count, rows, more }) => (
        <Section key={report} title={title}>
          <Rows empty="">
            {rows.map(({ amount, ...row }, place) => (
              <LinkRow key={place} {...row} aside={amount && <Amount of={amount} />} />
            ))}
            <LinkRow
              title={
                <u>
                  {more > 0 ? `${more.toLocaleString('en-US')} more in report ${report}` : `Report ${report}`}
                </u>
              }
              aside={count > 0 && counted(count, 'line')}
              onClick={() => go('report', { id: report })}
            />
          </Rows>
        </Section>
      ))}
      {status === 'posted' && batches.length > 0 && (
        <Section title="Batches">
          <Rows empty="">
            {batches.map(({ batch, month, count, amount }) => (
              <LinkRow
                key={batch}
                title={<u>{batch}</u>}
                detail={`Month ${month} · ${counted(count, 'line')}`}
                aside={<Amount of={amount} />}
                onClick={() => go('batch', { id: batch })}
              />
            ))}
          </Rows>
        </Section>
      )}
    </>
  );
}
