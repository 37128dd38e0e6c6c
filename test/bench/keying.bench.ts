// A large batch sheet in the built Excel add-in, on Microsoft's office.js and the stand-in.
import { openExcel } from '../browser/hosts/excel';
import { keyerAt } from '../browser/keyer';
import { openBooks } from '../support/books';
import { WEB_ROOT } from '../support/browser';
import { serve } from '../support/server';

const EDITS = 9;

/** Notes in the page when each reading starts and ends, each marking starts and ends, and each long task. */
function watch() {
  const { workbook } = window.fundsheet;
  const seen = (window.seen = { read: [], mark: [], freezes: [0] });
  for (const name of ['read', 'mark']) {
    const real = workbook[name].bind(workbook);
    workbook[name] = async (...given) => {
      const start = performance.now();
      const answer = await real(...given);
      seen[name].push({ start, end: performance.now() });
      return answer;
    };
  }
  new PerformanceObserver((list) =>
    seen.freezes.push(...list.getEntries().map(({ duration }) => duration)),
  ).observe({ type: 'longtask' });
}

export default async function measure(record, { quick }) {
  const rows = quick ? 1000 : 10_000;
  const books = await openBooks();
  const at = keyerAt(await openExcel((await serve(books.site, { webRoot: WEB_ROOT })).origin), 'excel');
  const { page } = at;
  await at.signInAsNew(books, 'clerk', ['prepare']);
  const sheet = await at.newSheet('Claim schedule');
  const claim = (place) => [
    '231',
    '2026',
    `${place + 1}.25`,
    '1',
    `INV-${place}`,
    place % 100 === 50 ? '10199' : '10100',
    '201',
    '',
    '',
    '',
    '12/17/2026',
    `Invoice ${place}`,
  ];
  await at.press('Home');
  // After a reload nothing is watching the sheet, and nothing of it is remembered.
  await at.reload();
  await at.type(
    sheet,
    'D7',
    Array.from({ length: rows }, (_, place) => claim(place)),
  );
  await at.button(/^This sheet’s batch/).waitFor();
  await page.evaluate(watch);

  const marked = (count) =>
    page.waitForFunction((count) => window.seen.mark.length >= count, count, { polling: 200 });
  const syncsBefore = at.syncs();
  await at.press(/^This sheet’s batch/);
  await marked(1);
  await at.sees(`${rows / 100} errors`);
  await page.waitForTimeout(1000);
  const syncs = at.syncs() - syncsBefore;
  const first = await page.evaluate(() => window.seen);
  const seconds = (first.mark[0].end - first.read[0].start) / 1000;
  const freeze = Math.max(...first.freezes);
  const size = rows.toLocaleString('en-US');
  record({
    work: `${size} rows read, checked and marked`,
    measured: `${seconds.toFixed(2)} s`,
    target: 'under 2 s',
    met: seconds < 2,
  });
  record({
    work: 'Longest freeze meanwhile',
    measured: freeze ? `${Math.round(freeze)} ms` : 'under 50 ms',
    target: '200 ms at most',
    met: freeze <= 200,
  });
  record({
    work: 'Syncs with Excel meanwhile',
    measured: String(syncs),
    target: '10 at most',
    met: syncs <= 10,
  });

  const times = [];
  for (let edit = 0; edit < EDITS; edit += 1) {
    await at.type(sheet, `I${7 + edit}`, [['10199']]);
    await marked(edit + 2);
    const { read, mark } = await page.evaluate(() => window.seen);
    times.push(mark.at(-1).start - read.findLast(({ end }) => end <= mark.at(-1).start).end);
  }
  const median = times.sort((a, b) => a - b)[Math.floor(EDITS / 2)];
  record({
    work: `One edited row of ${size} re-checked, once Excel has given it`,
    measured: `${Math.round(median)} ms`,
    target: 'under 50 ms',
    met: median < 50,
  });
}
