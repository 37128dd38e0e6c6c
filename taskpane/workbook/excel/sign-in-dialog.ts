/** Opens a page of our own origin in the Office dialog, and gives the first message that such a page sends back. */
export function openSignInDialog(url: string, signal: AbortSignal): Promise<string> {
  return new Promise((resolve, reject) => {
    Office.context.ui.displayDialogAsync(
      url,
      { width: 30, height: 60 },
      ({ status, value: dialog, error }) => {
        if (status !== Office.AsyncResultStatus.Succeeded)
          return reject(new Error(`Excel could not open the sign-in window: ${error.message}`));
        const close = () => {
          signal.removeEventListener('abort', cancel);
          dialog.close();
        };
        const cancel = () => {
          close();
          reject(new Error('The sign-in was cancelled.'));
        };
        if (signal.aborted) return cancel();
        signal.addEventListener('abort', cancel);
        dialog.addEventHandler(Office.EventType.DialogMessageReceived, (event) => {
          if (!('message' in event) || (event.origin && event.origin !== location.origin)) return;
          close();
          resolve(event.message);
        });
        dialog.addEventHandler(Office.EventType.DialogEventReceived, () => {
          signal.removeEventListener('abort', cancel);
          reject(new Error('The sign-in window was closed.'));
        });
      },
    );
  });
}
