import { Button, makeStyles, Spinner, tokens, typographyStyles } from '@fluentui/react-components';
import { ArrowLeft20Regular, Home20Regular, Search20Regular } from '@fluentui/react-icons';
import { Suspense, useEffect, useMemo, useRef, useState } from 'react';
import { ROLE_TITLES } from '../../src/api/roles';
import { Home } from '../home/home';
import { Notice } from '../parts/failure';
import { Guard } from '../parts/guard';
import { SCREENS } from './all-screens';
import { usePane } from './pane-context';
import { usePreloading } from './preload';
import { NavigationContext, type Navigation, type ScreenParams } from './screen';
import { Notices, StatusBar } from './status';
import type { Watched } from './watched';

const useStyles = makeStyles({
  frame: { display: 'flex', flexDirection: 'column', height: '100%' },
  bar: {
    display: 'flex',
    alignItems: 'center',
    padding: '4px',
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  title: {
    ...typographyStyles.subtitle2,
    flexGrow: 1,
    minWidth: 0,
    margin: '0 4px',
    overflow: 'hidden',
    textOverflow: 'ellipsis',
    outlineStyle: 'none',
    whiteSpace: 'nowrap',
    ':first-child': { marginLeft: '8px', color: tokens.colorBrandForeground1 },
  },
  // Positioned, so that text kept for screen readers scrolls with it and never stretches the page.
  body: { position: 'relative', flex: '1 1 0', overflowY: 'auto', padding: '12px', outlineOffset: '-2px' },
});

export interface Visit {
  readonly id: string;
  readonly params: ScreenParams;
}

export interface FrameProps {
  /** The screen that the host has asked for, until the frame takes it. */
  readonly asked: Watched<Visit | undefined>;
}

function Visited({ visit: { id, params } }: { readonly visit: Visit }) {
  const { client } = usePane();
  const screen = SCREENS.find((candidate) => candidate.id === id);
  if (!screen) return <Notice intent="warning">There is no screen called “{id}”.</Notice>;
  if (client.can(screen.role)) return <screen.component params={params} />;
  return (
    <Notice intent="warning">
      This screen needs a role that you lack: {ROLE_TITLES[screen.role].toLowerCase()}. Whoever manages users
      can give it.
    </Notice>
  );
}

let visits = 0;

/** Each visit has its own number, so that a screen asked for again starts afresh. */
const visit = (id: string, params: ScreenParams = {}) => ({ id, params, number: ++visits });

export function Frame({ asked }: FrameProps) {
  const styles = useStyles();
  const [trail, setTrail] = useState<readonly ReturnType<typeof visit>[]>([]);
  // Kept here, so that Back returns to the results.
  const [search, setSearch] = useState('');
  const [searchWanted, setSearchWanted] = useState(false);
  const heading = useRef<HTMLHeadingElement>(null);
  const body = useRef<HTMLElement>(null);
  const navigation = useMemo<Navigation>(
    () => ({
      go: (id, params) => setTrail((before) => [...before, visit(id, params)]),
      replace: (id, params) => setTrail((before) => [...before.slice(0, -1), visit(id, params)]),
      back: () => setTrail((before) => before.slice(0, -1)),
    }),
    [],
  );
  usePreloading();

  useEffect(() => {
    function take(): void {
      const wanted = asked.get();
      if (!wanted) return;
      asked.set(undefined);
      body.current?.scrollTo(0, 0);
      setSearch('');
      setTrail(wanted.id === 'home' ? [] : [visit(wanted.id, wanted.params)]);
    }
    take();
    return asked.subscribe(take);
  }, [asked]);

  const here = trail.at(-1);
  useEffect(() => {
    // The button that led here is gone, and the keyboard would otherwise start again from the top of the page.
    if (here && document.activeElement === document.body) heading.current?.focus();
  }, [here]);

  function goHome(toSearch: boolean): void {
    setSearch('');
    setSearchWanted(toSearch);
    body.current?.scrollTo(0, 0);
    setTrail([]);
  }

  const title = SCREENS.find(({ id }) => id === here?.id)?.title ?? 'Fundsheet';
  return (
    <NavigationContext value={navigation}>
      <div className={styles.frame}>
        <header className={styles.bar}>
          {here && (
            <Button
              appearance="subtle"
              icon={<ArrowLeft20Regular />}
              title="Back"
              aria-label="Back"
              onClick={navigation.back}
            />
          )}
          <h1 ref={heading} tabIndex={-1} className={styles.title} title={title}>
            {title}
          </h1>
          {here && (
            <Button
              appearance="subtle"
              icon={<Search20Regular />}
              title="Find anything"
              aria-label="Find anything"
              onClick={() => goHome(true)}
            />
          )}
          <Button
            appearance="subtle"
            icon={<Home20Regular />}
            title="Home"
            aria-label="Home"
            onClick={() => goHome(false)}
          />
        </header>
        <Notices />
        <main key={here?.number ?? 0} ref={body} className={styles.body} tabIndex={0}>
          <Guard>
            <Suspense fallback={<Spinner size="small" label="Loading" />}>
              {here ? (
                <Visited visit={here} />
              ) : (
                <Home search={search} onSearch={setSearch} focused={searchWanted} />
              )}
            </Suspense>
          </Guard>
        </main>
        <StatusBar atAccount={here?.id === 'account'} />
      </div>
    </NavigationContext>
  );
}
