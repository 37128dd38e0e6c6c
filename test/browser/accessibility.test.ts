// axe on every screen, in the Excel host's 320 px pane, with the demo's books.
import axe from 'axe-core';
import { submitBatch } from '../../server/batches/submit';
import { openDemo } from '../../server/demo/open-demo';
import { OPERATOR } from '../../server/site';
import { bookNamed } from '../../src/books/books';
import { OTHER_WORDS } from '../../taskpane/home/other-words';
import { SCREENS } from '../../taskpane/shell/all-screens';
import { ORG } from '../support/books';
import { eventually } from '../support/browser';
import { atTheEnd, freshLocation } from '../support/databases';
import { openExcel } from './hosts/excel';
import { signedInPane } from './signed-in-pane';

let host, params;

beforeAll(async () => {
  const clock = { today: () => '2026-12-21', now: () => new Date() };
  const site = await openDemo(await freshLocation(), bookNamed('california'), clock);
  atTheEnd(() => site.close());
  const [{ id }, { doc }] = await site.read({ actor: OPERATOR, org: ORG }, async ({ store: { db } }) => [
    await db.selectFrom('batch').select('id').where('status', '=', 'held').executeTakeFirstOrThrow(),
    await db.selectFrom('document').select('doc').orderBy('liquidations', 'desc').executeTakeFirstOrThrow(),
  ]);
  const check = { tc: '421', year: '2026', fund: '0001', vendor: '1', amount: '25', check: '011-000001' };
  await site.write({ actor: OPERATOR, org: ORG }, (context) =>
    submitBatch(context, { header: {}, lines: [{ row: 2, fields: check }], action: 'release' }),
  );
  params = {
    payment: { number: check.check },
    receivable: { doc: 'AR000010' },
    deposit: { deposit: '1000000230' },
    batch: { id },
    document: { doc },
    tc: { code: '232' },
    finding: { code: 'F01' },
    table: { table: 'vendor' },
    record: { table: 'vendor', key: '0000000001-00' },
    'record-form': { table: 'vendor' },
    'table-sheet': { table: 'vendor' },
    report: { id: 'B04' },
    user: { name: 'accountant' },
  };
  host = await signedInPane(openExcel, site, 'Demo administrator');
  await host.press('Add the sample sheets');
  await eventually(async () => (await host.sheetNames()).length, 3);
  await host.page.evaluate(axe.source);
});

async function open(id) {
  await host.page.evaluate(
    ([screen, given]) => window.fundsheet.handle.open(screen, given),
    [id, params[id]],
  );
  const title = SCREENS.find((screen) => screen.id === id)?.title ?? 'Fundsheet';
  await host.pane.getByRole('heading', { level: 1, name: title, exact: true }).waitFor();
}

/** Serious and critical violations, a screen wider than the pane, and a screen that failed. */
async function faults(picture) {
  const busy = () =>
    host.page.evaluate(async () => {
      await new Promise((resolve) => setTimeout(resolve, 150));
      return document.querySelectorAll('.fui-Spinner').length + document.getAnimations().length;
    });
  await eventually(busy, 0);
  await host.look(`screen-${picture}`);
  return host.page.evaluate(async () => {
    const main = document.querySelector('main');
    const { violations } = await window.axe.run(document, { resultTypes: ['violations'] });
    return [
      ...violations
        .filter(({ impact }) => impact === 'serious' || impact === 'critical')
        .flatMap(({ id, nodes }) =>
          nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
        ),
      ...(main.scrollWidth > main.clientWidth ? ['wider than the pane'] : []),
      ...(main.innerText.includes('This part of the pane') ? [main.innerText] : []),
    ];
  });
}

test.each(['home', ...SCREENS.map(({ id }) => id)])('%s', async (id) => {
  await open(id);
  expect(await faults(id)).toEqual([]);
});

test('the home screen lists the work that the demo leaves at each desk', async () => {
  await open('home');
  await host.sees('Fiscal year 2025 is still open');
  const rows = host.pane.getByRole('region', { name: 'Needs attention' }).getByRole('button');
  expect(await rows.allTextContents()).toEqual(
    expect.arrayContaining([
      '2 checks to print269.00', // 180 + 55 + 34
      '1 direct deposit to send238.16',
      '1 receipt to identify459.00',
      'November 2026 is still open',
    ]),
  );
  await host.press(/^2 checks to print/);
  await host.sees('First check number');
});

test('search results', async () => {
  await host.find('air');
  await host.sees('10100 Air monitoring');
  expect(await faults('search')).toEqual([]);
});

test('search finds a payment, and a screen that is in no menu', async () => {
  expect(Object.keys(OTHER_WORDS).filter((id) => !SCREENS.some((screen) => screen.id === id))).toEqual([]);
  await host.find('147247');
  await host.press(/^011-147247 Statewide Travel Desk/);
  await host.sees('CONFERENCE');
  await host.find('nacha');
  await host.press(/^Direct deposit/);
  await host.sees('238.16');
  await host.find('bank rec');
  await host.searchBox.press('Enter');
  await host.sees('Balance at the bank');
});

test.each([
  ['dark', 'rgb(41, 41, 41)'],
  ['contrast', 'rgb(0, 0, 0)'],
])('the %s theme', async (theme, background) => {
  await open('account');
  await host.pane.getByLabel('Theme', { exact: true }).selectOption(theme);
  const provider = host.pane.locator('.fui-FluentProvider').first();
  await eventually(
    () => provider.evaluate((element) => getComputedStyle(element).backgroundColor),
    background,
  );
  for (const id of ['home', 'keying', 'batch', 'document', 'formula', 'report']) {
    await open(id);
    expect([id, await faults(`${id}-${theme}`)]).toEqual([id, []]);
  }
});

test('signing in', async () => {
  await host.press('Sign out');
  await host.sees('Try the demo');
  expect([await faults('sign-in'), host.page.faults]).toEqual([[], []]);
});

test('axe itself finds a button with no name', async () => {
  await host.page.evaluate(() => document.querySelector('main').append(document.createElement('button')));
  expect(await faults('planted')).toContainEqual(expect.stringMatching(/^button-name/));
});
