import { createContext, useContext, type ComponentType } from 'react';
import type { Role } from '../../src/api/roles';

export type ScreenParams = Readonly<Record<string, string>>;

export interface ScreenProps {
  readonly params: ScreenParams;
}

export const SCREEN_GROUPS = ['Enter', 'Review', 'Look up', 'Pay', 'Collect', 'Close', 'Administer'] as const;

export interface Screen {
  readonly id: string;
  readonly title: string;
  /** Where the menu lists it. One without a group is reached from other screens, with parameters. */
  readonly group?: (typeof SCREEN_GROUPS)[number];
  readonly description: string;
  readonly role: Role;
  /** The state systems' command codes that lead here, each with the parameters that it means. */
  readonly commands?: Readonly<Record<string, ScreenParams>>;
  /** From `lazy(() => import(...))`, so that the first load stays small. */
  readonly component: ComponentType<ScreenProps>;
}

export interface Navigation {
  readonly go: (screen: string, params?: ScreenParams) => void;
  /** Takes the present screen's place, so that Back skips it. */
  readonly replace: (screen: string, params?: ScreenParams) => void;
  readonly back: () => void;
}

export const NavigationContext = createContext<Navigation | undefined>(undefined);

export function useNavigation(): Navigation {
  const navigation = useContext(NavigationContext);
  if (!navigation) throw new Error('This component must be inside a screen.');
  return navigation;
}
