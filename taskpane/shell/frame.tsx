import { Button, makeStyles, Spinner, Subtitle2, tokens } from '@fluentui/react-components';
import { ArrowLeftRegular, HomeRegular, SignOutRegular } from '@fluentui/react-icons';
import { Suspense, useMemo, useState } from 'react';
import { Home } from '../home/home';
import { SCREENS } from './all-screens';
import { usePane } from './pane-context';
import { NavigationContext, type Navigation, type ScreenParams } from './screen';

const useStyles = makeStyles({
  frame: { display: 'flex', flexDirection: 'column', height: '100%' },
  bar: {
    display: 'flex',
    alignItems: 'center',
    gap: '4px',
    padding: '6px 8px',
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  title: { flexGrow: 1, margin: 0 },
  body: { flexGrow: 1, overflowY: 'auto', padding: '12px' },
});

export function Frame() {
  const styles = useStyles();
  const { client } = usePane();
  const [trail, setTrail] = useState<readonly { id: string; params: ScreenParams }[]>([]);
  const navigation = useMemo<Navigation>(
    () => ({
      go: (id, params = {}) => setTrail((before) => [...before, { id, params }]),
      replace: (id, params = {}) => setTrail((before) => [...before.slice(0, -1), { id, params }]),
      back: () => setTrail((before) => before.slice(0, -1)),
    }),
    [],
  );
  const here = trail.at(-1);
  const screen = SCREENS.find(({ id }) => id === here?.id);
  return (
    <NavigationContext value={navigation}>
      <div className={styles.frame}>
        <header className={styles.bar}>
          {here && (
            <Button
              appearance="subtle"
              icon={<ArrowLeftRegular />}
              aria-label="Back"
              onClick={navigation.back}
            />
          )}
          <Subtitle2 as="h1" className={styles.title}>
            {screen?.title ?? 'Fundsheet'}
          </Subtitle2>
          <Button appearance="subtle" icon={<HomeRegular />} aria-label="Home" onClick={() => setTrail([])} />
          <Button
            appearance="subtle"
            icon={<SignOutRegular />}
            aria-label="Sign out"
            onClick={() => void client.signOut()}
          />
        </header>
        <main className={styles.body}>
          <Suspense fallback={<Spinner size="small" label="Loading" />}>
            {screen && here ? <screen.component key={JSON.stringify(here)} params={here.params} /> : <Home />}
          </Suspense>
        </main>
      </div>
    </NavigationContext>
  );
}
