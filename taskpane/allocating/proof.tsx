import type { ReactNode } from 'react';
import { ruleDetail, ruleName } from '../../src/allocating/wording';
import type { AllocatedRule } from '../../src/api/allocating';
import { Amount } from '../parts/amount';
import { FigureTable } from '../parts/figure-table';
import { Hint, Section } from '../parts/layout';

const MOST_RECEIVERS_SHOWN = 15;

const groupedFigure = (base: string) =>
  base.replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ','));

/** One pool, split or assessment, with what each receiver is charged and why. */
export function RuleProof({ rule }: { readonly rule: AllocatedRule }) {
  const { part, receivers, moved } = rule;
  const withBase = <Cell,>(first: Cell, base: Cell, last: Cell) =>
    part === 'assessment' ? [first, last] : [first, base, last];
  const more = receivers.length - MOST_RECEIVERS_SHOWN;
  return (
    <Section title={ruleName(rule)}>
      <Hint>{ruleDetail(rule)}</Hint>
      {receivers.length > 0 && (
        <FigureTable
          label={`Charges of ${ruleName(rule)}`}
          headings={
            part === 'split' ? ['Appropriation', 'Percent', 'Charge'] : withBase('PCA', 'Base', 'Charge')
          }
          rows={receivers
            .slice(0, MOST_RECEIVERS_SHOWN)
            .map(({ code, title, base, amount }) =>
              withBase<ReactNode>(`${code || 'None'} ${title}`, groupedFigure(base), <Amount of={amount} />),
            )}
          total={withBase<ReactNode>(
            more > 0 ? `Total, with ${more} more` : 'Total',
            '',
            <Amount of={moved} />,
          )}
        />
      )}
    </Section>
  );
}
