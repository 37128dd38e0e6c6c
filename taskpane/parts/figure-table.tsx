import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';

const useStyles = makeStyles({
  table: {
    width: '100%',
    borderCollapse: 'collapse',
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    '& th, & td': { padding: '3px 0 3px 8px', textAlign: 'right', verticalAlign: 'top' },
    '& tr > :first-child': { paddingLeft: 0, textAlign: 'left', overflowWrap: 'anywhere' },
    '& thead th': {
      color: tokens.colorNeutralForeground3,
      fontWeight: tokens.fontWeightRegular,
      borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    },
    '& tfoot td': {
      fontWeight: tokens.fontWeightSemibold,
      borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    },
  },
});

interface FigureTableProps {
  readonly label: string;
  readonly headings: readonly string[];
  readonly rows: readonly (readonly ReactNode[])[];
  readonly total?: readonly ReactNode[];
}

/** Words in the first column, and right-aligned figures in the rest. */
export function FigureTable({ label, headings, rows, total }: FigureTableProps) {
  const row = (cells: readonly ReactNode[], key = 0) => (
    <tr key={key}>
      {cells.map((cell, place) => (
        <td key={place}>{cell}</td>
      ))}
    </tr>
  );
  return (
    <table className={useStyles().table} aria-label={label}>
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{rows.map(row)}</tbody>
      {total && <tfoot>{row(total)}</tfoot>}
    </table>
  );
}
