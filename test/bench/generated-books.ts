// Books with 5,000 coding combinations, and claims to post into them. The same on every run.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { csvRow } from '../../server/files/csv';
import { openBooks } from '../support/books';
import { scratchFolder } from '../support/databases';
import { seeded } from '../support/seeded';
import { locationWords, PROGRAM } from '../support/server-process';

const numbered = (count, from) => Array.from({ length: count }, (_, place) => String(from + place));

export const [FUNDS, APPROPRIATIONS, PCAS, OBJECTS] = [
  numbered(5, 1001),
  numbered(20, 101),
  numbered(100, 10001),
  numbered(50, 201),
];
const VENDORS = numbered(2000, 1);
const fundOf = (place) => FUNDS[place % FUNDS.length];

export async function generatedBooks(database = 'sqlite', today = '2026-12-21') {
  const books = await openBooks({
    database,
    today,
    tables: {
      fund: FUNDS.map((code) => ({ code, title: `Fund ${code}` })),
      object: OBJECTS.map((code) => ({ code, title: `Object ${code}` })),
      appropriation: APPROPRIATIONS.map((code, place) => ({
        year: '2026',
        code,
        title: `Appropriation ${code}`,
        fund: fundOf(place),
      })),
      pca: PCAS.map((code, place) => ({
        year: '2026',
        code,
        title: `Program ${code}`,
        appropriation: APPROPRIATIONS[place % 20],
        fund: fundOf(place % 20),
      })),
      vendor: VENDORS.map((code) => ({
        code,
        name: `Vendor ${code}`,
        type: '4',
        address1: '1 Main St',
        city: 'Salem',
        state: 'OR',
        zip: '97301',
      })),
    },
  });
  await books.post(
    APPROPRIATIONS.map((appropriation) => ({ tc: '010', appropriation, amount: '9000000000' })),
  );
  return books;
}

/** Each seed gives claims with invoice numbers of their own. */
export function claims(count, seed) {
  const { pick, between } = seeded(seed);
  return Array.from({ length: count }, (_, place) => ({
    tc: '231',
    year: '2026',
    pca: pick(PCAS),
    object: pick(OBJECTS),
    vendor: pick(VENDORS),
    invoice: `${seed}-${place}`,
    amount: (between(100, 500_000) / 100).toFixed(2),
  }));
}

export function claimsFile(count, seed) {
  const path = join(scratchFolder(), 'claims.csv');
  const lines = claims(count, seed);
  writeFileSync(
    path,
    [Object.keys(lines[0]), ...lines.map((line) => Object.values(line))].map(csvRow).join(''),
  );
  return path;
}

export async function seconds(work) {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

const median = (figures) => [...figures].sort((a, b) => a - b)[Math.floor(figures.length / 2)];

export async function medianOf(times, measure) {
  const figures = [];
  for (let turn = 0; turn < times; turn++) figures.push(await measure(turn));
  return median(figures);
}

/** Runs the built command, as a user would. */
export function fundsheet(location, words, options = {}) {
  return execFileSync(
    process.execPath,
    [PROGRAM, '--today', '2026-12-21', ...locationWords(location), ...words],
    { maxBuffer: 1 << 30, ...options },
  );
}

export function isInstalled(program) {
  try {
    execFileSync(program, ['--version']);
    return true;
  } catch {
    return false;
  }
}

export const whole = (figure) => Math.round(figure).toLocaleString('en-US');
