// Where rows went, by the best witness at hand: the server, then the outbox, then the sheet's own status cells.
import { batchApi } from '../../src/api/batches';
import type { Client } from '../../src/client/client';
import type { OutboxEntry } from '../../src/client/outbox';
import type { Whereabouts } from './row-identity';

const IDS_IN_A_REQUEST = 50_000;

export class SentRows {
  private stored = new Map<string, Whereabouts & { readonly batch: string }>();
  /** Thought to be stored, until the server said otherwise: their batch was deleted, or the books restored. */
  private denied = new Set<string>();
  private inOutbox = new Map<string, OutboxEntry>();
  private outboxSeen: readonly OutboxEntry[] | undefined;

  constructor(
    private readonly client: Client,
    private readonly org: string,
  ) {}

  private outboxRows(): ReadonlyMap<string, OutboxEntry> {
    const { outbox, site } = this.client.state();
    if (outbox !== this.outboxSeen) {
      this.outboxSeen = outbox;
      this.inOutbox = new Map();
      for (const entry of outbox) {
        if (entry.state === 'refused' || entry.site !== site?.id || entry.org !== this.org) continue;
        for (const { rowId } of entry.body.lines) if (rowId) this.inOutbox.set(rowId, entry);
      }
    }
    return this.inOutbox;
  }

  lookUp(claims: ReadonlyMap<string, Whereabouts>): (id: string) => Whereabouts | undefined {
    const outbox = this.outboxRows();
    return (id) => {
      const [stored, entry] = [this.stored.get(id), outbox.get(id)];
      if (stored) return stored;
      if (entry?.state === 'waiting') return { status: 'waiting', transaction: '' };
      if (this.denied.has(id)) return undefined;
      return claims.get(id) ?? (entry && { status: 'waiting', transaction: '' });
    };
  }

  /** The IDs of the batches that hold the sheet's rows. */
  batches(): string[] {
    return [...new Set(Array.from(this.stored.values(), ({ batch }) => batch))];
  }

  /** Asks the server about these IDs. Gives whether its answer differs from what was thought. */
  async ask(
    ids: readonly string[],
    claims: ReadonlyMap<string, Whereabouts>,
    signal?: AbortSignal,
  ): Promise<boolean> {
    const thought = this.lookUp(claims);
    const before = new Map(ids.map((id) => [id, thought(id)]));
    const accepted = this.outboxRows();
    const stored: typeof this.stored = new Map();
    for (let start = 0; start < ids.length; start += IDS_IN_A_REQUEST) {
      const body = { rowIds: ids.slice(start, start + IDS_IN_A_REQUEST) };
      const rows = await this.client.api.call(batchApi.rows, {
        org: this.org,
        body,
        signal,
        patience: 60_000,
      });
      for (const { rowId, status, transaction, batch } of rows)
        if (status !== 'deleted') stored.set(rowId, { status, transaction, batch });
    }
    this.stored = stored;
    this.denied = new Set(
      ids.filter((id) => !stored.has(id) && (claims.has(id) || accepted.get(id)?.state === 'accepted')),
    );
    const known = this.lookUp(claims);
    return ids.some((id) => known(id)?.status !== before.get(id)?.status);
  }
}
