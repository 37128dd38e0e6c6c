// Runs test/bench/*.bench.ts, each in a process of its own, and prints one table.
// Usage: npm run bench -- [topic ...] [--quick]
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const words = process.argv.slice(2);
const quick = words.includes('--quick');
const asked = words.filter((word) => !word.startsWith('--'));

async function runOne(topic) {
  const cleanUps = [];
  globalThis.afterAll = (cleanUp) => cleanUps.push(cleanUp);
  const record = ({ work, measured, target = '', met }) =>
    console.log(`| ${work} | ${measured} | ${target} | ${met === undefined ? '' : met ? 'met' : 'missed'} |`);
  try {
    await (await import(pathToFileURL(resolve(`dist/bench/${topic}.js`)).href)).default(record, { quick });
  } finally {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  }
}

async function runAll() {
  const known = readdirSync('test/bench')
    .filter((name) => name.endsWith('.bench.ts'))
    .map((name) => name.replace('.bench.ts', ''));
  const unknown = asked.filter((topic) => !known.includes(topic));
  if (unknown.length > 0)
    throw new Error(`No benchmark is named ${unknown.join(' or ')}. There are: ${known.join(', ')}.`);
  const topics = asked.length > 0 ? asked : known;
  const input = Object.fromEntries(topics.map((topic) => [topic, `test/bench/${topic}.bench.ts`]));
  const { build } = await import('vite');
  await build({
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    build: { ssr: true, target: 'node20', outDir: 'dist/bench', rolldownOptions: { input } },
  });

  console.log(
    `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}${quick ? ', at a tenth of the size' : ''}\n`,
  );
  console.log('| Work | Measured | Target | |\n| --- | --- | --- | --- |');
  for (const topic of topics) {
    const { status } = spawnSync(
      process.execPath,
      ['--expose-gc', fileURLToPath(import.meta.url), topic, '--one', ...(quick ? ['--quick'] : [])],
      { stdio: 'inherit' },
    );
    if (status !== 0) process.exitCode = 1;
  }
}

await (words.includes('--one') ? runOne(asked[0]) : runAll());
