// Installs and builds whatever is missing or out of date. It uses nothing that needs installing.
import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const BUILT = 'dist/.built';
const CONFIGS = ['vite.server.config.js', 'vite.excel.config.js', 'vite.workbench.config.js'];
const SOURCES = [
  'src',
  'server',
  'taskpane',
  'functions',
  'scripts',
  'manifest.xml',
  'package-lock.json',
  ...CONFIGS,
];

function changedAt(path) {
  if (!existsSync(path)) return 0;
  const status = statSync(path);
  return status.isDirectory()
    ? Math.max(status.mtimeMs, ...readdirSync(path).map((name) => changedAt(join(path, name))))
    : status.mtimeMs;
}

function unlessThere(path, doing, command) {
  if (existsSync(path)) return;
  console.error(doing);
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

unlessThere(
  'node_modules/.package-lock.json',
  'Installing packages.',
  'npm ci --include=dev --ignore-scripts',
);
unlessThere(
  'node_modules/better-sqlite3/build/Release/better_sqlite3.node',
  'Fetching or compiling SQLite. Compiling takes a few minutes, once.',
  'npm rebuild better-sqlite3',
);

if (process.argv.includes('--rebuild') || Math.max(...SOURCES.map(changedAt)) > changedAt(BUILT)) {
  console.error('Building.');
  // Jest and npm set NODE_ENV for their own reasons. What is built is always the production code.
  process.env.NODE_ENV = 'production';
  const { build } = await import('vite');
  for (const configFile of CONFIGS) await build({ configFile, logLevel: 'error' });
  chmodSync('dist/server/fundsheet.js', 0o755);
  writeFileSync(BUILT, '');
}
