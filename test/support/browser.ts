// A real Chromium that can reach only loopback.
import { existsSync, mkdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { atTheEnd } from './databases';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'microsoft-edge'];
const ELSEWHERE = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

export const WEB_ROOT = join(process.cwd(), 'dist', 'web');

async function browserPath() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const installed = [process.env.FUNDSHEET_BROWSER ?? '', ...onPath, ...ELSEWHERE].find(existsSync);
  return installed ?? (await import('@sparticuz/chromium')).default.executablePath();
}

let launched;

/** A page with storage of its own. `page.faults` collects uncaught errors and requests that left loopback. */
export async function newPage(viewport = { width: 1280, height: 800 }) {
  launched ??= browserPath().then(async (executablePath) => {
    const browser = await chromium.launch({
      executablePath,
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      ],
    });
    atTheEnd(() => browser.close());
    return browser;
  });
  const context = await (await launched).newContext({ viewport, locale: 'en-US', reducedMotion: 'reduce' });
  context.setDefaultTimeout(60_000);
  const faults = [];
  await context.route(
    (url) => url.protocol.startsWith('http') && !['127.0.0.1', 'localhost'].includes(url.hostname),
    (route) => {
      faults.push(`Left loopback: ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on('pageerror', (error) => faults.push(error.stack));
  return Object.assign(page, { faults });
}

/** Saves a picture when `FUNDSHEET_SCREENSHOTS` names a folder. */
export async function screenshot(page, name) {
  const folder = process.env.FUNDSHEET_SCREENSHOTS;
  if (!folder) return;
  mkdirSync(folder, { recursive: true });
  await page.screenshot({ path: join(folder, `${name}.png`) });
}

/** Waits until `read` gives the expected value. */
export async function eventually(read, expected, milliseconds = 60_000) {
  for (
    const deadline = Date.now() + milliseconds;
    ;
    await new Promise((resolve) => setTimeout(resolve, 100))
  ) {
    try {
      return expect(await read()).toEqual(expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
