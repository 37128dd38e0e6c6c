// The theme in force: the user's choice, else the host's, else the system's.
import { createContext } from 'react';
import type { Remembered } from '../../src/client/remembered';
import { Watched } from './watched';

export const THEME_TITLES = { light: 'Light', dark: 'Dark', contrast: 'High contrast' } as const;

export type ThemeName = keyof typeof THEME_TITLES;

export class Themes {
  readonly chosen: Watched<ThemeName | undefined>;
  readonly ofHost = new Watched<ThemeName | undefined>(undefined);
  readonly inForce = new Watched<ThemeName>('light');

  constructor(remembered: Remembered) {
    const stored = remembered.get<ThemeName>('theme');
    this.chosen = new Watched(stored && stored in THEME_TITLES ? stored : undefined);
    const dark = matchMedia('(prefers-color-scheme: dark)');
    const contrast = matchMedia('(prefers-contrast: more)');
    const settle = () =>
      this.inForce.set(
        this.chosen.get() ??
          (contrast.matches ? 'contrast' : (this.ofHost.get() ?? (dark.matches ? 'dark' : 'light'))),
      );
    for (const query of [dark, contrast]) query.addEventListener('change', settle);
    this.ofHost.subscribe(settle);
    this.chosen.subscribe(() => {
      remembered.set('theme', this.chosen.get());
      settle();
    });
    settle();
  }
}

export const ThemesContext = createContext<Themes | undefined>(undefined);
