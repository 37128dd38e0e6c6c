// Importing 40,000 vendors, each with a tax ID to encrypt, through the command line's own path.
import { openBooks } from '../support/books';
import { commandLine, scratchFile } from '../support/command-line';
import { POSTGRES } from '../support/databases';

const TARGET_SECONDS = 10;

export default async function (record, { quick }) {
  const count = quick ? 4000 : 40_000;
  const rows = Array.from(
    { length: count },
    (_, place) =>
      `${place + 1},Payee ${place} Inc.,C,${place + 1} Main St,Salem,OR,97301,${100_000_000 + place * 7}\n`,
  );
  const file = scratchFile('vendors.csv', `code,name,type,address1,city,state,zip,tin\n${rows.join('')}`);

  for (const database of POSTGRES ? ['sqlite', 'postgres'] : ['sqlite']) {
    const run = commandLine((await openBooks({ book: 'oregon', database, tables: {} })).location);
    for (const [work, counted] of [
      ['Import', 'added'],
      ['Import again, unchanged,', 'unchanged'],
    ]) {
      const started = performance.now();
      const { json, stderr } = await run('table', 'import', 'vendor', file, '--json');
      const seconds = (performance.now() - started) / 1000;
      if (json[counted] !== count) throw new Error(`The import went wrong: ${stderr}`);
      const reports = stderr.split('\n').length - 1;
      record({
        work: `${work} ${count.toLocaleString('en-US')} vendors (${database})`,
        measured: `${seconds.toFixed(1)} s, ${reports} progress reports`,
        target: `under ${TARGET_SECONDS} s, with progress`,
        met: seconds < TARGET_SECONDS && (quick || reports > 0),
      });
    }
  }
}
