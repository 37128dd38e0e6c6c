import { tableTitle } from '../../src/tables/wording';
import { counted } from '../../src/words';
import { Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useBooks } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';

export function TableLinks({ tables }: { readonly tables: readonly string[] }) {
  const { go } = useNavigation();
  const { books } = useBooks();
  return (
    <Section title="Rules">
      <Rows empty="There are none.">
        {tables.map((table) => (
          <LinkRow
            key={table}
            title={tableTitle(table)}
            aside={counted(books.tables.byKey(table).size, 'record')}
            onClick={() => go('table', { table })}
          />
        ))}
      </Rows>
    </Section>
  );
}
