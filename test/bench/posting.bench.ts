// `fundsheet batch post` of a CSV file, process start and all, beside the storage floor and hledger.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { atTheEnd, scratchFolder } from '../support/databases';
import { postgresPrograms, startPostgres } from '../support/postgres.js';
import {
  claims,
  claimsFile,
  fundsheet,
  generatedBooks,
  isInstalled,
  medianOf,
  seconds,
  whole,
} from './generated-books';
import { postgresFloor, sqliteFloor } from './storage-floor';

export default async function (record, { quick }) {
  const count = quick ? 10_000 : 99_999;
  const [file, lines] = [claimsFile(count, 1), claims(count, 1)];

  async function measure(database, title, floorOf) {
    let location;
    const taken = await medianOf(3, async () => {
      ({ location } = await generatedBooks(database));
      return seconds(() => fundsheet(location, ['batch', 'post', file]));
    });
    const floor = await medianOf(3, () => floorOf(lines));
    record({
      work: `Post ${whole(count)} lines from CSV on ${title}`,
      measured: `${whole(count / taken)} lines/s, ${whole((100 * floor) / taken)}% of the floor of ${whole(count / floor)}`,
      target: '50% of the floor',
      met: floor / taken >= 0.5,
    });
    return { taken, location };
  }

  const { taken, location } = await measure('sqlite', 'SQLite', sqliteFloor);
  if (isInstalled('hledger')) {
    const journal = join(scratchFolder(), 'books.journal');
    writeFileSync(journal, fundsheet(location, ['export', '--format', 'ledger']));
    const reading = await seconds(() => execFileSync('hledger', ['-f', journal, '--strict', 'bal']));
    record({
      work: 'The same, beside `hledger --strict bal` reading it',
      measured: `${taken.toFixed(1)} s against ${reading.toFixed(1)} s`,
      target: 'sooner',
      met: taken < reading,
    });
  } else record({ work: 'Beside hledger', measured: 'not measured: hledger is not installed' });

  if (!postgresPrograms())
    return record({ work: 'Post on PostgreSQL', measured: 'not measured: PostgreSQL is not installed' });
  const postgres = await startPostgres({ durable: true });
  atTheEnd(() => postgres.remove());
  process.env.FUNDSHEET_TEST_POSTGRES = postgres.url;
  await measure('postgres', 'PostgreSQL', postgresFloor);
}
