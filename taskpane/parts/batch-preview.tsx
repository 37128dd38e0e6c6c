import { cents, sum } from '../../src/money/cents';
import type { Preview } from '../../src/posting/preview';
import { Amount } from './amount';
import { FigureTable } from './figure-table';
import { Hint, Section } from './layout';

/** The debits, credits and remaining budget that a batch would leave. */
export function BatchPreview({ preview: { entries, budgets } }: { readonly preview: Preview }) {
  const severalOrganizations = new Set(entries.map(({ org }) => org)).size > 1;
  const prefix = (org: string) => (severalOrganizations ? `${org} · ` : '');
  const side = (amount: string) => (cents(amount) === 0n ? '' : <Amount of={amount} />);
  const total = (name: 'debit' | 'credit') => <Amount of={sum(entries.map((entry) => cents(entry[name])))} />;
  return (
    <>
      {entries.length > 0 && (
        <Section title="Debits and credits">
          <FigureTable
            label="Debits and credits"
            headings={['Account', 'Debit', 'Credit']}
            rows={entries.map(({ org, fund, account, title, debit, credit }) => [
              <>
                {account} {title}
                <Hint>
                  {prefix(org)}Fund {fund}
                </Hint>
              </>,
              side(debit),
              side(credit),
            ])}
            total={['Total', total('debit'), total('credit')]}
          />
        </Section>
      )}
      {budgets.length > 0 && (
        <Section title="Budget available">
          <FigureTable
            label="Budget available"
            headings={['Appropriation', 'Before', 'After']}
            rows={budgets.map(({ org, year, appropriation, title, before, after }) => [
              <>
                {appropriation} {title}
                <Hint>
                  {prefix(org)}
                  {year}
                </Hint>
              </>,
              <Amount of={before} />,
              <Amount of={after} />,
            ])}
          />
        </Section>
      )}
    </>
  );
}
