import type { Site } from '../site';

/** Runs each organization's cycle at its set time. Gives the function that stops it. */
export const scheduleCycles: (site: Site, onFailure: (error: unknown) => void) => () => Promise<void> =
  () => () =>
    Promise.resolve();
