import type { Column, TableDefinition } from '../../src/tables/definition';
import { LinkRow, Rows } from '../parts/rows';

function takes({ choices, references, help, required, default: usual }: Column): string {
  const listed = Object.entries(choices ?? {}).map(([value, meaning]) =>
    value === meaning.toLowerCase() ? value : `${value} (${meaning})`,
  );
  return [
    required && 'Required.',
    references && `A code from the ${references} table.`,
    listed.length > 0 && `${listed.join(', ')}.`,
    usual && `Blank means ${usual}.`,
    help,
  ]
    .filter(Boolean)
    .join(' ');
}

export function ColumnGuide({ definition }: { readonly definition: TableDefinition }) {
  return (
    <details>
      <summary style={{ cursor: 'pointer' }}>What the columns take</summary>
      <Rows empty="">
        {definition.columns
          .filter(({ readOnly }) => !readOnly)
          .map((column) => (
            <LinkRow
              key={column.name}
              title={
                <>
                  <b>{column.name}</b> {column.title}
                </>
              }
              detail={takes(column)}
            />
          ))}
      </Rows>
    </details>
  );
}
