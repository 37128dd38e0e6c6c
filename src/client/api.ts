// Calls the server by its declared endpoints.
import {
  API_ROOT,
  BACKGROUND_HEADER,
  type BodyOf,
  type Endpoint,
  type ParamsOf,
  type QueryOf,
  type ResponseOf,
} from '../api/endpoint';
import type { Problem } from '../api/findings';
import type { Finding } from '../edits/finding';

/** The server answered, and refused. */
export class Refused extends Error {
  readonly status: number;
  readonly findings: readonly Finding[];

  constructor(problem: Problem) {
    super(problem.detail);
    this.status = problem.status;
    this.findings = problem.findings;
  }
}

/** No answer came. A write may or may not have been done: send it again with the same key. */
export class Unreachable extends Error {
  constructor() {
    super('The Fundsheet server cannot be reached.');
  }
}

export interface CallOptions<Declared extends Endpoint> {
  readonly params?: ParamsOf<Declared>;
  readonly query?: QueryOf<Declared>;
  readonly body?: BodyOf<Declared>;
  /** A write's idempotency key. Pass the same one with a retry. */
  readonly key?: string;
  readonly signal?: AbortSignal;
  /** Another organization than the chosen one. */
  readonly org?: string;
  /** Milliseconds, after which a silent server counts as unreachable. */
  readonly patience?: number;
  /** The user did not ask for it, so it does not keep an idle sign-in alive. */
  readonly background?: boolean;
}

export const unattended = { background: true };

export interface ApiHooks {
  credentials(): { token: string; org: string };
  reached(online: boolean): void;
  signedOut(): void;
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
}

export class Api {
  constructor(
    readonly origin: string,
    private readonly hooks: ApiHooks,
  ) {}

  async call<Declared extends Endpoint>(
    declared: Declared,
    options: CallOptions<Declared> = {},
  ): Promise<ResponseOf<Declared>> {
    const { token, org } = this.hooks.credentials();
    const params: Record<string, string> = { org: options.org ?? org, ...options.params };
    const url = new URL(
      API_ROOT +
        declared.path.replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(params[name] ?? '')),
      this.origin,
    );
    for (const [name, value] of Object.entries(
      (options.query ?? {}) as Record<string, string | number | boolean | undefined>,
    )) {
      if (value !== undefined) url.searchParams.set(name, String(value));
    }
    const headers: Record<string, string> = {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(declared.body && { 'content-type': 'application/json' }),
      ...(options.background && { [BACKGROUND_HEADER]: 'yes' }),
      ...(declared.writes && { 'idempotency-key': options.key ?? newId() }),
    };
    const giveUp = new AbortController();
    const abort = () => giveUp.abort(options.signal?.reason);
    const timer = options.patience === undefined ? undefined : setTimeout(abort, options.patience);
    options.signal?.throwIfAborted();
    options.signal?.addEventListener('abort', abort);

    let response: Response;
    let answer: unknown;
    try {
      response = await fetch(url, {
        method: declared.method,
        headers,
        body: declared.body && JSON.stringify(options.body ?? {}),
        signal: giveUp.signal,
      });
      answer = await response.json();
    } catch (error) {
      if (options.signal?.aborted) throw error;
      this.hooks.reached(false);
      throw new Unreachable();
    } finally {
      clearTimeout(timer);
      options.signal?.removeEventListener('abort', abort);
    }
    // A proxy in front of a stopped server may answer with JSON of its own.
    const fromFundsheet = response.ok || Array.isArray((answer as Partial<Problem> | null)?.findings);
    this.hooks.reached(fromFundsheet);
    if (!fromFundsheet) throw new Unreachable();
    if (response.ok) return answer as ResponseOf<Declared>;
    if (response.status === 401 && declared.rule !== 'public' && token === this.hooks.credentials().token)
      this.hooks.signedOut();
    throw new Refused(answer as Problem);
  }
}
