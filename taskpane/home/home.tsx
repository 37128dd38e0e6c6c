import { Button, Input, makeStyles } from '@fluentui/react-components';
import { Search20Regular } from '@fluentui/react-icons';
import { lazy, Suspense, useDeferredValue } from 'react';
import { Guard } from '../parts/guard';
import { Column } from '../parts/layout';
import { SCREENS } from '../shell/all-screens';
import { useBooks, useClientState, usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { News } from '../users/news';
import { findLocally } from './find';
import { Menu } from './menu';
import { NeedsAttention } from './needs-attention';
import { SampleSheets } from './sample-sheets';
import { SearchResults } from './search-results';

const BudgetChart = lazy(async () => ({ default: (await import('../reports/budget-chart')).BudgetChart }));

/** They work on the active sheet, and stand above the menu. */
const SHORTCUTS = ['keying', 'formula'];

const useStyles = makeStyles({
  shortcuts: {
    display: 'flex',
    gap: '8px',
    '& > *': { flex: '1 1 auto', minWidth: 0, paddingLeft: '6px', paddingRight: '6px' },
  },
});

interface HomeProps {
  readonly search: string;
  readonly onSearch: (search: string) => void;
  readonly focused: boolean;
}

export function Home({ search, onSearch, focused }: HomeProps) {
  const styles = useStyles();
  const { client } = usePane();
  const { book, books } = useBooks();
  const { go } = useNavigation();
  const { site, online } = useClientState();
  const shown = useDeferredValue(search.trim());
  const allowed = SCREENS.filter(({ role }) => client.can(role));

  function onKey(key: string): void {
    if (key === 'Escape') onSearch('');
    if (key !== 'Enter' || search.trim() === '') return;
    const [first] = Object.values(findLocally(book, books, allowed, search)).flat();
    if (first) go(first.screen, first.params);
  }

  return (
    <Column>
      <Input
        type="search"
        aria-label="Find anything"
        placeholder="Screen, code, document or batch"
        contentBefore={<Search20Regular />}
        autoFocus={focused}
        maxLength={100}
        value={search}
        onChange={(_, { value }) => onSearch(value)}
        onKeyDown={({ key }) => onKey(key)}
      />
      {shown ? (
        <SearchResults search={shown} allowed={allowed} />
      ) : (
        <>
          <div className={styles.shortcuts}>
            {SHORTCUTS.flatMap((wanted) => allowed.filter(({ id }) => id === wanted)).map(
              ({ id, title, description }, place) => (
                <Button
                  key={id}
                  appearance={place === 0 ? 'primary' : 'secondary'}
                  title={description}
                  onClick={() => go(id)}
                >
                  {title}
                </Button>
              ),
            )}
          </div>
          <Guard>
            <NeedsAttention />
            <News />
          </Guard>
          <Menu screens={allowed.filter(({ id }) => !SHORTCUTS.includes(id))} />
          {online && (
            <Guard>
              <Suspense>
                <BudgetChart />
              </Suspense>
            </Guard>
          )}
          {(site?.demoUsers.length ?? 0) > 0 && <SampleSheets />}
        </>
      )}
    </Column>
  );
}
