import { commandLine, scratchFile } from '../../support/command-line';
import { freshLocation, onBothDatabases } from '../../support/databases';

const TABLES = {
  fund: 'code,title\n1,General Fund',
  object: 'code,title\n201,Supplies',
  appropriation: 'year,code,title,fund\n26,001,Support,0001',
  pca: 'year,code,title,appropriation,fund\n2026,10100,Monitoring,001,0001',
  vendor: 'code,name,type,address1,city,state,zip\n1,=1+1,4,1 Main St,Salem,OR,97301',
};
const CLAIMS =
  'TC,FFY,PCA,OBJ DTL/AO,VENDOR/S,AMOUNT\n231,26,10100,201,1,60.00\n231,26,10100,201,1,(10.00)\n';

onBothDatabases('The command line', (database) => {
  let fundsheet;
  const post = (text, ...words) =>
    fundsheet('batch', 'post', scratchFile('batch.csv', text), '--json', ...words);
  const available = async () => (await fundsheet('query', 'available', 'appropriation=001')).stdout;

  beforeAll(async () => {
    fundsheet = commandLine(await freshLocation(database));
    expect(
      (await fundsheet('init', '--book', 'california', '--org', '9990', '--name', 'Air Quality')).code,
    ).toBe(0);
    for (const [table, text] of Object.entries(TABLES))
      expect(await fundsheet('table', 'import', table, scratchFile('table.csv', text))).toMatchObject({
        code: 0,
      });
    await post('tc,year,appropriation,amount\n010,2026,001,120');
  });

  test('a file is checked, posted once, and posted again only when asked', async () => {
    const checked = await fundsheet('--json', 'batch', 'check', scratchFile('batch.csv', CLAIMS));
    expect(checked.json).toEqual({
      batch: null,
      status: 'valid',
      count: 2,
      amount: '70.00',
      repeated: false,
      findings: [],
    });
    const { json } = await post(CLAIMS);
    expect(json).toMatchObject({ batch: '20261221-01-002', status: 'posted', repeated: false });
    const respelled =
      'amount;reverse;tc;year;pca;object;vendor\n10,00;R;231;2026;10100;201;0000000001-00\n60;;231;2026;10100;201;1';
    expect(await post(respelled)).toMatchObject({ code: 0, json: { batch: json.batch, repeated: true } });
    expect(await available()).toBe('70.00\n');
    expect((await post(CLAIMS, '--again')).json).toMatchObject({ batch: '20261221-01-003', repeated: false });
    expect(await available()).toBe('20.00\n');
  });

  test('a refused file exits with 1, names the row that its user sees, and stores nothing', async () => {
    const before = (await fundsheet('batch', 'list', '--json')).json;
    expect(await post(`December\n\n${CLAIMS.replace('60.00', '600.00')}`)).toMatchObject({
      code: 1,
      json: { batch: null, status: 'refused', findings: [{ code: 'F01', row: 4, field: 'amount' }] },
    });
    expect(await post(CLAIMS.replace('AMOUNT', 'AMUONT'))).toMatchObject({
      code: 1,
      json: { status: 'refused' },
    });
    expect((await fundsheet('batch', 'list', '--json')).json).toEqual(before);
  });

  test.each([
    [['batch', 'post', 'no-such-file.csv'], 2, 'cannot be opened'],
    [['batch', 'frobnicate'], 2, 'unknown command'],
    [['query', 'balance', 'account=9000', 'period=soon'], 2, '"soon" is not a period'],
    [['query', 'balance', 'account=9001'], 1, 'Account 9001 is not in the table'],
    [['org', 'set', 'prior-month-opn', 'yes'], 2, 'Did you mean prior-month-open?'],
    [['init', '--book', 'oregon', '--org', '1', '--name', 'Again'], 1, 'There are books here already'],
  ])('%j exits with %i and says why', async (words, code, reason) => {
    expect(await fundsheet(...words)).toMatchObject({
      code,
      stdout: '',
      stderr: expect.stringContaining(reason),
    });
  });

  test('a held file posts when it is given again, and once however its reference is written', async () => {
    await post('tc,year,doc,pca,object,vendor,amount\n211,26,PO1,10100,201,1,10');
    const payment = (reference) => `tc,year,ref_doc,amount\n232,26,${reference},4`;
    expect((await post(payment('PO1'), '--hold')).json.status).toBe('held');
    expect((await post(payment('PO1'))).json).toMatchObject({ status: 'posted', repeated: false });
    expect((await post(payment('PO1-00'))).json).toMatchObject({ status: 'posted', repeated: true });
    expect((await fundsheet('query', 'document', 'doc=PO1')).stdout).toBe('6.00\n');
  });

  test('a file that cannot be read still answers in a batch’s shape', async () => {
    expect((await post('')).json).toEqual({
      batch: null,
      status: 'refused',
      count: 0,
      amount: '0.00',
      repeated: false,
      findings: [expect.objectContaining({ code: 'R05' })],
    });
  });

  test('an exported table comes back unchanged, and its text stays text', async () => {
    for (const table of ['vendor', 'tc', 'account']) {
      const { stdout } = await fundsheet('table', 'export', table);
      if (table === 'vendor') expect(stdout).toContain("0000000001-00,'=1+1,");
      expect(
        (await fundsheet('table', 'import', table, scratchFile('table.csv', stdout), '--json')).json,
      ).toMatchObject({ added: 0, changed: 0 });
    }
  });

  test('with a second organization, commands ask which', async () => {
    await fundsheet('org', 'add', '0840', '--name', 'Controller');
    expect(await fundsheet('batch', 'list')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('0840, 9990'),
    });
    expect((await fundsheet('batch', 'list', '--org', '840', '--json')).json).toEqual([]);
    expect((await fundsheet('verify', '--json')).json).toMatchObject({
      ok: true,
      organizations: [{ org: '0840', lines: 0 }, { org: '9990' }],
    });
  });
});
