// The packed program, outside the checkout and with only the packages that it declares.
// FUNDSHEET_TEST_INSTALLED names the `fundsheet` of a real installation, to try that one instead.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { batchApi } from '../../../src/api/batches';
import { demoApi } from '../../../src/api/demo';
import { figureApi } from '../../../src/api/figures';
import { reportApi } from '../../../src/api/reports';
import { signInApi } from '../../../src/api/sign-in';
import { cents } from '../../../src/money/cents';
import { keyed } from '../../support/books';
import { scratchFolder } from '../../support/databases';
import { apiAt, startServer } from '../../support/server-process';

function unpacked() {
  const folder = scratchFolder();
  const packed = execFileSync('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder]);
  execFileSync('tar', ['xzf', String(packed).trim()], { cwd: folder });
  const { bin, dependencies } = JSON.parse(readFileSync(join(folder, 'package', 'package.json'), 'utf8'));
  for (const name of Object.keys(dependencies)) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link, 'junction');
  }
  return join(folder, 'package', bin.fundsheet);
}

test('`serve --demo` serves both hosts, posts a batch, gives its figures and files, and stops cleanly', async () => {
  const { origin, stop } = await startServer(undefined, {
    program: process.env.FUNDSHEET_TEST_INSTALLED ?? unpacked(),
  });
  for (const path of ['/', '/excel/index.html']) {
    const page = await fetch(origin + path);
    const script = [...(await page.text()).matchAll(/<script[^>]* src="(?!https:)([^"]+)"/g)].at(-1)[1];
    expect((await (await fetch(new URL(script, page.url))).blob()).type).toMatch(/javascript/);
  }

  const as = async (name) => {
    const { token, user } = await apiAt(origin, '').call(signInApi.signInToDemo, { body: { name } });
    return apiAt(origin, token, user.organizations[0].code);
  };
  const [accountant, approver] = [await as('accountant'), await as('approver')];
  const spent = async () => {
    const queries = [{ measure: 'spent', arguments: { appropriation: '*' } }];
    return cents((await accountant.call(figureApi.query, { body: { queries } })).figures[0].value);
  };
  const before = await spent();
  const [claim] = (await accountant.call(demoApi.sample, {})).lines;
  const lines = keyed([{ ...claim, amount: '12.34' }]);
  const { batch } = await accountant.call(batchApi.submit, { body: { header: {}, lines } });
  expect(await approver.call(batchApi.release, { params: { id: batch }, body: {} })).toMatchObject({
    status: 'posted',
  });
  expect((await spent()) - before).toBe(1234n);

  for (const [format, start] of [
    ['pdf', '%PDF'],
    ['xlsx', 'PK'],
  ]) {
    const { path } = await accountant.call(reportApi.link, { body: { request: { id: 'G01' }, format } });
    expect((await (await fetch(origin + path)).text()).slice(0, start.length)).toBe(start);
  }
  expect(await stop('SIGTERM')).toBe(0);
});
