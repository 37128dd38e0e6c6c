// Each project's balances, in as much detail as its own posting levels ask for.
import type { Measure } from '../../src/books/book';
import { AVAILABLE, weightIn } from '../../src/posting/totals';
import { projectPart, type ProjectPart } from '../../src/tables/project-levels';
import { balanceReport, net, type Movement } from '../reports/balance-report';
import { coded, type Dimension } from '../reports/dimensions';

const FIGURES: readonly (readonly [string, string, Partial<Record<Measure, 1 | -1>>])[] = [
  ['budget', 'Budget', { budget: 1 }],
  ['spent', 'Spent', { spent: 1 }],
  ['encumbered', 'Encumbered', { encumbered: 1 }],
  ['available', 'Available', AVAILABLE],
  ['received', 'Received', { received: 1 }],
  ['receivable', 'Receivable', { receivable: 1 }],
];

const PARTS: readonly (readonly [keyof ProjectPart, string])[] = [
  ['pca', 'PCA'],
  ['fund', 'Fund'],
  ['category', 'Category'],
  ['object', 'Object'],
  ['source', 'Source'],
];

export const projectFile = balanceReport(
  {
    id: 'PROJECT-FILE',
    title: 'Projects by posting level',
    family: 'Budget',
    purpose:
      'Each project by the PCA, fund, object and source that its posting levels keep, with its subgrantee.',
    selections: ['project', 'fund', 'pca', 'year'],
  },
  ({ context: { book }, tables }) => {
    const projectOf = ({ coding }: Movement) => tables.get('project', coding.project ?? '') ?? {};
    const part = ([name, title]: (typeof PARTS)[number]): Dimension<Movement> => ({
      name,
      title,
      of: (movement) => projectPart(book, tables, projectOf(movement), movement.coding)[name],
    });
    return {
      ledgers: ['PJ'],
      by: [coded('project', 11), ...PARTS.map(part)],
      grouped: 1,
      facts: [
        {
          name: 'subgrantee',
          title: 'Subgrantee',
          width: 12,
          of: (movement) => projectOf(movement).subgrantee ?? '',
        },
      ],
      figures: FIGURES.map(([name, title, formula]) => ({
        name,
        title,
        of: (movement) => BigInt(weightIn(book, formula, movement.account)) * net(movement),
      })),
    };
  },
);
