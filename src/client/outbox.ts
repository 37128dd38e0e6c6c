// Submitted batches. Each is stored with its idempotency key before it is sent, and kept until its result is seen.
import Dexie, { type Table } from 'dexie';
import { batchApi, type BatchResult } from '../api/batches';
import type { BodyOf } from '../api/endpoint';
import type { Finding } from '../edits/finding';
import { newId, Refused, Unreachable, type Api } from './api';

export interface Sender {
  readonly site: string;
  readonly user: string;
}

export interface Parcel extends Sender {
  readonly org: string;
  readonly sheet: { readonly id: string; readonly name: string };
  readonly body: BodyOf<typeof batchApi.submit>;
}

export interface OutboxEntry extends Parcel {
  readonly key: string;
  readonly queuedAt: number;
  readonly state: 'waiting' | 'accepted' | 'refused';
  /** It has been sent at least once, so the server may hold it though no answer came. */
  readonly tried: boolean;
  /** A screen in this window is waiting to show its result. Never stored. */
  readonly attended?: boolean;
  readonly result?: BatchResult;
  /** Why it was refused, or why the server put it off. */
  readonly findings?: readonly Finding[];
}

export interface OutboxHooks {
  /** Whose token the next call would carry. */
  sender(): Sender | undefined;
  changed(entries: readonly OutboxEntry[]): void;
  blocked(): void;
}

const PATIENCE = 300_000;

/** These say nothing against the batch itself: sign in again, or try later. */
const isPutOff = ({ status, findings }: Refused) =>
  status >= 500 || [401, 408, 429].includes(status) || (status === 403 && findings[0]?.code !== 'S03');

export class Outbox {
  private readonly database: Dexie & { entries: Table<OutboxEntry, string> };
  private held = new Map<string, OutboxEntry>();
  /** Changes that storage refused, by key. Null is a removal. */
  private readonly unstored = new Map<string, OutboxEntry | null>();
  private readonly attended = new Set<string>();
  private turns: Promise<unknown> = Promise.resolve();

  constructor(
    name: string,
    private readonly api: Api,
    private readonly hooks: OutboxHooks,
  ) {
    this.database = new Dexie(name, { chromeTransactionDurability: 'strict' }) as typeof this.database;
    this.database.version(1).stores({ entries: 'key' });
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = this.turns.then(work);
    this.turns = turn.catch(() => undefined);
    return turn;
  }

  /** Every user's, the oldest first. */
  entries(): OutboxEntry[] {
    return Array.from(this.held.values(), (entry) => ({
      ...entry,
      attended: this.attended.has(entry.key),
    })).sort((a, b) => a.queuedAt - b.queuedAt);
  }

  /** Takes up what this or another window has stored. */
  async load(): Promise<void> {
    const stored = await this.database.entries.toArray().catch(() => this.hooks.blocked());
    if (stored) this.held = new Map(stored.map((entry) => [entry.key, entry]));
    for (const [key, entry] of this.unstored) this.hold(key, entry);
    this.hooks.changed(this.entries());
  }

  private hold(key: string, entry: OutboxEntry | null): void {
    if (entry) this.held.set(key, entry);
    else this.held.delete(key);
  }

  /** Changes an entry in one transaction, as another window may be sending or withdrawing it. */
  private async change(
    key: string,
    how: (entry: OutboxEntry | null) => OutboxEntry | null,
  ): Promise<OutboxEntry | null> {
    const { entries } = this.database;
    let after: OutboxEntry | null;
    try {
      after = await this.database.transaction('rw', entries, async () => {
        const before = this.unstored.has(key) ? this.unstored.get(key) : await entries.get(key);
        const entry = how(before ?? null);
        await (entry ? entries.put(entry) : entries.delete(key));
        return entry;
      });
      this.unstored.delete(key);
    } catch {
      this.unstored.set(key, (after = how(this.held.get(key) ?? null)));
      this.hooks.blocked();
    }
    this.hold(key, after);
    this.hooks.changed(this.entries());
    return after;
  }

  /** The screen that added it has shown all that it can. */
  leave(key: string): void {
    this.attended.delete(key);
    this.hooks.changed(this.entries());
  }

  /** Gives the entry's key. */
  async add(parcel: Parcel, attended = false): Promise<string> {
    const key = newId();
    if (attended) this.attended.add(key);
    const queuedAt = Math.max(Date.now(), ...this.entries().map((entry) => entry.queuedAt + 1));
    await this.change(key, () => ({ ...parcel, key, queuedAt, state: 'waiting', tried: false }));
    return key;
  }

  /** Forgets a result, or takes back a batch. One that these books may already hold stays, and gives false. */
  async remove(key: string): Promise<boolean> {
    const inDoubt = (entry: OutboxEntry | null) =>
      entry?.state === 'waiting' && entry.tried && entry.site === (this.hooks.sender()?.site ?? entry.site);
    return (await this.change(key, (entry) => (inDoubt(entry) ? entry : null))) === null;
  }

  private isSenders({ site, user }: Sender): boolean {
    const sender = this.hooks.sender();
    return sender?.site === site && sender.user === user;
  }

  /** Sends the signed-in user's batches in order, and stops at one that must wait. Gives how many were accepted. */
  send(): Promise<number> {
    return this.inTurn(async () => {
      await this.load();
      let accepted = 0;
      for (const { key } of this.entries().filter(
        (entry) => entry.state === 'waiting' && this.isSenders(entry),
      )) {
        const entry = await this.change(key, (stored) => stored && { ...stored, tried: true });
        // No await lies between this test and the call, so the token is still this user's.
        if (entry?.state !== 'waiting' || !this.isSenders(entry)) continue;
        const outcome = await this.outcomeOf(entry);
        await this.change(key, (stored) =>
          stored?.state === 'waiting' ? { ...stored, ...outcome } : stored,
        );
        if (outcome.state === 'waiting') break;
        if (outcome.state === 'accepted') accepted += 1;
      }
      return accepted;
    });
  }

  private async outcomeOf({
    org,
    body,
    key,
  }: OutboxEntry): Promise<Pick<OutboxEntry, 'state' | 'result' | 'findings'>> {
    try {
      const result = await this.api.call(batchApi.submit, { org, body, key, patience: PATIENCE });
      return { state: 'accepted', result, findings: result.findings };
    } catch (error) {
      if (error instanceof Unreachable) return { state: 'waiting', findings: [] };
      if (!(error instanceof Refused)) throw error;
      return { state: isPutOff(error) ? 'waiting' : 'refused', findings: error.findings };
    }
  }

  close(): void {
    this.database.close();
  }
}
