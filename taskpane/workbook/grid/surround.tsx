// What the workbench puts around the grid, in the pane's theme.
import { FluentProvider, webDarkTheme, webLightTheme } from '@fluentui/react-components';
import { useEffect, useSyncExternalStore, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { PaneHandle } from '../../shell/mount';
import { CellMessage } from './cell-message';
import type { FundFormulas } from './fund-formulas';
import type { Grid } from './grid';

interface Props {
  readonly grid: Grid;
  readonly formulas: FundFormulas;
  readonly pane: PaneHandle;
  /** Where a cell's message goes. */
  readonly foot: HTMLElement;
  readonly children: ReactNode;
}

export function Surround({ grid, formulas, pane, foot, children }: Props) {
  // Univer has no theme of high contrast, and its dark one is the nearest.
  const dark = useSyncExternalStore(pane.onTheme, pane.theme) !== 'light';
  useEffect(() => grid.api.toggleDarkMode(dark), [grid, dark]);
  return (
    <FluentProvider theme={dark ? webDarkTheme : webLightTheme}>
      {children}
      {createPortal(
        <FluentProvider style={{ background: 'none' }}>
          <CellMessage grid={grid} formulas={formulas} />
        </FluentProvider>,
        foot,
      )}
    </FluentProvider>
  );
}
