// Editing and posting a large batch keeps a thread busy for seconds. Such requests are passed whole to a second
// copy of the server on a thread of its own, which starts when it is needed and gives its memory back when idle.
import { once } from 'node:events';
import type { IncomingHttpHeaders } from 'node:http';
import type { Readable } from 'node:stream';
import { Worker } from 'node:worker_threads';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { MOST_BYTES_IN_A_REQUEST } from '../../src/api/endpoint';
import { tableApi } from '../../src/api/tables';
import type { Location } from '../open-site';
import { refusal } from '../refusal';
import type { Site } from '../site';

const HEAVY_BYTES = 256 * 1024;
const HEAVY_LINES = 2000;
const IDLE_MILLISECONDS = 20_000;

export interface BackOfficeSettings {
  readonly location: Location;
  readonly today: string | undefined;
}

export interface PassedRequest {
  readonly id: number;
  readonly method: string;
  readonly url: string;
  readonly headers: IncomingHttpHeaders;
  readonly body: Uint8Array;
}

export interface PassedAnswer {
  readonly id: number;
  readonly status: number;
  readonly type: string;
  readonly body: Uint8Array;
}

interface Thread {
  readonly worker: Worker;
  readonly waiting: Map<number, { resolve: (answer: PassedAnswer) => void; reject: (error: Error) => void }>;
}

export class BackOffice {
  private thread: Thread | undefined;
  private idle: NodeJS.Timeout | undefined;
  private lastId = 0;

  constructor(
    private readonly script: string,
    private readonly settings: BackOfficeSettings,
  ) {}

  private start(): Thread {
    const thread: Thread = {
      worker: new Worker(this.script, { workerData: this.settings }),
      waiting: new Map(),
    };
    const fail = (error: Error) => {
      if (this.thread === thread) this.thread = undefined;
      for (const { reject } of thread.waiting.values()) reject(error);
    };
    thread.worker
      .on('error', fail)
      .on('exit', () => fail(new Error('The back office thread ended before it answered.')));
    thread.worker.on('message', (answer: PassedAnswer) => {
      thread.waiting.get(answer.id)?.resolve(answer);
      thread.waiting.delete(answer.id);
      if (thread.waiting.size === 0)
        this.idle = setTimeout(() => void this.close(), IDLE_MILLISECONDS).unref();
    });
    return thread;
  }

  get busy(): boolean {
    return (this.thread?.waiting.size ?? 0) > 0;
  }

  pass(request: Omit<PassedRequest, 'id'>): Promise<PassedAnswer> {
    clearTimeout(this.idle);
    const { worker, waiting } = (this.thread ??= this.start());
    const id = ++this.lastId;
    worker.postMessage({ ...request, id });
    return new Promise((resolve, reject) => waiting.set(id, { resolve, reject }));
  }

  async close(): Promise<void> {
    const { thread } = this;
    this.thread = undefined;
    if (!thread) return;
    thread.worker.postMessage('close');
    await once(thread.worker, 'exit').catch(() => undefined);
  }
}

async function isHeavy({ database }: Site, request: FastifyRequest): Promise<boolean> {
  const route = request.routeOptions.url ?? '';
  const { org, id } = request.params as { org?: string; id?: string };
  // Formulas are answered from balances that this thread keeps in memory.
  if (org === undefined || route.endsWith('/figures')) return false;
  if (Number(request.headers['content-length']) > HEAVY_BYTES || request.routeOptions.config.heavy)
    return true;
  if (id === undefined || !route.includes('/batches/:id')) return false;
  const batch = await database.read((store) =>
    store.db
      .selectFrom('batch')
      .select('count')
      .where('org', '=', org)
      .where('id', '=', id)
      .executeTakeFirst(),
  );
  return (batch?.count ?? 0) > HEAVY_LINES;
}

async function bodyOf(request: FastifyRequest, payload: Readable): Promise<Buffer> {
  const tooLarge = refusal('Q06', 'The request is over the limit of 50 MB.');
  if (Number(request.headers['content-length']) > MOST_BYTES_IN_A_REQUEST) throw tooLarge;
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of payload as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > MOST_BYTES_IN_A_REQUEST) throw tooLarge;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The caller's rights are checked before the body is read, and again on the other thread. */
export function forwardHeavyRequests(app: FastifyInstance, site: Site, backOffice: BackOffice): void {
  app.addHook('preParsing', async (request, reply, payload) => {
    // A large import's progress is known only to the thread that runs it.
    const followsWork = backOffice.busy && request.routeOptions.url?.endsWith(tableApi.progress.path);
    if (!followsWork && !(await isHeavy(site, request))) return payload;
    const { method, url, headers } = request;
    const { status, type, body } = await backOffice.pass({
      method,
      url,
      headers,
      body: await bodyOf(request, payload),
    });
    await reply
      .status(status)
      .type(type)
      .send(Buffer.from(body.buffer, body.byteOffset, body.byteLength));
  });
}
