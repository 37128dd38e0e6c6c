// The built program, run as a process of its own on loopback.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { Api } from '../../src/client/api';
import { atTheEnd } from './databases';

export const PROGRAM = resolve('dist/server/fundsheet.js');

export const locationWords = (location) =>
  location.data ? ['--data', location.data] : ['--database', location.database];

export const apiAt = (origin, token, org = '9990') =>
  new Api(origin, { credentials: () => ({ token, org }), reached() {}, signedOut() {} });

/** With no location it serves the demo. */
export async function startServer(
  location,
  { today = '2026-12-21', environment = {}, program = PROGRAM } = {},
) {
  const words = [
    program,
    'serve',
    ...(location ? locationWords(location) : ['--demo']),
    '--host',
    '127.0.0.1',
    '--port',
    '0',
    '--today',
    today,
    '--json',
  ];
  const child = spawn(process.execPath, words, { env: { ...process.env, ...environment } });
  const exited = once(child, 'exit');
  let log = '';
  child.stderr.on('data', (chunk) => (log = (log + chunk).slice(-20_000)));
  const stop = async (signal = 'SIGKILL') => {
    child.kill(signal);
    return (await exited)[0];
  };
  atTheEnd(() => stop());
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), exited.then(() => [''])]);
  const { url } = JSON.parse(line || '{}');
  if (!url) throw new Error(`The server did not start: ${line} ${log}`);
  return { origin: url, pid: child.pid, stop, log: () => log };
}
