// Fetches the code of what must work offline, while the server can still give it.
import { useEffect } from 'react';
import { useClientState } from './pane-context';

/** Long enough to let the first screen and the first formulas go ahead. */
const DELAY_MILLISECONDS = 500;

const NEEDED_OFFLINE = [
  () => import('../../src/client/formulas/check-formula'),
  () => import('../formulas/formula-screen'),
  () => import('../keying/keying'),
  () => import('../keying/new-batch'),
  () => import('../keying/open-sessions'),
  () => import('../keying/own-sheet'),
  () => import('../keying/tag-form'),
];

export function usePreloading(): void {
  const { online } = useClientState();
  useEffect(() => {
    if (!online) return undefined;
    // A part that fails to load here says so when it is opened.
    const timer = setTimeout(
      () => void Promise.allSettled(NEEDED_OFFLINE.map((load) => load())),
      DELAY_MILLISECONDS,
    );
    return () => clearTimeout(timer);
  }, [online]);
}
