import { sql } from 'kysely';
import { limited } from '../../../server/users/attempts';
import { policyOfUser } from '../../../server/users/policy';
import { signInApi } from '../../../src/api/sign-in';
import { newsApi, userApi } from '../../../src/api/users';
import { ORG } from '../../support/books';
import { commandLine } from '../../support/command-line';
import { onBothDatabases } from '../../support/databases';
import { clientOf, openOffice, OTHER_ORG, outcome } from './office';

const act = (by, action, name, body = {}) => outcome(by.call(userApi[action], { params: { name }, body }));

onBothDatabases('the security officer', (database) => {
  let office;
  beforeAll(async () => (office = await openOffice(database)));

  test('a change of roles holds at once, and revoking ends the tokens and the password', async () => {
    const ann = await office.settled('ann');
    expect(await outcome(ann.call(userApi.list))).toBe('S03');
    await act(office.officer, 'setRoles', 'ann', { roles: ['security', 'release'] });
    expect(await outcome(ann.call(userApi.list))).toBe('done');

    await act(office.officer, 'revoke', 'ann');
    expect([await outcome(ann.call(signInApi.me)), await outcome(office.signIn('ann'))]).toEqual([
      'S05',
      'S05',
    ]);
    expect(await office.member('ann')).toMatchObject({ status: 'revoked', roles: [] });

    await act(office.officer, 'setRoles', 'ann', { roles: ['view'] });
    expect([await outcome(ann.call(signInApi.me)), await outcome(office.signIn('ann'))]).toEqual([
      'S05',
      'done',
    ]);
    expect(
      (await office.log({ user: 'ann' }))
        .filter(({ actor }) => actor === 'olive')
        .map(({ event, detail }) => [event, detail]),
    ).toEqual([
      ['added', 'Given: prepare.'],
      ['roles-changed', 'Given: release, security. Taken away: prepare.'],
      ['revoked', 'Taken away: release, security.'],
      ['roles-changed', 'No longer revoked. Given: view.'],
    ]);
  });

  test('a reset ends the tokens, and a repeat of it neither resets again nor shows the password', async () => {
    const bo = await office.signedIn('bo', ['prepare']);
    const reset = () => office.officer.call(userApi.reset, { params: { name: 'bo' }, key: 'reset-of-bo' });
    const { password } = await reset();
    expect(await reset()).toEqual({});
    expect(await outcome(bo.call(signInApi.me))).toBe('S05');
    expect((await office.signIn('bo', password)).mustChangePassword).toBe('first');
  });

  test('officers cannot raise their own rights, nor shut themselves out', async () => {
    const { officer } = office;
    expect(await act(officer, 'setRoles', 'OLIVE', { roles: ['security', 'release'] })).toBe('S08');
    expect(await act(officer, 'setRoles', 'olive', { roles: [] })).toBe('S08');
    expect(await outcome(office.add('olive', ['release'], { samePerson: true }))).toBe('Q03');
    expect(await act(officer, 'link', 'olive', { providerId: 'mine' })).toBe('S08');
    for (const action of ['reset', 'revoke', 'unlock'])
      expect(await act(officer, action, 'olive')).toBe('S08');
    expect((await office.member('olive')).roles).toEqual(['security']);
  });

  test('an officer cannot take over a user who also works elsewhere', async () => {
    const { officer, otherOfficer } = office;
    const cy = await office.settled('cy', ['release']);
    expect(await act(otherOfficer, 'reset', 'cy')).toBe('Q01');
    expect(await outcome(office.add('cy', ['view'], {}, otherOfficer))).toBe('S11');
    expect(
      await outcome(office.add('cy', ['view'], { samePerson: true, providerId: 'oscar-id' }, otherOfficer)),
    ).toBe('S08');
    expect(await office.add('cy', ['view'], { samePerson: true }, otherOfficer)).toBeUndefined();

    for (const by of [officer, otherOfficer]) {
      expect(await act(by, 'reset', 'cy')).toBe('S08');
      expect(await act(by, 'link', 'cy', { providerId: 'oscar-id' })).toBe('S08');
    }
    expect((await cy.call(signInApi.me)).organizations.map(({ code }) => code)).toEqual([OTHER_ORG, ORG]);

    await act(otherOfficer, 'revoke', 'cy');
    expect((await (await office.signIn('cy')).call(signInApi.me)).organizations).toMatchObject([
      { code: ORG, roles: ['release'] },
    ]);
    expect((await office.log({ user: 'cy' }, otherOfficer)).map(({ event }) => event)).toEqual([
      'added',
      'revoked',
    ]);
  });

  test('a user whose first password another organization knows is given no roles here', async () => {
    await office.add('di', ['view'], {}, office.otherOfficer);
    expect(await outcome(office.add('di', ['release'], { samePerson: true }))).toBe('S08');
  });

  test('an officer of both organizations can reset a user of both, who is held to the stricter policy', async () => {
    for (const org of [ORG, OTHER_ORG]) await office.signedIn('ed', ['view'], org);
    await office.signedIn('chief', ['security'], OTHER_ORG);
    expect(await act(await office.signedIn('chief', ['security']), 'reset', 'ed')).toBe('done');

    await office.otherOfficer.call(userApi.setPolicy, {
      body: { 'lock-out-tries': 'OFF', 'password-reuse': 'yes', 'idle-minutes': '30' },
    });
    const policyOf = (name) => office.books.site.database.read((store) => policyOfUser(store, name));
    expect(await policyOf('ed')).toEqual({ tries: 3, passwordDays: 90, reuse: false, idleMinutes: 30 });
    expect(await policyOf('oscar')).toEqual({
      tries: Infinity,
      passwordDays: 90,
      reuse: true,
      idleMinutes: 30,
    });
    for (const value of ['4', '10081', 'off', '1e2', ''])
      expect(await outcome(office.officer.call(userApi.setPolicy, { body: { 'idle-minutes': value } }))).toBe(
        'Q02',
      );
  });

  test('the security log comes in pages, and the database refuses to change it', async () => {
    await Promise.all(Array.from({ length: 51 }, () => office.signedIn('fay', [])));
    const page = await office.officer.call(userApi.log, { query: { user: 'fay' } });
    const rest = await office.officer.call(userApi.log, {
      query: { user: 'fay', before: page.entries.at(-1).id },
    });
    expect([page.entries.length, page.more, rest.entries.length, rest.more]).toEqual([100, true, 2, false]);
    for (const statement of [sql`delete from security_log`, sql`update security_log set actor = ''`])
      await expect(office.books.write(({ store }) => statement.execute(store.db))).rejects.toMatchObject({
        message: expect.stringMatching(/append-only/),
      });
  });

  test('thirty failures in a minute stop an address, and successes do not count', async () => {
    const attempt = (address, work) =>
      limited(office.books.site, { address }, work).catch(
        (error) => error.findings?.[0].code ?? error.message,
      );
    const [fail, succeed] = [() => Promise.reject(new Error('failed')), () => Promise.resolve('in')];
    for (let count = 0; count < 30; count++)
      expect([await attempt('desk-1', succeed), await attempt('desk-1', fail)]).toEqual(['in', 'failed']);
    expect([await attempt('desk-1', succeed), await attempt('desk-2', succeed)]).toEqual(['Q08', 'in']);
  });

  test('news is shown in its own organization, through its last day', async () => {
    const post = (title, until) =>
      outcome(office.officer.call(newsApi.post, { body: { title, body: '', until } }));
    const titles = async (by = office.officer) =>
      (await by.call(newsApi.list)).map(({ title }) => title).sort();
    expect([
      await post('Cut-off', '2026-12-21'),
      await post('Welcome', ''),
      await post('Late', '2026-12-20'),
      await post(' ', ''),
    ]).toEqual(['done', 'done', 'Q02', 'Q02']);
    expect([await titles(), await titles(office.otherOfficer)]).toEqual([['Cut-off', 'Welcome'], []]);
    office.books.clock.date = '2026-12-22';
    const [{ id }, ...more] = await office.officer.call(newsApi.list);
    expect(more).toEqual([]);
    expect(await outcome(office.otherOfficer.call(newsApi.remove, { params: { id } }))).toBe('Q01');
    await office.officer.call(newsApi.remove, { params: { id } });
    expect(await titles()).toEqual([]);
  });

  test('the operator does the same from the command line, beside the running server', async () => {
    const user = (...words) => commandLine(office.books.location)('--org', ORG, 'user', ...words);
    const { json } = await user('add', 'gil', '--role', 'prepare,tables', '--full-name', 'Gil G', '--json');
    const { token } = await office.signIn('gil', json.password);
    await user('roles', 'gil', '--role', 'release');
    expect((await user('list', '--json')).json).toContainEqual(
      expect.objectContaining({ name: 'gil', fullName: 'Gil G', roles: ['release'] }),
    );
    expect((await user('policy', 'lock-out-tries', '1')).stdout).toMatch(/^lock-out-tries +1 /);
    await outcome(office.signIn('gil', 'wrong'));
    expect((await user('unlock', 'gil')).code).toBe(0);
    expect((await user('reset', 'gil')).stdout).toMatch(/First password: \S{19}\n/);
    expect(await outcome(clientOf(office.origin, token).call(signInApi.signOut))).toBe('S05');
    await user('link', 'gil', 'gil-id');
    expect((await user('link', 'bo', 'gil-id')).stderr).toMatch(/linked to another user/);
    await user('revoke', 'gil');
    expect(
      (await user('log', 'gil', '--json')).json
        .filter(({ actor }) => actor === '(operator)')
        .map(({ event }) => event),
    ).toEqual(['revoked', 'linked', 'password-reset', 'unlocked', 'roles-changed', 'added']);
    expect((await user('log', 'fay', '--json')).json).toHaveLength(102);
    for (const words of [
      ['add', 'hal', '--role', 'boss'],
      ['add', 'h al', '--role', 'view'],
      ['policy', 'tries', '2'],
    ])
      expect((await user(...words)).code).toBe(2);
  });
});
