import { Button, Input } from '@fluentui/react-components';
import { useState } from 'react';
import { SUBSYSTEM_TABLES, TABLES } from '../../src/tables/catalog';
import { keptByYear, type TableDefinition } from '../../src/tables/definition';
import { listRecords } from '../../src/tables/listing';
import { Column, Hint, Section, SideBySide } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useBooks } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { useFundingYear } from './years';

const EVERYDAY = ['fund', 'object', 'source', 'vendor', 'project', 'grant', 'recurring'];
const [LASTING, SHARED, OTHER] = ['For every year', 'Shared by every organization', 'Other descriptors'];

function groupOf(definition: TableDefinition, yearly: string): string {
  const [subsystem] = Object.entries(SUBSYSTEM_TABLES).find(([, own]) => own.includes(definition)) ?? [];
  if (subsystem) return subsystem;
  if (keptByYear(definition)) return yearly;
  if (definition.scope === 'site') return SHARED;
  return EVERYDAY.includes(definition.name) ? LASTING : OTHER;
}

export default function TableMenu() {
  const { books } = useBooks();
  const { go } = useNavigation();
  const year = String(useFundingYear());
  const [search, setSearch] = useState('');
  const yearly = `Funding year ${year}`;
  const sought = search.trim().toLowerCase();
  const found = TABLES.filter(({ name, title }) => `${name} ${title}`.toLowerCase().includes(sought));
  const groups = [yearly, LASTING, SHARED, ...Object.keys(SUBSYSTEM_TABLES), OTHER]
    .map((group) => [group, found.filter((definition) => groupOf(definition, yearly) === group)] as const)
    .filter(([, definitions]) => definitions.length > 0);
  return (
    <Column>
      <SideBySide>
        <Input
          size="small"
          type="search"
          aria-label="Find a table"
          placeholder="Find a table"
          value={search}
          onChange={(_, { value }) => setSearch(value)}
        />
        <Button size="small" onClick={() => go('table-activity')}>
          Activity log
        </Button>
      </SideBySide>
      {groups.length === 0 && <Hint>No table matches.</Hint>}
      {groups.map(([group, definitions]) => (
        <Section key={group} title={group}>
          <Rows empty="None.">
            {definitions.map((definition) => (
              <LinkRow
                key={definition.name}
                title={definition.title}
                aside={listRecords(books.tables, definition, { year }).length.toLocaleString('en-US')}
                onClick={() => go('table', { table: definition.name })}
              />
            ))}
          </Rows>
        </Section>
      ))}
    </Column>
  );
}
