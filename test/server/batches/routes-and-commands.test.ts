import { batchApi } from '../../../src/api/batches';
import { correctionApi } from '../../../src/api/corrections';
import { cycleApi, recurringApi } from '../../../src/api/cycle';
import { explainingApi } from '../../../src/api/explaining';
import { keyed, openBooks } from '../../support/books';
import { commandLine, scratchFile } from '../../support/command-line';
import { onBothDatabases } from '../../support/databases';
import { serve } from '../../support/server';

const claim = { year: '2026', tc: '231', pca: '10100', object: '201', vendor: '1', amount: '10' };
const { year, ...coding } = claim;
const rent = {
  code: 'RENT',
  title: 'Rent',
  type: 'scheduled',
  schedule: '01',
  start_date: `${year}-11-01`,
  ...coding,
};

onBothDatabases('Corrections and the cycle', (database) => {
  async function budgeted() {
    const books = await openBooks({ database });
    await books.post([{ tc: '010', appropriation: '001', amount: '1000' }]);
    await books.load({ recurring: [rent] });
    return books;
  }

  test('through the API', async () => {
    const books = await budgeted();
    const server = await serve(books.site);
    const [clerk, approver] = [
      await server.signedIn('clerk', ['prepare']),
      await server.signedIn('approver', ['release']),
    ];
    const { batch: id } = await clerk.call(batchApi.submit, {
      body: { header: { edit_mode: '1' }, lines: keyed([claim]), hold: true },
    });
    const params = { id };
    const adding = { params, body: { add: [claim] }, key: 'add-a-line' };
    await clerk.call(correctionApi.amend, adding);
    expect((await clerk.call(correctionApi.amend, adding)).count).toBe(2);
    await clerk.call(correctionApi.correct, { params, body: { field: 'pca', value: '99999' } });
    await expect(clerk.call(correctionApi.submit, { params })).rejects.toMatchObject({ status: 422 });
    const lines = [{ sequence: 1, row: 2, fields: claim }];
    expect(
      await clerk.call(correctionApi.change, { params, body: { version: 3, lines, submit: true } }),
    ).toMatchObject({ count: 1, awaiting_release: true });
    await approver.call(correctionApi.return, { params, body: { reason: 'Not yet' } });
    await clerk.call(correctionApi.submit, { params });
    await clerk.call(correctionApi.recall, { params });
    await approver.call(batchApi.release, { params });

    await expect(clerk.call(cycleApi.run)).rejects.toMatchObject({ status: 403 });
    const run = await approver.call(cycleApi.run, { key: 'run-the-cycle' });
    expect(run).toMatchObject({ run: 1, user: 'approver', batches: [{ batch: id, status: 'posted' }] });
    expect(await approver.call(cycleApi.run, { key: 'run-the-cycle' })).toEqual(run);
    expect(await clerk.call(cycleApi.show, { params: { run: '1' } })).toEqual(run);
    expect(await clerk.call(cycleApi.list)).toHaveLength(1);

    expect((await clerk.call(correctionApi.checkReversal, { params })).preview.budgets).toMatchObject([
      { before: '990.00', after: '1000.00' },
    ]);
    const reversal = await clerk.call(correctionApi.reverse, { params });
    await expect(clerk.call(correctionApi.reverse, { params })).rejects.toMatchObject({ status: 409 });
    expect((await clerk.call(correctionApi.delete, { params: { id: reversal.batch } })).status).toBe(
      'deleted',
    );

    await clerk.call(recurringApi.skip, { body: { code: 'RENT', through: '2026-11-30' } });
    expect(await clerk.call(recurringApi.due)).toMatchObject([{ code: 'RENT', date: '2026-12-01' }]);
    expect((await clerk.call(recurringApi.generate, { body: { code: 'RENT' } })).batches).toHaveLength(1);
    expect(
      (await clerk.call(explainingApi.findTcs, { query: { search: 'remittance treasury' } }))[0].code,
    ).toBe('170');
    expect((await clerk.call(explainingApi.explainTc, { params: { code: '10' } })).title).toBe(
      'Original appropriation',
    );
  });

  test('through the command line', async () => {
    const books = await budgeted();
    const fundsheet = commandLine(books.location);
    const file = scratchFile(
      'claims.csv',
      'tc,year,pca,object,vendor,amount\n231,2026,10100,201,1,10\n231,2026,10199,201,1,20\n',
    );
    const post = async () => (await fundsheet('batch', 'post', file, '--edit-mode', '0', '--json')).json;
    await fundsheet('batch', 'delete', (await post()).batch);
    const { batch: id, repeated } = await post();
    expect(repeated).toBe(false);
    expect((await fundsheet('batch', 'return', id, '--reason', 'Look again')).stdout).toContain('is held');
    await fundsheet('batch', 'release', id);
    expect((await fundsheet('batch', 'hold', id)).stdout).toContain('is held');
    await fundsheet('batch', 'release', id);
    expect((await fundsheet('cycle')).stdout).toContain(
      `Batch ${id}: 1 line for 10.00 posted, and 1 line for 20.00 went to error suspense.`,
    );

    expect(
      (await fundsheet('batch', 'correct', id, '--field', 'pca', '--value', '10200', '--line', 'x')).code,
    ).toBe(2);
    const corrected = await fundsheet(
      'batch',
      'correct',
      id,
      '--field',
      '24',
      '--value',
      '10200',
      '--line',
      '2',
      '--json',
    );
    expect(corrected.json).toEqual({
      batch: id,
      status: 'suspended',
      count: 2,
      amount: '30.00',
      repeated: false,
      findings: [],
    });
    await fundsheet('batch', 'add', id, ...Object.entries(claim).map((pair) => pair.join('=')));
    await fundsheet('batch', 'release', id);
    await fundsheet('cycle');
    expect((await post()).repeated).toBe(true);
    expect((await fundsheet('cycle', 'list', '--json')).json).toHaveLength(2);
    expect((await fundsheet('cycle', 'show', '2')).stdout).toContain('2 lines for 30.00 posted');

    expect((await fundsheet('batch', 'reverse', id, '--dry-run')).stdout).toContain('is valid');
    expect((await fundsheet('batch', 'reverse', id, '--line', '1-2')).code).toBe(0);
    expect((await fundsheet('batch', 'reverse', id, '--line', '1')).code).toBe(1);
    await fundsheet('recurring', 'skip', 'RENT', '--through', '2026-11-01');
    expect((await fundsheet('recurring', 'due')).stdout).toMatch(/2026-12-01 +RENT/);
    await fundsheet('recurring', 'generate', 'RENT');
    expect(await books.figure('spent', { appropriation: '001' })).toBe('20.00');
    expect((await fundsheet('tc', '231')).stdout).toContain('Debits 9000');
    expect((await fundsheet('finding', 'f07')).stdout).toContain('The document is closed.');
  });
});
