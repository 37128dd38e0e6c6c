import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openSite } from '../../../server/open-site';
import { OPERATOR } from '../../../server/site';
import { changeKey } from '../../../server/tables/change-key';
import { changeRecords } from '../../../server/tables/change-records';
import { SecretKey } from '../../../server/tables/secret-box';
import { sealedSecrets } from '../../../server/tables/table-store';
import { openBooks, ORG, user } from '../../support/books';
import { commandLine } from '../../support/command-line';
import { onBothDatabases } from '../../support/databases';
import { ACCOUNT, ROUTING, TAX_ID, VENDOR } from '../users/secrets';
import { rowsOf, upkeep } from './support';

const NEW_KEY = '5a'.repeat(32);
const [WAITING, ELSEWHERE] = ['555000111', '777000222'];

/** Secrets in a table record, in a waiting bank change, and in a table that the key change has never heard of. */
async function booksWithSecrets(database) {
  const books = await openBooks({ database });
  await books.load({ vendor: [VENDOR] });
  await upkeep(books.as(user('ann', 'tables'))).change('vendor', [
    { code: VENDOR.code, bank_account: WAITING },
  ]);
  await books.write(async ({ store }) => {
    await store.run(
      'create table stranger (id integer not null primary key, amount bigint not null, held text not null)',
    );
    await store.insert(
      'stranger',
      ['id', 'amount', 'held'],
      [
        [1, 9007199254740993n, books.site.secrets.seal(ELSEWHERE)],
        [2, 5n, 'plain'],
      ],
    );
  });
  return books;
}

/** As a server that has just been started. */
async function restarted({ location }, work) {
  const site = await openSite(location);
  return site.write({ actor: OPERATOR, org: ORG }, work).finally(() => site.close());
}

async function secretsOf(context) {
  const { db } = context.store;
  const stored = (await sealedSecrets(context, 'vendor', [VENDOR.code])).get(VENDOR.code);
  const waiting = JSON.parse((await db.selectFrom('bank_change').selectAll().executeTakeFirst()).sealed);
  const strangers = await db.selectFrom('stranger').selectAll().orderBy('id').execute();
  expect(strangers.map(({ amount }) => amount)).toEqual([9007199254740993n, 5n]);
  return [stored.tin, stored.bank_routing, stored.bank_account, waiting.bank_account, strangers[0].held];
}
const inClear = async (context) => (await secretsOf(context)).map((one) => context.site.secrets.open(one));
const ALL = [TAX_ID, ROUTING, ACCOUNT, WAITING, ELSEWHERE];
const newTaxId = (context) =>
  changeRecords(context, 'vendor', rowsOf([{ code: VENDOR.code, tin: '111223333' }]));

test('with a key file, the command makes the new key and puts the old one aside', async () => {
  const books = await booksWithSecrets('sqlite');
  const keyFile = join(books.location.data, 'fundsheet.key');
  const oldKey = readFileSync(keyFile, 'utf8');
  const run = commandLine(books.location);
  const { json } = await run('key', 'change', '--json');
  expect([json.resealed, readFileSync(json.oldKeyFile, 'utf8')]).toEqual([6, oldKey]);
  expect(readFileSync(keyFile, 'utf8')).toMatch(new RegExp(`^(?!${oldKey})[0-9a-f]{64}$`));
  expect(await restarted(books, inClear)).toEqual(ALL);
  expect((await run('user', 'log')).stdout).toContain('Encryption key changed');

  // As after a crash between the commit and the last write of the file.
  writeFileSync(keyFile, `${oldKey}\n${readFileSync(keyFile, 'utf8')}`);
  expect(await restarted(books, inClear)).toEqual(ALL);
  expect((await run('key', 'change')).code).toBe(0);
  expect(await restarted(books, inClear)).toEqual(ALL);

  rmSync(keyFile);
  await expect(restarted(books, newTaxId)).rejects.toThrow(
    'is not the one that these books’ secrets are sealed with',
  );
  expect(await run('key', 'change')).toMatchObject({ code: 1, stderr: expect.stringContaining('--lost') });
  expect((await run('key', 'change', '--lost')).code).toBe(0);
  expect((await restarted(books, newTaxId)).changed).toBe(1);
});

onBothDatabases('a change of the key in the environment', (database) => {
  test('seals every secret again or none, and a server with the old key can store no more', async () => {
    process.env.FUNDSHEET_KEY = '17'.repeat(32);
    const books = await booksWithSecrets(database);
    await expect(changeKey(books.site, {})).rejects.toThrow('FUNDSHEET_NEW_KEY');
    await expect(changeKey(books.site, { chosen: 'abc' })).rejects.toThrow('64 hexadecimal digits');

    const before = await books.read(secretsOf);
    const hold = (held) =>
      books.write(({ store }) =>
        store.db.updateTable('stranger').set({ held }).where('id', '=', 2).execute(),
      );
    await hold(`${before[0].slice(0, -8)}AAAAAAAA`);
    await expect(changeKey(books.site, { chosen: NEW_KEY })).rejects.toThrow('is damaged');
    expect(await books.read(secretsOf)).toEqual(before);
    await hold('plain');

    expect(await changeKey(books.site, { chosen: NEW_KEY })).toEqual({ resealed: 6 });
    const key = new SecretKey(NEW_KEY);
    expect((await books.read(secretsOf)).map((one) => key.open(one))).toEqual(ALL);
    await expect(books.write(newTaxId)).rejects.toThrow('is not the one');
    process.env.FUNDSHEET_KEY = NEW_KEY;
    expect(await restarted(books, inClear)).toEqual(ALL);
    expect((await restarted(books, newTaxId)).changed).toBe(1);
  });
});
