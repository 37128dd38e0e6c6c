import { addOrganization } from '../../../server/organizations/add-organization';
import { requireTable } from '../../../server/tables/change-records';
import { showRecord } from '../../../server/tables/show-record';
import { usesOf } from '../../../server/tables/uses';
import { tableNamed, TABLES } from '../../../src/tables/catalog';
import { linkedTable } from '../../../src/tables/links';
import { Tables } from '../../../src/tables/tables';
import { openBooks, places } from '../../support/books';
import { onBothDatabases } from '../../support/databases';
import { bai2, imported, NUMBER } from '../banking/statements';
import { openOffice } from '../collecting/support';
import { ADDRESS, upkeep } from './support';

onBothDatabases('a code in use', (database) => {
  let books, tables;
  const show = (table, ...key) => books.read((context) => showRecord(context, requireTable(table), key));
  const refusalToDelete = async (table, key) =>
    (await tables.change(table, [{ ...key, action: 'delete' }])).findings.map(
      ({ code, message }) => `${code} ${message}`,
    );

  beforeAll(async () => {
    books = await openBooks({ database });
    tables = upkeep(books);
    await books.load({
      vendor: [{ code: '3', name: 'Acme', type: 'C', tin: '123456789', ...ADDRESS }],
      project: [
        { code: 'AQ0001', title: 'Used', control: 'none' },
        { code: 'AQ0002', title: 'Unused' },
      ],
      check_message: [{ code: 'THX1', title: 'Thanks' }],
      subsidiary: [
        { account: '1110', code: '1', title: 'Used' },
        { account: '1130', code: '1', title: 'Unused' },
      ],
      recurring: [{ code: 'RENT', title: 'Rent', index: '0060' }],
      pca: [{ year: '2026', code: '10300', title: 'Spare', appropriation: '001', fund: '0001' }],
    });
    await books.post([{ tc: '010', appropriation: '001', amount: '1000' }]);
    await books.post([{ tc: '211', pca: '10100', object: '201', doc: 'PO1', vendor: '1', amount: '100' }]);
    await books.post([
      { tc: '598', fund: '0001', account: '1110', subsidiary: '1', amount: '5' },
      { tc: '599', fund: '0001', account: '5530', amount: '5' },
    ]);
    books.clock.date = '2026-12-22';
    await books.post([
      {
        tc: '231',
        pca: '10100',
        object: '201',
        vendor: '3',
        project: 'AQ0001',
        message: 'THX1',
        amount: '10',
      },
    ]);
    await books.submit(
      [{ tc: '231', pca: '10200', object: '382', vendor: '2', amount: '20' }],
      { number: '900' },
      { action: 'hold' },
    );
  });

  test('cannot be deleted, and the refusal says what uses it', async () => {
    expect(await refusalToDelete('pca', { year: '2026', code: '10100' })).toEqual([
      'V05 2026 10100 cannot be deleted. It is used by 2 posted lines (the last on 2026-12-22); 1 open document (PO1-00).',
    ]);
    expect(await refusalToDelete('vendor', { code: '2' })).toEqual([
      expect.stringMatching(/by 1 unposted batch \(.*900\)\.$/),
    ]);
    expect(await refusalToDelete('appropriation', { year: '2026', code: '044' })).toEqual([
      expect.stringContaining('by 1 pca record (2026 20100).'),
    ]);
    expect(await refusalToDelete('index', { year: '2026', code: '60' })).toEqual([
      expect.stringContaining('by 1 recurring record (RENT 1).'),
    ]);
    expect(await refusalToDelete('account', { code: '6150' })).toEqual([
      expect.stringMatching(/1 posted line .* tc records/),
    ]);
    for (const [table, key] of [
      ['tc', { code: '211' }],
      ['vendor', { code: '3' }],
      ['check_message', { code: 'THX1' }],
      ['subsidiary', { account: '1110', code: '1' }],
    ])
      expect(await refusalToDelete(table, key)).toEqual([expect.stringContaining('by 1 posted line')]);
  });

  test('does not keep an unused neighbour, and one refusal stops the whole change', async () => {
    const spare = { year: '2026', code: '10300', action: 'delete' };
    expect(places(await tables.change('pca', [spare, { ...spare, code: '10200' }]))).toEqual(['3 code V05']);
    expect(await tables.record('pca', 2026, '10300')).toBeDefined();
    expect((await tables.change('pca', [spare])).deleted).toBe(1);
    expect(await tables.record('pca', 2026, '10300')).toBeUndefined();
    expect(await refusalToDelete('subsidiary', { account: '1130', code: '1' })).toEqual([]);
  });

  test('shows its dates', async () => {
    expect(await show('vendor', '3')).toMatchObject({
      created: '2026-12-21',
      changed: '2026-12-21',
      lastUsed: '2026-12-22',
    });
    await tables.change('vendor', [{ code: '2', city: 'Salem' }]);
    expect(await show('vendor', '2')).toMatchObject({
      created: '2026-12-21',
      changed: '2026-12-22',
      lastUsed: '',
    });
  });

  test('keeps its type and its posting levels, which an unused one may change', async () => {
    const levels = { object_level: '4', revenue_level: '2', ledger_level: 'A' };
    expect(
      places(
        await tables.change('project', [
          { code: 'AQ0001', ...levels },
          { code: 'AQ0002', ...levels },
        ]),
      ),
    ).toEqual(['2 object_level V07', '2 revenue_level V07', '2 ledger_level V07']);
    expect(
      places(
        await tables.change('vendor', [
          { code: '3', type: 'P' },
          { code: '2', type: '5' },
        ]),
      ),
    ).toEqual(['2 type V07']);
    expect(
      places(
        await tables.change('account', [
          { code: '9000', type: 'asset' },
          { code: '9812', type: 'asset' },
        ]),
      ),
    ).toEqual(['2 type V07']);
    expect((await tables.change('vendor', [{ code: '3', name: 'Acme Inc.' }])).changed).toBe(1);
  });

  test('a government vendor with nothing but history may change its type, and is purged in place of deletion', async () => {
    await books.load({
      vendor: ['7', '8'].map((code) => ({ code, name: 'Yolo County', type: '4', ...ADDRESS })),
    });
    await books.post(
      ['7', '8'].map((vendor) => ({ tc: '101', fund: '0001', source: '125600', vendor, amount: '1' })),
    );
    expect((await tables.change('vendor', [{ code: '7', type: '5' }])).changed).toBe(1);
    expect(await refusalToDelete('vendor', { code: '7' })).toEqual([
      'V12 0000000007-00 is purged: it leaves the lists, and still gives its name to 1 posted line (the last on 2026-12-22).',
    ]);
    expect(await tables.record('vendor', '0000000007-00')).toMatchObject({
      name: 'Yolo County',
      active: 'no',
      purged_on: '2026-12-22',
    });
    expect(await refusalToDelete('vendor', { code: '1' })).toEqual([
      expect.stringMatching(/^V05 .*1 open document/),
    ]);
    await books.post([{ tc: '421', fund: '0001', vendor: '8', amount: '1', check: '011-000001' }]);
    expect(await refusalToDelete('vendor', { code: '8' })).toEqual([
      expect.stringMatching(/^V05 .*1 unsettled payment \(011-000001\)/),
    ]);
  });

  test('a bank account is held by a receipt that names it, and by a statement', async () => {
    await books.load({ bank_account: ['A', 'B', 'C'].map((code) => ({ code, title: 'Bank', hold: 'no' })) });
    await books.post([{ tc: '101', fund: '0001', source: '125600', deposit_account: 'A', amount: '1' }]);
    const statement = {
      import: 1,
      place: 1,
      account: 'B',
      first_day: '2026-11-01',
      last_day: '2026-11-30',
      opening: '',
      closing: '',
    };
    await books.write(({ store, org }) =>
      store.db
        .insertInto('bank_statement')
        .values({ ...statement, org })
        .execute(),
    );
    expect(
      await Promise.all(['A', 'B', 'C'].map((code) => refusalToDelete('bank_account', { code }))),
    ).toEqual([
      [expect.stringContaining('by 1 posted line')],
      [expect.stringContaining('by 1 bank statement (2026-11-30)')],
      [],
    ]);
  });

  test('in one organization holds a shared table’s record for all, but not another’s own', async () => {
    await books.site.database.write(['(site)'], (store) =>
      addOrganization(books.site, store, '8880', 'Other'),
    );
    const other = upkeep(books.as(undefined, '8880'));
    expect(places(await other.change('tc', [{ code: '211', action: 'delete' }]))).toEqual(['2 code V05']);
    await other.change('object', [{ code: '201', title: 'Supplies' }]);
    expect((await other.change('object', [{ code: '201', action: 'delete' }])).deleted).toBe(1);
  });
});

