import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import { issueToken } from '../../../server/users/tokens';
import { addUser } from '../../../server/users/users';
import { Client } from '../../../src/client/client';
import { FORMULA_DEFINITIONS, signatureOf } from '../../../src/client/formulas/definitions';
import { FORMULA_NAMES } from '../../../src/client/formulas/formula';
import { createFormulas } from '../../../src/client/formulas/formulas';
import { openBooks } from '../../support/books';
import { serve } from '../../support/server';

const claim = (amount, more = {}) => ({
  tc: '231',
  pca: '10100',
  object: '201',
  vendor: '1',
  amount,
  ...more,
});

let books, client, formulas, sent;
const shown = (answer) => answer.cells ?? `${answer.error} ${answer.message}`;
const ask = async (name, ...args) => shown(await formulas.evaluate(name, args));
const figureRequests = () =>
  sent.mock.calls.filter(([url]) => String(url).endsWith('/figures')).map(([, { body }]) => JSON.parse(body));

beforeAll(async () => {
  books = await openBooks();
  await books.post([
    { tc: '010', appropriation: '001', amount: '10000' },
    { tc: '010', appropriation: '044', amount: '500' },
    claim('4000', { tc: '211', doc: 'PO1' }),
    claim('0.10', { invoice: '00123' }),
    claim('0.20', { pca: '10200' }),
    claim('7', { pca: '20100' }),
  ]);
  await books.write((context) => addUser(context, { name: 'analyst', roles: ['view'] }));
  client = new Client({ origin: (await serve(books.site)).origin });
  formulas = createFormulas(client);
  await client.started;
  await client.signInAs(await issueToken(books.site, 'analyst'));
  // From here on the tests say when to sync.
  await client.catchUp();
  client.stop();
});

beforeEach(() => {
  sent = jest.spyOn(globalThis, 'fetch');
  formulas.refresh();
});
afterEach(() => sent.mockRestore());

test.each([
  ['BALANCE', [9000], 7.3],
  ['BALANCE', [[[9000]], [[0]], null, null], 7.3],
  ['BALANCE', ['9000', 2026, 'Fund', 1], 0.3],
  ['BALANCE', ['9000', 'fund', 44], 7],
  ['BALANCE', ['9000', '', 'pca', [[10100], [0], [''], [null], [20100]]], 7.1],
  ['ACTIVITY', ['9000', 'pm'], 0],
  ['BUDGET', [[[1, 44]]], 10500],
  ['SPENT', [1, null, 'pending', false], 0.3],
  ['ENCUMBERED', [1], 4000],
  ['AVAILABLE', [1, 0], 5999.7],
  ['CASH', [44], -7],
  ['DOCUMENT', ['po1', 0], 4000],
  ['DOCUMENT', ['PO1-00', 'fund'], '0001'],
  ['TITLE', ['fund', 1], 'General Fund'],
  ['TITLE', ['Vendor', 2], 'County Print Shop'],
  ['LOOKUP', ['pca', 20100, 'Appropriation'], '044'],
])('%s of %j is %j', async (name, args, expected) => {
  expect(await ask(name, ...args)).toEqual([[expected]]);
});

test.each([0, null, '', [[0]], [['', null]]].map((blank) => [blank]))(
  'a blank cell that arrives as %j is no code',
  async (blank) => {
    expect(await ask('BALANCE', blank)).toBe('#VALUE! The account is blank.');
    expect(await ask('BALANCE', 9000, null, 'fund', blank)).toBe('#VALUE! The fund is blank.');
    expect(await ask('TITLE', 'fund', blank)).toBe('#VALUE! The code is blank.');
    expect(await ask('DOCUMENT', blank)).toBe('#VALUE! The document is blank.');
  },
);

