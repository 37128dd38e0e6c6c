// A report of 100,000 rows, written to each streamed format by the built command, and pulled into a sheet.
import { spawnSync } from 'node:child_process';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { openExcel } from '../browser/hosts/excel';
import { keyerAt } from '../browser/keyer';
import { WEB_ROOT } from '../support/browser';
import { serve } from '../support/server';
import { scratchFolder } from '../support/databases';
import { locationWords, PROGRAM } from '../support/server-process';
import { claims, generatedBooks, whole } from './generated-books';

const LINES_IN_A_BATCH = 10_000;
const TELL_PEAK = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

/** The stand-in refuses any request over 5 MB, as Excel on the web does. */
async function pullIntoSheet(record, books, count) {
  const at = keyerAt(await openExcel((await serve(books.site, { webRoot: WEB_ROOT })).origin), 'excel');
  await at.signInAsNew(books, 'clerk', ['view']);
  await at.open('Reports');
  await at.press(/^Transaction history/);
  const [start, syncsBefore] = [performance.now(), at.syncs()];
  await at.press('Pull into a new sheet');
  const outcome = at.pane
    .getByText(/^Pulled /)
    .or(at.pane.getByRole('alert'))
    .first();
  await outcome.waitFor({ timeout: 600_000 });
  const said = await outcome.textContent();
  const met = said.startsWith('Pulled');
  const taken = `${((performance.now() - start) / 1000).toFixed(1)} s and ${at.syncs() - syncsBefore} syncs, none over 5 MB`;
  record({
    work: `A report of ${whole(count)} rows pulled into a sheet`,
    measured: met ? taken : said,
    target: 'blocks under 5 MB',
    met,
  });
}

export default async function (record, { quick }) {
  const count = quick ? 10_000 : 100_000;
  const books = await generatedBooks();
  for (let seed = 1; seed <= count / LINES_IN_A_BATCH; seed++)
    await books.post(claims(LINES_IN_A_BATCH, seed));

  for (const format of ['csv', 'xlsx']) {
    const path = join(scratchFolder(), `history.${format}`);
    const words = [
      '--today',
      '2026-12-21',
      ...locationWords(books.location),
      'report',
      'H00',
      'tc=231',
      '--out',
      path,
    ];
    const start = performance.now();
    // A process starts with the peak of the one that forked it, so a small shell stands between.
    const command = [process.execPath, '--import', TELL_PEAK, PROGRAM, ...words];
    const [program, ...rest] =
      process.platform === 'win32' ? command : ['sh', '-c', '"$@"; exit $?', 'sh', ...command];
    const { status, stdout, stderr } = spawnSync(program, rest);
    const seconds = (performance.now() - start) / 1000;
    if (status !== 0) throw new Error(stderr.toString());
    if (format === 'csv' && readFileSync(path, 'utf8').split('\n').length !== count + 2)
      throw new Error('The report lacks rows.');
    const peak = Number(stdout) / 1024;
    record({
      work: `Peak memory for a report of ${whole(count)} rows as ${format}`,
      measured: `${whole(peak)} MB, in ${seconds.toFixed(1)} s, for a file of ${(statSync(path).size / 2 ** 20).toFixed(1)} MB`,
      target: '300 MB',
      met: peak < 300,
    });
  }
  await pullIntoSheet(record, books, count);
}
