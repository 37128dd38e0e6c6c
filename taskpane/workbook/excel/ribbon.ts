// What the buttons of manifest.xml and the keys of shortcuts.json do.
import type { Formulas } from '../../../src/client/formulas/formula';
import type { PaneHandle } from '../../shell/mount';

export function registerRibbon(started: Promise<{ formulas: Formulas; handle: PaneHandle }>): void {
  const open =
    (...screen: Parameters<PaneHandle['open']>) =>
    async () => {
      (await started).handle.open(...screen);
      await Office.addin.showAsTaskpane();
    };
  const actions: Record<string, () => Promise<void>> = {
    showPane: () => Office.addin.showAsTaskpane(),
    newBatch: open('new-batch'),
    checkBatch: open('keying'),
    openReports: open('reports'),
    drillDown: open('formula', { run: 'drill' }),
    refreshFormulas: async () => (await started).formulas.refresh(),
  };
  for (const [id, action] of Object.entries(actions)) {
    // Excel holds back the next button until this one has completed. A shortcut passes no event.
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- A shortcut is over when its promise settles.
    Office.actions.associate(id, (event?: Partial<Office.AddinCommands.Event>) =>
      action().finally(() => event?.completed?.()),
    );
  }
}
