// The thread behind BackOffice: the same routes over a connection of its own, with no socket.
import { parentPort, workerData } from 'node:worker_threads';
import type { InjectOptions } from 'fastify';
import { clockOn, systemClock } from '../clock';
import { openSite } from '../open-site';
import { buildApp } from './app';
import type { BackOfficeSettings, PassedAnswer, PassedRequest } from './back-office';

const { location, today } = workerData as BackOfficeSettings;
const site = await openSite(location, today ? clockOn(today) : systemClock);
const app = await buildApp(site, { log: process.stderr, logLevel: 'error' });

async function answer({ id, method, url, headers, body }: PassedRequest): Promise<void> {
  const payload =
    body.byteLength > 0 ? Buffer.from(body.buffer, body.byteOffset, body.byteLength) : undefined;
  const response = await app.inject({
    method: method as InjectOptions['method'],
    url,
    headers: { ...headers, host: 'localhost' },
    payload,
  });
  const passed: PassedAnswer = {
    id,
    status: response.statusCode,
    type: String(response.headers['content-type']),
    body: response.rawPayload,
  };
  parentPort?.postMessage(passed);
}

async function close(): Promise<void> {
  await app.close();
  await site.close();
  parentPort?.close();
}

// A failure here ends the thread, and BackOffice fails the requests that wait on it.
parentPort?.on(
  'message',
  (message: PassedRequest | 'close') => void (message === 'close' ? close() : answer(message)),
);
