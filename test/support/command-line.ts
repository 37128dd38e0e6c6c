import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { runCommand } from '../../server/cli/program';
import { scratchFolder } from './databases';

export function scratchFile(name, content) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, content);
  return path;
}

/** Gives a function that runs `fundsheet` on these books, inside the test's own process. */
export function commandLine(location, today = '2026-12-21') {
  const common = [
    ...(location.data ? ['--data', location.data] : ['--database', location.database]),
    '--today',
    today,
  ];
  return async (...words) => {
    const written = { stdout: [], stderr: [] };
    const into = (chunks) => new Writable({ write: (chunk, _, done) => void (chunks.push(chunk), done()) });
    const code = await runCommand(
      [...common, ...words],
      { stdout: into(written.stdout), stderr: into(written.stderr) },
      {},
    );
    const [stdout, stderr] = [written.stdout, written.stderr].map((chunks) =>
      Buffer.concat(chunks).toString(),
    );
    return {
      code,
      stdout,
      stderr,
      json: words.includes('--json') && stdout ? JSON.parse(stdout) : undefined,
    };
  };
}
