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

/** How long a step may wait. A shorter time gets failures sooner while a test is being written. */
const PATIENCE = Number(process.env.FUNDSHEET_TEST_PATIENCE ?? 60_000);

export const WEB_ROOT = join(process.cwd(), 'dist', 'web');

const ARGUMENTS = [
  '--disable-gpu',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  // A test's page is gone before optimizing its code pays. A benchmark's is not.
  ...(process.env.JEST_WORKER_ID
    ? ['--js-flags=--no-turbofan --no-maglev --single-threaded-gc --min-semi-space-size=32']
    : []),
];

/** The packaged Chromium comes first where it runs. It has no browser window to keep up, and so costs a quarter less. */
async function launch() {
  const start = (executablePath) => chromium.launch({ executablePath, args: ARGUMENTS });
  if (process.env.FUNDSHEET_BROWSER) return start(process.env.FUNDSHEET_BROWSER);
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const installed = [...onPath, ...ELSEWHERE].find(existsSync);
  if (installed && `${process.platform} ${process.arch}` !== 'linux x64') return start(installed);
  try {
    return await start(await (await import('@sparticuz/chromium')).default.executablePath());
  } catch (error) {
    if (!installed) throw error;
    return start(installed);
  }
}

let launched;

/**
 * A page with storage of its own. `page.faults` collects uncaught errors and requests that left loopback.
 * Service workers are blocked unless asked for, since what they fetch passes by a page's routes.
 */
export async function newPage(viewport = { width: 1280, height: 800 }, { serviceWorkers = 'block' } = {}) {
  launched ??= launch().then((browser) => {
    atTheEnd(() => browser.close());
    return browser;
  });
  const context = await (
    await launched
  ).newContext({ viewport, locale: 'en-US', reducedMotion: 'reduce', serviceWorkers });
  context.setDefaultTimeout(PATIENCE);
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

/** Empties the browser's storage for the page's site. */
export const forgetEverything = (page) =>
  page.evaluate(async () => {
    localStorage.clear();
    for (const { name } of await indexedDB.databases()) indexedDB.deleteDatabase(name);
  });

/** Saves a picture when `FUNDSHEET_SCREENSHOTS` names a folder. */
export async function screenshot(page, name) {
  const folder = process.env.FUNDSHEET_SCREENSHOTS;
  if (!folder) return;
  mkdirSync(folder, { recursive: true });
  await page.screenshot({ path: join(folder, `${name}.png`) });
}

/** Waits until `read` gives the expected value. */
export async function eventually(read, expected, milliseconds = PATIENCE) {
  for (
    const deadline = Date.now() + milliseconds;
    ;
    await new Promise((resolve) => setTimeout(resolve, 50))
  ) {
    try {
      return expect(await read()).toEqual(expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
