// Closes a year of 1,000,000 lines, spread over twelve months and 5,000 codings, with 10,000 orders to carry forward.
import {
  APPROPRIATIONS,
  claims,
  fundsheet,
  generatedBooks,
  OBJECTS,
  PCAS,
  seconds,
  whole,
} from './generated-books';

export default async function (record, { quick }) {
  const [lines, orders] = quick ? [60_000, 600] : [1_000_000, 10_000];
  const books = await generatedBooks('sqlite', '2026-07-15');
  const reversions = ['0', '1', '2', '9'];
  await books.load({
    appropriation: APPROPRIATIONS.map((code, place) => ({
      year: '2026',
      code,
      reversion: reversions[place % 4],
    })),
  });
  const posting = await seconds(async () => {
    for (let month = 0; month < 12; month++) {
      books.clock.date = new Date(Date.UTC(2026, 6 + month, 15)).toISOString().slice(0, 10);
      await books.post(claims(Math.ceil((lines - orders) / 12), month + 1));
    }
    await books.post(
      Array.from({ length: orders }, (_, place) => ({
        tc: '211',
        doc: `PO${String(place).padStart(6, '0')}`,
        pca: PCAS[place % PCAS.length],
        object: OBJECTS[place % 47],
        amount: '250',
      })),
    );
  });

  const run = (...words) => fundsheet(books.location, ['--today', '2027-08-20', ...words]).toString();
  run('table', 'generate', 'all', '--year', '2026');
  const preview = await seconds(() => run('year', 'close', '--dry-run'));
  let count;
  const taken = await seconds(
    () => ({ count } = JSON.parse(run('year', 'close', '--accept-checklist', '--json'))),
  );
  if (run('query', 'balance', 'account=9000', 'period=PY').trim() !== '0.00')
    throw new Error('The year did not close.');
  record({
    work: `Close a year of ${whole(lines)} lines, checklist included`,
    measured: `${taken.toFixed(1)} s for ${whole(count)} entries, ${whole((100 * taken) / posting)}% of the time to post the year; the dry run ${preview.toFixed(1)} s`,
    target: '30 s',
    met: taken < 30,
  });
}
