// Secrets go in by every way that there is. Then the database, the logs and the answers are searched for them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { cacheApi } from '../../../src/api/cache';
import { signInApi } from '../../../src/api/sign-in';
import { tableApi } from '../../../src/api/tables';
import { bankChangeApi, userApi } from '../../../src/api/users';
import { ORG } from '../../support/books';
import { commandLine, scratchFile } from '../../support/command-line';
import { onBothDatabases, onPostgres } from '../../support/databases';
import { openOffice, outcome, PASSWORD } from './office';
import { leaked, plainHashes, VENDOR, VENDOR_SECRETS } from './secrets';

/** SQLite's files byte for byte, its write-ahead log too. Of PostgreSQL, every row of every table. */
async function everythingStored({ data, database }) {
  if (data) return Buffer.concat(readdirSync(data).map((name) => readFileSync(join(data, name))));
  const { rows } = await onPostgres(database, `select tablename from pg_tables where schemaname = 'public'`);
  const all = rows.map(({ tablename }) => `select t::text from "${tablename}" t`).join(' union all ');
  return JSON.stringify((await onPostgres(database, all)).rows);
}

const csvOf = (record) => `${Object.keys(record).join()}\n${Object.values(record).join()}\n`;

onBothDatabases('no tax ID, bank account, password or token is in clear', (database) => {
  const [log, answers] = [[], []];
  const WRITE_KEY = 'key-of-the-vendor-change';
  let office, secrets;

  beforeAll(async () => {
    office = await openOffice(database, {
      log: new Writable({ write: (chunk, _, done) => void (log.push(chunk), done()) }),
    });
    const first = await office.add('ann', ['tables']);
    const ann = await office.signIn('ann', first);
    await ann.call(signInApi.changePassword, { body: { current: first, chosen: PASSWORD } });
    const mistyped = 'password-in-the-name-box';
    expect(await outcome(office.signIn(mistyped, 'a wrong password'))).toBe('S05');
    const bo = await office.signedIn('bo', ['tables']);
    await office.add('cy');
    const { password: reset } = await office.officer.call(userApi.reset, { params: { name: 'cy' } });

    const params = { table: 'vendor' };
    const change = (values, key?) =>
      ann.call(tableApi.change, { params, key, body: { sheet: 'Vendors', rows: [{ row: 2, values }] } });
    const upload = (record) =>
      ann.call(tableApi.upload, { params, body: { name: 'vendors.csv', content: btoa(csvOf(record)) } });
    const refused = (call) => call.catch(({ findings }) => ({ added: 0, findings }));
    const operator = commandLine(office.books.location);
    answers.push(await ann.call(tableApi.preview, { params, body: { rows: [{ row: 2, values: VENDOR }] } }));
    answers.push(await change(VENDOR, WRITE_KEY));
    const { changes } = await bo.call(bankChangeApi.list);
    await bo.call(bankChangeApi.approve, { body: { ids: changes.map(({ id }) => id) } });
    // This one's bank account is left waiting.
    answers.push(await upload({ ...VENDOR, code: '0000000078-00' }));
    const faulty = {
      ...VENDOR,
      code: '0000000079-00',
      tin: `${VENDOR.tin}00000`,
      bank_account: `${VENDOR.bank_account}?0000000`,
    };
    answers.push(await refused(change(faulty)), await refused(upload(faulty)));
    expect(answers.map(({ added }) => added)).toEqual([1, 1, 1, 0, 0]);
    const imported = await operator(
      '--org',
      ORG,
      'table',
      'import',
      'vendor',
      scratchFile('vendors.csv', csvOf({ ...VENDOR, code: '0000000080-00' })),
    );
    expect(imported.code).toBe(0);

    answers.push(
      imported,
      changes,
      await operator('--org', ORG, 'table', 'export', 'vendor'),
      await ann.call(tableApi.list, { params }),
      await ann.call(bankChangeApi.list),
      await office.officer.call(userApi.list),
    );
    const guessable = [...VENDOR_SECRETS, first, reset, PASSWORD, mistyped, 'a wrong password'];
    secrets = [...guessable, ...plainHashes(guessable), ann.token, bo.token, office.officer.token];
  });

  /** `landmark` shows that the search is looking in the right place. */
  const expectClean = (content, landmark) =>
    expect(leaked(content, [landmark, ...secrets])).toEqual([landmark]);

  test('in the database, which also lacks the key that a write’s fingerprint could be guessed with', async () => {
    const stored = await everythingStored(office.books.location);
    expectClean(stored, VENDOR.name);
    expect(leaked(stored, [WRITE_KEY])).toEqual([]);
  });

  test('in the server’s log, the security log or the tables’ activity log', async () => {
    expectClean(Buffer.concat(log), '/api/v1/sign-in');
    expectClean(JSON.stringify(await office.log()), 'bank-change-approved');
    expectClean(
      JSON.stringify(await office.officer.call(tableApi.activity, { query: { table: 'vendor' } })),
      VENDOR.name,
    );
  });

  test('in what the table cache is sent, or in any other answer', async () => {
    const cached = await office.officer.call(cacheApi.changes, { query: { version: 0, position: 0 } });
    expectClean(JSON.stringify(cached), '*****2865');
    expectClean(JSON.stringify(answers), '*****8841');
  });
});
