import {
  Badge,
  Button,
  Field,
  Input,
  Menu,
  MenuButton,
  MenuDivider,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
} from '@fluentui/react-components';
import { useDeferredValue, useMemo, useState } from 'react';
import { titleOf } from '../../src/tables/catalog';
import { purgedOnColumn } from '../../src/tables/columns';
import { isPurged, keptByYear, keyText, type TableRecord } from '../../src/tables/definition';
import { listRecords } from '../../src/tables/listing';
import { Buttons, Column, Hint, Section, SideBySide } from '../parts/layout';
import { Progress, useLongWork } from '../parts/long-work';
import { LinkRow, Rows } from '../parts/rows';
import { useBooks, usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { Choose } from '../parts/choose';
import { forNamedTable, type TableProps } from './named-table';
import { pullTable } from './table-sheet';
import { useFundingYear } from './years';

const PAGE = 50;
const VIEWS = [
  ['number', 'By number'],
  ['name', 'By name'],
  ['purged', 'Purged'],
] as const;

const REPORTS = {
  'TABLE-LISTING': 'Listing report',
  'TABLE-ACTIVITY': 'Activity report',
  'TABLE-UPLOAD': 'Upload report',
};
const OWN_REPORTS: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  vendor: {
    X01: 'X01 Alphabetical list',
    X02: 'X02 List by number',
    X03: 'X03 Repeated tax IDs',
    H12: 'H12 Minority and small business',
  },
  project: { 'PROJECT-FILE': 'Balances by posting level' },
};

const alphabet = new Intl.Collator('en-US');
const sortName = (record: TableRecord) => record.sort_sequence ?? record.name ?? '';

function RecordList({ definition, params }: TableProps) {
  const pane = usePane();
  const { tables } = useBooks().books;
  const { go, replace } = useNavigation();
  const thisYear = String(useFundingYear());
  const { name: table, title } = definition;
  const byYear = keptByYear(definition);
  const [search, setSearch] = useState(params.search ?? '');
  const [year, setYear] = useState(byYear ? (params.year ?? thisYear) : '');
  const [view, setView] = useState(params.view ?? 'number');
  const [shown, setShown] = useState(PAGE);
  const sought = useDeferredValue(search);
  const records = useMemo(() => {
    const listed = listRecords(tables, definition, {
      year,
      search: sought,
      purged: view === 'purged' ? 'yes' : 'no',
    });
    return view === 'name'
      ? listed.sort(([, a], [, b]) => alphabet.compare(sortName(a), sortName(b)))
      : listed;
  }, [tables, definition, year, sought, view]);
  const years = byYear
    ? [...new Set([thisYear, year, ...tables.all(table).map((record) => record.year ?? '')])]
    : [];

  /** Back then returns to the same search. */
  function leaveFor(screen: string, more: Record<string, string> = {}): void {
    replace('table', { table, search, year, view });
    go(screen, { table, ...more });
  }
  const keeper = pane.client.can('tables');
  const pull = useLongWork(async (_: void, transfer) => {
    await pullTable(pane, definition, year, transfer);
    if (keeper) leaveFor('table-sheet');
  });

  const searchBox = (
    <Field size="small" label="Search">
      <Input
        size="small"
        type="search"
        placeholder="Code or words"
        value={search}
        onChange={(_, { value }) => setSearch(value)}
      />
    </Field>
  );
  return (
    <Section title={title}>
      <Column>
        <Buttons>
          {keeper && (
            <Button size="small" appearance="primary" onClick={() => leaveFor('record-form', { year })}>
              Add
            </Button>
          )}
          <Button size="small" disabled={pull.running} onClick={() => pull.start()}>
            Pull into a sheet
          </Button>
          <Menu>
            <MenuTrigger disableButtonEnhancement>
              <MenuButton size="small">More</MenuButton>
            </MenuTrigger>
            <MenuPopover>
              <MenuList>
                {keeper && <MenuItem onClick={() => leaveFor('table-upload')}>Upload a file</MenuItem>}
                {keeper && <MenuItem onClick={() => leaveFor('table-sheet')}>Send the active sheet</MenuItem>}
                <MenuItem onClick={() => leaveFor('table-activity')}>Activity log</MenuItem>
                {keeper && (byYear || table === 'vendor') && (
                  <MenuItem onClick={() => leaveFor('table-years', { year })}>
                    {byYear ? 'Year maintenance' : 'Purge vendors'}
                  </MenuItem>
                )}
                <MenuDivider />
                {Object.entries({ ...REPORTS, ...OWN_REPORTS[table] }).map(([id, words]) => (
                  <MenuItem key={id} onClick={() => leaveFor('report', { id, year, search })}>
                    {words}
                  </MenuItem>
                ))}
              </MenuList>
            </MenuPopover>
          </Menu>
        </Buttons>
        <Progress work={pull} label="Writing the sheet" />
        {byYear || definition.columns.includes(purgedOnColumn) ? (
          <SideBySide>
            {searchBox}
            {byYear ? (
              <Choose
                label="Funding year"
                value={year}
                onChange={setYear}
                choices={[
                  ...years
                    .filter(Boolean)
                    .sort()
                    .reverse()
                    .map((one) => [one, one] as const),
                  ['', 'Every year'],
                ]}
              />
            ) : (
              <Choose
                label="Show"
                value={view}
                onChange={setView}
                choices={VIEWS.filter(([one]) => one !== 'name' || table === 'vendor')}
              />
            )}
          </SideBySide>
        ) : (
          searchBox
        )}
        <div>
          {records.length > 0 && (
            <Hint>
              {records.length === 1 ? '1 record' : `${records.length.toLocaleString('en-US')} records`}
            </Hint>
          )}
          <Rows empty={sought ? 'No record matches.' : `There are no records${year && ` for ${year}`}.`}>
            {records.slice(0, shown).map(([key, record]) => (
              <LinkRow
                key={key}
                title={
                  <>
                    <b>{keyText(year ? key.slice(year.length) : key)}</b> {titleOf(table, record)}
                  </>
                }
                detail={[record.address1, record.city].filter(Boolean).join(', ')}
                aside={
                  record.active === 'no' && (
                    <Badge appearance="outline" color="informative">
                      {isPurged(record) ? 'Purged' : 'Inactive'}
                    </Badge>
                  )
                }
                onClick={() => leaveFor('record', { key })}
              />
            ))}
          </Rows>
        </div>
        {records.length > shown && (
          <Button size="small" onClick={() => setShown(shown + PAGE)}>
            Show more
          </Button>
        )}
      </Column>
    </Section>
  );
}

export default forNamedTable(RecordList);
