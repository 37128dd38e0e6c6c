import { tableNamed } from '../../src/tables/catalog';
import { Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useNavigation } from '../shell/screen';

export function TableLinks({ tables }: { readonly tables: readonly string[] }) {
  const { go } = useNavigation();
  return (
    <Section title="Tables">
      <Rows empty="There are none.">
        {tables.map((table) => (
          <LinkRow key={table} title={tableNamed(table)?.title} onClick={() => go('table', { table })} />
        ))}
      </Rows>
    </Section>
  );
}
