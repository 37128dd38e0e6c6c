import { applyBankChange } from '../../../server/tables/bank-account';
import { sealedSecrets } from '../../../server/tables/table-store';
import { findUpload } from '../../../server/tables/uploads';
import { settingsApi, tableApi } from '../../../src/api/tables';
import { openBooks, places } from '../../support/books';
import { onBothDatabases } from '../../support/databases';
import { serve } from '../../support/server';
import { ADDRESS, rowsOf, upkeep } from './support';

onBothDatabases('tables over HTTP', (database) => {
  let books, tables, server, ann, bob;
  beforeAll(async () => {
    books = await openBooks({ database });
    tables = upkeep(books);
    server = await serve(books.site);
    [ann, bob] = [
      await server.signedIn('ann', ['tables']),
      await server.signedIn('bob', ['tables', 'close']),
    ];
  });
  const refusal = (call) =>
    call.then(
      () => 'accepted',
      (error) => error,
    );
  const send = (who, table, records, more = {}, key?) =>
    who.call(tableApi.change, { params: { table }, body: { rows: rowsOf(records), ...more }, key });
  const pull = (table, query = {}) => ann.call(tableApi.list, { params: { table }, query });
  const secretsOf = async (key) =>
    Object.values((await books.read((context) => sealedSecrets(context, 'vendor', [key]))).get(key)).map(
      (sealed) => books.site.secrets.open(sealed),
    );

  test('the second of two people is told who changed what', async () => {
    const { version } = await pull('fund');
    await send(bob, 'fund', [{ code: '44', title: 'Vehicle Account' }], { seenAt: version });
    const refused = await refusal(
      send(ann, 'fund', [{ code: '44', cash_control: 'fatal' }], { seenAt: version }),
    );
    expect([refused.status, refused.message]).toEqual([
      409,
      'bob changed 0044 after you read it. Title was "Motor Vehicle Account", and is now "Vehicle Account".',
    ]);
  });

  test('a pulled table comes back without undoing what others did meanwhile', async () => {
    const object = (code) => ({ code, title: `Object ${code}` });
    await send(ann, 'object', ['301', '302', '303', '304'].map(object));
    const { version, records } = await pull('object');
    await send(bob, 'object', [
      { code: '301', title: 'By Bob' },
      { code: '302', action: 'delete' },
      object('305'),
    ]);
    const back = (rows) => send(ann, 'object', rows, { seenAt: version, deleteMissing: {} });

    const stale = records
      .filter(({ code }) => code !== '301')
      .map((record) => (record.code === '302' ? { ...record, title: 'By Ann' } : record));
    expect((await refusal(back(stale))).findings.map(({ message }) => message.slice(0, 15))).toEqual([
      'bob changed 301',
      'bob deleted 302',
    ]);

    const edited = records
      .filter(({ code }) => code !== '303')
      .map((record) => (record.code === '304' ? { ...record, title: 'By Ann' } : record));
    expect(await back([...edited, object('306')])).toMatchObject({
      added: 1,
      changed: 1,
      deleted: 1,
      unchanged: 4,
    });
    expect(
      (await pull('object', { search: '30' })).records.map(({ code, title }) => `${code} ${title}`),
    ).toEqual(['301 By Bob', '304 By Ann', '305 Object 305', '306 Object 306']);
  });

  test('one pulled year deletes nothing of another', async () => {
    await send(ann, 'index', [{ year: '2025', code: '60', title: 'Last year' }]);
    const { version } = await pull('index', { year: '2026' });
    await send(ann, 'index', [], { seenAt: version, deleteMissing: { year: '2026' } });
    expect(await tables.keys('index')).toEqual(['2025|0060']);
  });

  test('a mask keeps its secret, and a new secret with the same mask is a change', async () => {
    await send(ann, 'vendor', [{ code: '3', name: 'Acme', type: 'C', tin: '12-3456789', ...ADDRESS }]);
    const [acme] = (await pull('vendor', { search: 'acme' })).records;
    expect(acme.tin).toBe('*****6789');
    expect((await send(ann, 'vendor', [{ ...acme, city: 'Davis' }])).changed).toBe(1);
    expect((await send(ann, 'vendor', [{ code: '3', tin: '123456789' }])).unchanged).toBe(1);
    expect(await secretsOf(acme.code)).toEqual(['123456789']);
    expect((await send(ann, 'vendor', [{ code: '3', tin: '999996789' }])).changed).toBe(1);
    expect(await secretsOf(acme.code)).toEqual(['999996789']);
    expect(places(await refusal(send(ann, 'vendor', [{ ...acme, code: '4' }])))).toEqual(['2 tin V02']);
  });

  test('bank details wait for a second person, while the rest of the change is stored', async () => {
    const bank = { bank_routing: '011000015', bank_account: '000123450001' };
    const result = await send(ann, 'vendor', [{ code: '3', contact: 'Sales', ...bank }]);
    expect([result.changed, result.waiting, ...places(result)]).toEqual([1, 1, '2 bank_account V11']);
    expect(await secretsOf('0000000003-00')).toEqual(['999996789']);
    expect(await tables.record('vendor', '0000000003-00')).not.toHaveProperty('bank_account');

    const { vendor, masks, sealed } = await books.read(({ store }) =>
      store.db.selectFrom('bank_change').selectAll().executeTakeFirstOrThrow(),
    );
    await books.write((context) =>
      applyBankChange(context, { vendor, masks: JSON.parse(masks), sealed: JSON.parse(sealed) }),
    );
    expect(await tables.record('vendor', vendor)).toMatchObject({
      contact: 'Sales',
      bank_account: '*****0001',
    });

    expect(await send(ann, 'vendor', [{ code: '3', bank_routing: '', bank_account: '' }])).toMatchObject({
      changed: 0,
      waiting: 1,
    });
    expect(await secretsOf(vendor)).toEqual(['999996789', '011000015', '000123450001']);
  });

  test('a repeated request is done once, and an unknown column is named', async () => {
    const add = () =>
      send(ann, 'location', [{ code: '1', title: 'Depot', action: 'add' }], {}, 'the-same-key');
    expect([(await add()).added, (await add()).added]).toEqual([1, 1]);
    expect(
      (await refusal(send(ann, 'location', [{ code: '2', title: 'Yard' }], {}, 'the-same-key'))).status,
    ).toBe(409);
    expect((await refusal(send(ann, 'location', [{ code: '1', titel: 'Yard' }]))).message).toContain(
      'Did you mean title?',
    );
  });

  test('an upload is all or nothing, and a refused one keeps its report', async () => {
    const file = (text) => ({
      params: { table: 'source' },
      body: { name: 'sources.csv', content: Buffer.from(text).toString('base64') },
    });
    const good = 'action,code,title\nA,161400,Sundry\nD,991913,\n';
    const refused = await refusal(ann.call(tableApi.upload, file(`${good}A,125600,Fees\nX,161500,Other\n`)));
    expect([refused.status, ...places(refused)]).toEqual([422, '4 code D04', '5 action D03']);
    const report = await books.read((context) => findUpload(context, {}));
    expect([report.name, report.user, ...places(report.result)]).toEqual([
      'sources.csv',
      'ann',
      '4 code D04',
      '5 action D03',
    ]);

    expect((await ann.call(tableApi.previewUpload, file(good))).changes.map(({ key }) => key)).toEqual([
      '161400',
      '991913',
    ]);
    expect(await tables.keys('source')).toEqual(['125600', '991913']);
    await ann.call(tableApi.upload, file(good));
    expect(await tables.keys('source')).toEqual(['125600', '161400']);
  });

  test('the log is found by date, user and key, with before and after', async () => {
    books.clock.date = '2026-12-23';
    await send(bob, 'pca', [{ year: '2026', code: '10200', title: 'Licenses' }]);
    const log = async (query) => (await ann.call(tableApi.activity, { query })).entries;
    expect(await log({ from: '2026-12-22' })).toMatchObject([
      {
        table: 'pca',
        key: '2026|10200',
        user: 'bob',
        before: { title: 'Permits' },
        after: { title: 'Licenses' },
      },
    ]);
    expect((await log({ key: '2026 10200' })).map(({ user }) => user)).toEqual(['bob', '(operator)']);
    expect(
      (await log({ table: 'object', user: 'BOB', to: '2026-12-21', order: 'key' })).map(({ key }) => key),
    ).toEqual(['301', '302', '305']);
    expect(await log({ key: '%' })).toEqual([]);
  });

  test('each setting needs its own role, by whichever route it is sent', async () => {
    const set = (who, route, settings) => refusal(who.call(route, { body: { settings } }));
    expect((await set(ann, settingsApi.tables, { 'prior-month-open': 'yes' })).status).toBe(403);
    expect((await set(bob, settingsApi.close, { 'two-person-release': 'no' })).status).toBe(403);
    expect(await set(bob, settingsApi.close, { 'prior-month-open': 'yes' })).toBe('accepted');
    expect(await set(ann, settingsApi.tables, { name: 'Air Board', 'index-required': 'yes' })).toBe(
      'accepted',
    );
    expect(await ann.call(settingsApi.show)).toMatchObject({
      name: 'Air Board',
      settings: { 'prior-month-open': 'yes', 'index-required': 'yes', 'two-person-release': 'yes' },
    });
  });
});

test('an import’s progress is asked of the back office while that is at work', async () => {
  const progress = { stage: 'Stored', done: 5000, total: 40_000 };
  const answer = { status: 200, type: 'application/json', body: Buffer.from(JSON.stringify({ progress })) };
  const backOffice = { busy: true, pass: async () => answer };
  const ann = await (
    await serve((await openBooks({ tables: {} })).site, { backOffice })
  ).signedIn('ann', ['tables']);
  const asked = () => ann.call(tableApi.progress, { params: { id: 'import-1' } });
  expect(await asked()).toEqual({ progress });
  backOffice.busy = false;
  expect(await asked()).toEqual({ progress: null });
});