test('every column of every table that names a code keeps that code from deletion', async () => {
  const books = await openBooks({ tables: {} });
  const { book } = books.site.facts;
  const links = TABLES.flatMap((table) =>
    table.columns.filter((column) => linkedTable(book, column)).map((column) => [table, column]),
  );
  const loose = [];
  for (const [table, column] of links) {
    const [target, named] = [tableNamed(linkedTable(book, column)), { year: '2026', code: 'Z' }];
    const tables = new Tables().with([
      { table: table.name, key: 'Y', record: { year: '2026', [column.name]: 'Z' } },
    ]);
    const uses =
      target && (await books.read((context) => usesOf(context, target, [named], tables))).get(named);
    if (!target?.key.includes('code') || uses?.phrases[0] !== `1 ${table.name} record (Y)`)
      loose.push(`${table.name}.${column.name}`);
  }
  expect(links.length).toBeGreaterThan(40);
  expect(loose).toEqual([]);
});

test('codes that bank files, deposits, invoices and billing rules use cannot be deleted', async () => {
  const office = await openOffice('oregon');
  await office.load({
    bank_account: [
      { code: '401', title: 'Has a statement', number: NUMBER },
      { code: '402', title: 'Has a deposit' },
      { code: '403', title: 'Unused' },
    ],
    invoice_message: ['PAY', 'LATE'].map((code) => ({ code, line1: 'Please pay.' })),
    clearance_pattern: [{ code: 'FAST', title: 'At once', days: '0=100' }],
    object: ['0801', '0802'].map((code) => ({ code, title: 'Revenue' })),
    grant: [{ code: 'AIR105', title: 'Clean air' }],
    grant_billing: [{ code: 'AIR105', vendor: '2', revenue: '801', pattern: 'FAST' }],
  });
  await office.terms({ notice_message: 'LATE', interest_revenue: '802' });
  await office.invoice([{ narrative: 'Copies', unit_cost: '5' }], {}, 'PAY');
  await office.enter('collect', { ref_doc: 'AR000001', deposit: '7', deposit_account: '402' });
  await imported(office, bai2([['2026-12-21', 100]]));
  const deleting = async (table, code) =>
    (await upkeep(office).change(table, [{ code, action: 'delete' }])).findings.map(({ message }) => message);
  for (const [table, code, words] of [
    ['bank_account', '401', '1 bank file (1)'],
    ['bank_account', '402', '1 posted line'],
    ['invoice_message', 'PAY', '1 invoice (AR000001)'],
    ['invoice_message', 'LATE', 'receivable_terms'],
    ['object', '0802', 'receivable_terms'],
    ['object', '0801', 'grant_billing'],
    ['clearance_pattern', 'FAST', 'grant_billing'],
    ['grant', 'AIR105', 'grant_billing'],
    ['vendor', '2', 'grant_billing'],
  ])
    expect([code, ...(await deleting(table, code))]).toEqual([code, expect.stringContaining(words)]);
  expect(await deleting('bank_account', '403')).toEqual([]);
});
