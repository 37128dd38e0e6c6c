const LONGEST_STRETCH_MILLISECONDS = 30;

/** Gives a function to await between steps of long work. It lets the page answer, and throws once cancelled. */
export function breaths(signal?: AbortSignal): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since > LONGEST_STRETCH_MILLISECONDS) {
      await new Promise((resolve) => setTimeout(resolve));
      since = performance.now();
    }
    signal?.throwIfAborted();
  };
}
