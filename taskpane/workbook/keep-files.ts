/** Has the browser keep the page's own files, so that it opens while the server is down. */
export function keepFilesForOffline(): void {
  // Some hosts have no service workers, or forbid them. There the page works offline until it is closed.
  if ('serviceWorker' in navigator) navigator.serviceWorker.register('offline.js').catch(() => undefined);
}
