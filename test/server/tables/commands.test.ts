import { TABLES } from '../../../src/tables/catalog';
import { openBooks } from '../../support/books';
import { commandLine, scratchFile } from '../../support/command-line';

describe.each(['california', 'oregon'])('the table commands, in %s', (book) => {
  let table;
  beforeAll(async () => {
    const run = commandLine((await openBooks({ book })).location);
    table = (...words) => run('table', ...words);
  });

  test('add, change, show and delete a record', async () => {
    const address = ['address1=1 Elm St', 'city=Salem', 'state=OR', 'zip=97301'];
    expect(
      (await table('add', 'vendor', 'code=7', 'name==1+1', 'type=C', 'tin=12-3456789', ...address)).stdout,
    ).toBe('Vendors: 1 added, 0 changed, 0 unchanged.\n');
    expect((await table('change', 'vendor', 'code=7', 'city=Bend')).code).toBe(0);
    expect((await table('show', 'vendor', '7')).stdout).toMatch(
      /name +=1\+1\n[^]*city +Bend\n[^]*tin +\*{5}6789\n/,
    );
    expect((await table('activity', 'vendor', '--key', '07-')).stdout).toContain('City: "Salem" to "Bend"');
    expect((await table('change', 'vendor', 'code=7', 'town=Bend')).code).toBe(2);
    expect(await table('delete', 'fund', `code=${book === 'oregon' ? 1000 : 1}`)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('1 appropriation record'),
    });
  });

  test('every table’s export imports again unchanged', async () => {
    for (const { name, records } of (await table('list', '--json')).json) {
      const file = scratchFile(`${name}.csv`, (await table('export', name)).stdout);
      const { json } = await table('import', name, file, '--json');
      expect({ name, ...json }).toEqual({
        name,
        added: 0,
        changed: 0,
        deleted: 0,
        unchanged: records,
        waiting: 0,
        findings: [],
      });
    }
    expect((await table('list', '--json')).json).toHaveLength(TABLES.length);
  });
});

test('a long import reports its progress on standard error', async () => {
  const run = commandLine((await openBooks()).location);
  const rows = Array.from({ length: 5001 }, (_, place) => `${place + 1},Place ${place}\n`);
  const { stdout, stderr } = await run(
    'table',
    'import',
    'location',
    scratchFile('places.csv', `code,title\n${rows.join('')}`),
  );
  expect(stderr).toContain('Stored 5,000 of 5,001 rows.');
  expect(stdout).toBe('Locations: 5,001 added, 0 changed, 0 unchanged.\n');
});
