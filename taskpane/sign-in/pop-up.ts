import { PROVIDER_CHANNEL } from '../../src/api/sign-in';

/**
 * Opens the provider's pages in a pop-up, and gives its answer. A provider may cut the link between the two
 * windows, so the answer comes by a channel, and a pop-up that looks closed may still be open: the user cancels.
 */
export function openPopUp(url: string, signal: AbortSignal): Promise<string> {
  const state = new URL(url).searchParams.get('state');
  return new Promise((resolve, reject) => {
    const popUp = window.open(url, PROVIDER_CHANNEL, 'popup,width=520,height=680');
    if (!popUp)
      return reject(
        new Error('The browser blocked the sign-in window. Allow pop-ups for this site, then try again.'),
      );
    const channel = new BroadcastChannel(PROVIDER_CHANNEL);
    channel.onmessage = ({ data }: MessageEvent<string>) => {
      if (new URLSearchParams(data).get('state') !== state) return;
      channel.close();
      resolve(data);
    };
    signal.addEventListener('abort', () => {
      channel.close();
      popUp.close();
      reject(new Error('The sign-in was cancelled.'));
    });
  });
}
