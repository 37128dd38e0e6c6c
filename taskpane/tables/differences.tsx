import { makeStyles, tokens } from '@fluentui/react-components';
import type { RecordDifference } from '../../src/api/tables';
import { titleOf } from '../../src/tables/catalog';
import { keyText } from '../../src/tables/definition';
import { columnDifferences } from '../../src/tables/wording';

const useStyles = makeStyles({
  table: {
    width: '100%',
    tableLayout: 'fixed',
    borderCollapse: 'collapse',
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    '& th, & td': {
      padding: '2px 6px 2px 0',
      textAlign: 'left',
      verticalAlign: 'top',
      overflowWrap: 'anywhere',
    },
    '& th': { color: tokens.colorNeutralForeground3, fontWeight: tokens.fontWeightRegular },
    '& thead th': { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  },
});

/** A record's code and title. */
export function changeTitle({ table, key, before, after }: RecordDifference): string {
  return `${keyText(key)} ${titleOf(table, after ?? before ?? undefined)}`;
}

interface DifferencesProps {
  readonly change: RecordDifference;
  readonly headings?: readonly [string, string];
}

/** Before and after, column by column. An add has no before, and a deletion no after. */
export function Differences({ change, headings = ['Before', 'After'] }: DifferencesProps) {
  const { before, after } = change;
  return (
    <table className={useStyles().table} aria-label={`Differences in ${keyText(change.key)}`}>
      <thead>
        <tr>
          <th scope="col">Column</th>
          {before && <th scope="col">{headings[0]}</th>}
          {after && <th scope="col">{headings[1]}</th>}
        </tr>
      </thead>
      <tbody>
        {columnDifferences(change).map((column) => (
          <tr key={column.title}>
            <th scope="row">{column.title}</th>
            {before && <td>{column.before || '(blank)'}</td>}
            {after && <td>{column.after || '(blank)'}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
