// What the buttons of manifest.xml and the keys of shortcuts.json do.
import type { Formulas } from '../../../src/client/formulas/formula';

type ScreenListener = (screen: string) => void;

export function registerRibbon(formulas: Promise<Formulas>) {
  let listener: ScreenListener | undefined;
  // A screen asked for before sign-in opens after it.
  let waiting: string | undefined;

  const open = (screen: string) => () => {
    if (listener) listener(screen);
    else waiting = screen;
    return Office.addin.showAsTaskpane();
  };
  const actions: Record<string, () => Promise<void>> = {
    showPane: () => Office.addin.showAsTaskpane(),
    newBatch: open('new-batch'),
    checkBatch: open('keying'),
    buildFormula: open('formula'),
    openReports: open('reports'),
    refreshFormulas: async () => (await formulas).refresh(),
  };
  for (const [id, action] of Object.entries(actions)) {
    // Excel holds back the next button until this one has completed. A shortcut passes no event.
    Office.actions.associate(id, (event?: Partial<Office.AddinCommands.Event>) =>
      action().finally(() => event?.completed?.()),
    );
  }

  return {
    onScreenAsked: (next: ScreenListener) => {
      listener = next;
      if (waiting) next(waiting);
      waiting = undefined;
      return () => {
        if (listener === next) listener = undefined;
      };
    },
  };
}
