import { sealedSecrets } from '../../../server/tables/table-store';
import { tableApi } from '../../../src/api/tables';
import { bankChangeApi } from '../../../src/api/users';
import { onBothDatabases } from '../../support/databases';
import { openOffice, OTHER_ORG, outcome } from './office';

const [WATER, PRINT] = ['0000000001-00', '0000000002-00'];

onBothDatabases('a change of a vendor’s bank account', (database) => {
  let office, ann, bo;
  beforeAll(async () => {
    office = await openOffice(database);
    [ann, bo] = [await office.signedIn('ann', ['tables']), await office.signedIn('bo', ['tables'])];
  });

  const ask = (by, code, bank_account) =>
    by.call(tableApi.change, {
      params: { table: 'vendor' },
      body: { rows: [{ row: 2, values: { code, bank_routing: '011000015', bank_account } }] },
    });
  const waiting = async () => (await bo.call(bankChangeApi.list)).changes;
  const decide = (by, decision, changes) =>
    outcome(by.call(bankChangeApi[decision], { body: { ids: changes.map(({ id }) => id) } }));
  async function accountOf(code) {
    const sealed = (await office.books.read((context) => sealedSecrets(context, 'vendor', [code]))).get(
      code,
    )?.bank_account;
    return sealed && office.books.site.secrets.open(sealed);
  }

  test('holds only once a second person of the organization approves it', async () => {
    await ask(ann, WATER, '5550001234');
    const changes = await waiting();
    expect(changes).toMatchObject([
      {
        name: 'Valley Water District',
        user: 'ann',
        before: { account: '' },
        after: { account: '*****1234' },
      },
    ]);
    expect(await decide(ann, 'approve', changes)).toBe('S09');
    expect(await decide(await office.signedIn('cy', ['tables'], OTHER_ORG), 'approve', changes)).toBe('Q05');
    expect(await accountOf(WATER)).toBeUndefined();

    expect(await decide(bo, 'approve', changes)).toBe('done');
    expect([await accountOf(WATER), await waiting()]).toEqual(['5550001234', []]);
    expect((await office.log()).slice(-1)).toMatchObject([
      {
        event: 'bank-change-approved',
        actor: 'bo',
        detail: `Vendor ${WATER}: account *****1234, asked for by ann`,
      },
    ]);
  });

  test('cannot be swapped for another after the approver has looked, and can be rejected', async () => {
    await ask(ann, WATER, '6660009876');
    const seen = await waiting();
    await ask(ann, WATER, '7770009876');
    expect(await decide(bo, 'approve', seen)).toBe('Q05');
    expect(await decide(bo, 'reject', await waiting())).toBe('done');
    expect([await accountOf(WATER), await waiting()]).toEqual(['5550001234', []]);
  });

  test('is not approved in part when one of several is the approver’s own', async () => {
    await ask(ann, WATER, '8880001111');
    await ask(bo, PRINT, '8880002222');
    expect(await decide(bo, 'approve', await waiting())).toBe('S09');
    expect([await accountOf(WATER), await accountOf(PRINT)]).toEqual(['5550001234', undefined]);
    expect(await bo.call(bankChangeApi.list)).toMatchObject({ total: 2, fromOthers: 1 });
  });
});