test.each([
  ['BALANCE', [9000, 46082], /^#VALUE! The period is a date \(2026-03-01\)\. If you typed 2026\/03/],
  ['BALANCE', [9000, 2026 / 3], /^#VALUE! The period is the number 675\.33\. Write it in quotes/],
  ['BALANCE', [9000, 'CM', 'fund'], /^#VALUE! The name "fund" has no value/],
  ['BALANCE', [9000, 'CM', 0, 44], /^#VALUE! The value 44 has no name/],
  ['BALANCE', [9000, 'CM', 'fund', 1, 'FUND', 44], /^#VALUE! "fund" is given twice/],
  ['CASH', [1, 'CM', 'pca'], /^#VALUE! CASH takes no more than 2/],
  ['PROJECT', ['NONE'], /^#N\/A Project NONE/],
  ['TITLE', ['fnud', 1], /^#VALUE! "fnud" is not a table\. Did you mean fund/],
  ['TITLE', ['pca', 10101], /^#N\/A 10101 is not in the pca table\. Did you mean 10100/],
  ['LOOKUP', ['pca', 10100, 'colour'], /^#VALUE! "colour" is not a column of pca/],
  ['TITLE', ['fund', [[1], [44]]], /^#VALUE! Give one code/],
  ['LIST', ['project'], /^#N\/A The project table has no code/],
  ['LINES', [9001], /^#N\/A Account 9001/],
  ['REPORT', ['Z99'], /^#(N\/A|VALUE!) .*Z99/],
  ['CHECK', [[['tc', 'amount']], [[231]]], /^#VALUE! CHECK needs one cell under each heading/],
])('%s of %j says why it has no answer', async (name, args, message) => {
  expect(await ask(name, ...args)).toMatch(message);
});

test('spills are rectangles, with codes as text and amounts as numbers', async () => {
  expect(await ask('LIST', 'pca', '10*')).toEqual([
    ['10100', 'Monitoring'],
    ['10200', 'Permits'],
  ]);

  const [headings, ...lines] = await ask('LINES', 9000, null, 'fund', 1);
  expect(lines.map((line) => line.length)).toEqual([headings.length, headings.length]);
  expect(
    lines.map((line) => ['amount', 'invoice', 'fund'].map((name) => line[headings.indexOf(name)])),
  ).toEqual([
    [0.1, '00123', '0001'],
    [0.2, '', '0001'],
  ]);
  expect((await ask('REPORT', 'G01', null, 'fund', 44)).slice(0, 2)).toEqual([
    ['fund', 'account', 'title', 'opening', 'debits', 'credits', 'closing'],
    ['0044', '3021', 'Claims in Process', 0, 0, 7, -7],
  ]);
});

test('CHECK edits a line with no call to the server', async () => {
  const headings = [['Status', 'TC', 'FFY', 'PCA', 'object', 'vendor', 'project', 'amount']];
  expect(await ask('CHECK', headings, [['', 231, 26, 10100, 201, 1, 0, 12.5]])).toEqual([['OK']]);
  expect(await ask('CHECK', headings, [['', 231, 26, 10199, 201, 1, 0, 12.5]])).toEqual([
    [expect.stringMatching(/^pca: E65 .*10199/)],
  ]);
  expect(await ask('CHECK', headings, [[0, 0, 0, 0, 0, 0, 0, 0]])).toEqual([['']]);
  expect(sent).not.toHaveBeenCalled();
});

test('calls made together go in one request, each distinct one once', async () => {
  expect(formulas.known('BUDGET', [1])).toBeUndefined();
  await Promise.all([ask('BUDGET', 1), ask('BUDGET', 1), ask('SPENT', 1), ask('DOCUMENT', 'PO1')]);
  await ask('SPENT', 1);
  expect(figureRequests().map(({ queries }) => queries.length)).toEqual([3]);
  expect(formulas.known('BUDGET', [1])).toEqual({ cells: [[10000]] });
});

test('above 50,000 the calls are split, and keep to one position', async () => {
  const answers = await Promise.all(
    Array.from({ length: 50_001 }, (_, place) => ask('DOCUMENT', `PO${place + 1}`)),
  );
  expect(figureRequests().map(({ queries, position }) => [queries.length, position])).toEqual([
    [50_000, undefined],
    [1, 6],
  ]);
  expect([answers[0], answers.at(-1)]).toEqual([
    [[4000]],
    '#N/A Document PO50001 is not in the document file.',
  ]);
});

test('a refresh sees one moment, and a posting starts another', async () => {
  const refreshed = jest.fn();
  const stop = formulas.onRefresh(refreshed);
  expect(await ask('SPENT', 1)).toEqual([[0.3]]);
  await client.sync();
  await books.post([{ tc: '232', ref_doc: 'PO1', amount: '1500' }]);
  const figures = async () => [
    await ask('ENCUMBERED', 1),
    await ask('DOCUMENT', 'PO1'),
    (await ask('LINES', 9000)).length,
    formulas.asOf().position,
  ];
  expect(await figures()).toEqual([[[4000]], [[4000]], 4, 6]);
  expect(refreshed).not.toHaveBeenCalled();
  await client.sync();
  expect(await figures()).toEqual([[[2500]], [[2500]], 5, 7]);
  expect(refreshed).toHaveBeenCalledTimes(1);
  stop();
});

test('a figure that counts released batches follows a release', async () => {
  expect(await ask('SPENT', 44, null, 'pending', true)).toEqual([[7]]);
  await books.post([claim('3', { pca: '20100' })], { edit_mode: '1' });
  await client.sync();
  expect([await ask('SPENT', 44, null, 'pending', true), await ask('SPENT', 44)]).toEqual([[[10]], [[7]]]);
});

test('offline, no old figure passes for current, and the figures return with the server', async () => {
  expect(await ask('BUDGET', 1)).toEqual([[10000]]);
  sent.mockRejectedValue(new TypeError('fetch failed'));
  expect(await ask('BUDGET', 44)).toMatch(/^#N\/A Offline/);
  expect([formulas.known('BUDGET', [1]), formulas.asOf()]).toEqual([undefined, undefined]);
  for (const name of ['BUDGET', 'LINES', 'REPORT']) expect(await ask(name, 1)).toMatch(/^#N\/A Offline/);
  expect(await ask('TITLE', 'fund', 1)).toEqual([['General Fund']]);
  sent.mockRestore();
  await client.sync();
  expect(await ask('BUDGET', 1)).toEqual([[10000]]);
});

test('signing out settles a call that was on its way, and every formula says so', async () => {
  const onItsWay = ask('BUDGET', 1);
  await client.signOut();
  for (const answer of await Promise.all([onItsWay, ...FORMULA_NAMES.map((name) => ask(name, 1))]))
    expect(answer).toMatch(/^#N\/A Signed out/);
});

test('the manual lists every formula as it is defined', () => {
  const listed = readFileSync('docs/formulas.md', 'utf8')
    .split('\n')
    .filter((line) => line.startsWith('| `FUND.'))
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  expect(listed).toEqual(
    FORMULA_DEFINITIONS.map((definition) => [
      `\`${signatureOf(definition)}\``,
      definition.help,
      `\`${definition.example}\``,
    ]),
  );
  expect(FORMULA_DEFINITIONS.map(({ name }) => name)).toEqual([...FORMULA_NAMES]);
});
