import { Button } from '@fluentui/react-components';
import { TABLES } from '../../src/tables/catalog';
import { keptByYear, type TableDefinition } from '../../src/tables/definition';
import { listRecords } from '../../src/tables/listing';
import { Buttons, Column, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useBooks } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { useFundingYear } from './years';

const EVERYDAY = ['fund', 'object', 'source', 'vendor', 'project', 'grant', 'recurring'];

function groupOf(definition: TableDefinition, year: number): string {
  if (keptByYear(definition)) return `Funding year ${year}`;
  if (definition.scope === 'site') return 'Shared by every organization';
  return EVERYDAY.includes(definition.name) ? 'For every year' : 'Other descriptors';
}

export default function TableMenu() {
  const { books } = useBooks();
  const { go } = useNavigation();
  const year = useFundingYear();
  const groups = [
    `Funding year ${year}`,
    'For every year',
    'Shared by every organization',
    'Other descriptors',
  ];
  return (
    <Column>
      <Buttons>
        <Button size="small" onClick={() => go('table-activity')}>
          Activity log
        </Button>
      </Buttons>
      {groups.map((group) => (
        <Section key={group} title={group}>
          <Rows empty="None.">
            {TABLES.filter((definition) => groupOf(definition, year) === group).map((definition) => (
              <LinkRow
                key={definition.name}
                title={definition.title}
                aside={listRecords(books.tables, definition, { year: String(year) }).length.toLocaleString(
                  'en-US',
                )}
                onClick={() => go('table', { table: definition.name })}
              />
            ))}
          </Rows>
        </Section>
      ))}
    </Column>
  );
}
