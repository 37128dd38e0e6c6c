// The manifest, checked with no network: all that it names must exist in the built add-in.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { get } from 'node:https';
import { join } from 'node:path';
import { openExcel } from '../../browser/hosts/excel';
import { openBooks } from '../../support/books';
import { eventually, WEB_ROOT } from '../../support/browser';
import { scratchFolder } from '../../support/databases';
import { serve } from '../../support/server';

const MANIFEST = readFileSync('manifest.xml', 'utf8');
const ORIGIN = 'https://localhost:3443';

let host, origin, elements;
const named = (name) => elements.filter(({ tag }) => tag === name);
const resource = (id) => elements.find((element) => element.id === id && element.DefaultValue);
const fetched = (url) => fetch(url.replace(ORIGIN, origin));
const addresses = (xml) => [...xml.matchAll(/(?:DefaultValue|Url)="(http[^"]+)"/g)].map(([, url]) => url);

beforeAll(async () => {
  const { site } = await openBooks();
  ({ origin } = await serve(site, { webRoot: WEB_ROOT }));
  host = await openExcel(origin);
  elements = await host.page.evaluate(
    (xml) =>
      [...new DOMParser().parseFromString(xml, 'text/xml').querySelectorAll('*')].map((element) => ({
        ...Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
        tag: element.localName,
        parent: element.parentElement?.localName,
        first: element.firstElementChild?.localName,
        text: element.textContent.trim(),
      })),
    MANIFEST,
  );
});

test('it is well formed, and one long-lived page serves the pane, the buttons and the functions', () => {
  expect(named('parsererror')).toEqual([]);
  expect(named('Set').map(({ Name, MinVersion }) => `${Name} ${MinVersion}`)).toEqual([
    'ExcelApi 1.12',
    'SharedRuntime 1.1',
  ]);
  expect(named('Permissions')[0].text).toBe('ReadWriteDocument');
  expect(named('Host').at(-1).first).toBe('Runtimes');
  const [{ resid, lifetime }] = named('Runtime');
  const pages = elements.filter(
    ({ tag, parent }) => tag === 'FunctionFile' || /^(Page|Action)SourceLocation$/.test(parent + tag),
  );
  expect([lifetime, ...pages.map((page) => page.resid)]).toEqual(['long', resid, resid, resid]);
  expect(named('TaskpaneId')).toEqual([]);
  expect(resource(named('Namespace')[0].resid).DefaultValue).toBe('FUND');
});

test('each resource ID is defined once, is used, and is of the kind that its place needs', () => {
  const kindFor = ({ tag }) =>
    ({ Image: 'Images', Description: 'LongStrings' })[tag] ??
    (/Label|Title|Namespace/.test(tag) ? 'ShortStrings' : 'Urls');
  const used = new Set(
    elements.filter(({ resid }) => resid).map((element) => `${kindFor(element)} ${element.resid}`),
  );
  const defined = elements.filter(({ id, DefaultValue }) => id && DefaultValue);
  expect(defined.map(({ parent, id }) => `${parent} ${id}`).sort()).toEqual([...used].sort());
  expect(defined.filter(({ id }) => id.length > 32)).toEqual([]);
});

test('each address is served, and each icon is a PNG of its stated size', async () => {
  // The support page is the workbench, which has tests of its own.
  for (const url of addresses(MANIFEST).filter((address) => address !== `${ORIGIN}/`)) {
    expect(url.startsWith(`${ORIGIN}/`)).toBe(true);
    expect([url, (await fetched(url)).status]).toEqual([url, 200]);
  }
  const icons = [
    ...named('Image').flatMap(({ resid, size }) =>
      resid ? [[resource(resid).DefaultValue, Number(size)]] : [],
    ),
    [named('IconUrl')[0].DefaultValue, 32],
    [named('HighResolutionIconUrl')[0].DefaultValue, 64],
  ];
  for (const [url, size] of icons) {
    const png = Buffer.from(await (await fetched(url)).arrayBuffer());
    expect([url, png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      url,
      'PNG',
      size,
      size,
    ]);
  }
});

test('Excel on the web may frame the pane, and read the metadata from its own origin', async () => {
  const { headers } = await fetched(resource('Page').DefaultValue);
  expect(headers.get('x-frame-options')).toBeNull();
  for (const url of [resource('Metadata').DefaultValue, named('ExtendedOverrides')[0].Url])
    expect((await fetched(url)).headers.get('access-control-allow-origin')).toBe('*');
});

test('each button and shortcut runs and completes', async () => {
  const { actions, shortcuts } = await (await fetched(named('ExtendedOverrides')[0].Url)).json();
  expect(shortcuts.map(({ action }) => action)).toEqual(actions.map(({ id }) => id));
  for (const name of [...named('FunctionName').map(({ text }) => text), ...actions.map(({ id }) => id)]) {
    host.standIn.paneShown = false;
    await host.pressRibbon(name);
    expect([name, host.standIn.paneShown]).toEqual([name, name !== 'refreshFormulas']);
  }
  await expect(host.pressRibbon('missing')).rejects.toThrow('no command');
  expect(host.page.faults).toEqual([]);
});

test('the add-in holds none of the workbench’s grid', () => {
  const folder = join(WEB_ROOT, 'excel');
  const scripts = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'));
  expect(scripts).toContain('fundsheet.js');
  expect(scripts.filter((name) => /univer(?!s)/i.test(readFileSync(join(folder, name), 'utf8')))).toEqual([]);
});

describe('fundsheet manifest', () => {
  const manifestFor = (url) =>
    spawnSync(process.execPath, ['dist/server/fundsheet.js', 'manifest', '--url', url], { encoding: 'utf8' });

  test('it changes each address and nothing else', () => {
    const { status, stdout } = manifestFor('https://Ledger.example.gov:8443/');
    expect(status).toBe(0);
    expect(stdout).toBe(MANIFEST.replaceAll(ORIGIN, 'https://ledger.example.gov:8443'));
  });

  test.each([
    ['http://ledger.example.gov', /not an HTTPS address/],
    ['https://example.gov/ledger', /root of its host/],
  ])('it refuses %s', (url, cause) => {
    expect(manifestFor(url)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
  });
});

test('npm run excel makes a private key, serves the add-in over HTTPS, and says how to sideload', async () => {
  const home = scratchFolder();
  const script = spawn(process.execPath, ['scripts/excel.js', '--port', '0', '--today', '2026-07-02'], {
    env: { ...process.env, HOME: home, USERPROFILE: home },
  });
  const ended = once(script, 'exit');
  let output = '';
  for (const stream of [script.stdout, script.stderr]) stream.on('data', (text) => (output += text));
  try {
    await eventually(() => output, expect.stringContaining('Upload My Add-in'));
    const file = (name) => join(home, '.office-addin-dev-certs', name);
    const page = `${/serving.* (https:\S+)/.exec(output)[1]}/excel/index.html`;
    const [response] = await once(get(page, { ca: readFileSync(file('ca.crt')), agent: false }), 'response');
    expect(response.resume().statusCode).toBe(200);
    if (process.platform !== 'win32') expect(statSync(file('localhost.key')).mode & 0o777).toBe(0o600);
  } finally {
    script.kill();
    await ended;
  }
});
