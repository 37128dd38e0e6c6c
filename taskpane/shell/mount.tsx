import {
  FluentProvider,
  teamsHighContrastTheme,
  webDarkTheme,
  webLightTheme,
} from '@fluentui/react-components';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useSyncExternalStore, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { Guard } from '../parts/guard';
import type { Visit } from './frame';
import { Gate } from './gate';
import { PaneContext, type Pane } from './pane-context';
import type { ScreenParams } from './screen';
import { Themes, ThemesContext, type ThemeName } from './themes';
import { Watched } from './watched';

const FLUENT_THEMES = { light: webLightTheme, dark: webDarkTheme, contrast: teamsHighContrastTheme };

/** What a host may ask of the pane. */
export interface PaneHandle {
  /** Opens a screen, or `home`. Asked before sign-in, it opens after. */
  readonly open: (screen: string, params?: ScreenParams) => void;
  /** The host's own theme. The user's choice in the pane comes before it. */
  readonly setTheme: (theme: ThemeName | undefined) => void;
  readonly theme: () => ThemeName;
  readonly onTheme: (listener: () => void) => () => void;
}

function Themed({ themes, children }: { readonly themes: Themes; readonly children: ReactNode }) {
  const name = useSyncExternalStore(themes.inForce.subscribe, themes.inForce.get);
  return (
    <ThemesContext value={themes}>
      <FluentProvider
        theme={FLUENT_THEMES[name]}
        style={{ height: '100%', colorScheme: name === 'light' ? 'light' : 'dark' }}
      >
        {children}
      </FluentProvider>
    </ThemesContext>
  );
}

/** Shows the pane in an element that has a height. */
export function mountPane(element: HTMLElement, pane: Pane): PaneHandle {
  const queries = new QueryClient({
    defaultOptions: {
      queries: { retry: false, networkMode: 'always', gcTime: 0 },
      mutations: { networkMode: 'always' },
    },
  });
  const themes = new Themes(pane.client.remembered);
  const asked = new Watched<Visit | undefined>(undefined);
  const open: PaneHandle['open'] = (id, params = {}) => asked.set({ id, params });

  createRoot(element).render(
    <PaneContext value={pane}>
      <QueryClientProvider client={queries}>
        <Themed themes={themes}>
          <Guard>
            <Gate asked={asked} />
          </Guard>
        </Themed>
      </QueryClientProvider>
    </PaneContext>,
  );
  return { open, setTheme: themes.ofHost.set, theme: themes.inForce.get, onTheme: themes.inForce.subscribe };
}
