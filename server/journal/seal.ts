// The journal's hashes. Each line carries a short seal, so that a changed one can be named, and each posting a
// hash over its lines and the posting before it.
import { createHash, hash, type Hash } from 'node:crypto';
import type { JournalLineRow } from '../store/migrations/002-journal';
import type { Schema } from '../store/schema';

/** No field can hold this character. */
const BETWEEN = '\u001f';

export function lineText(
  line: Omit<JournalLineRow, 'seal'>,
  coding: string,
  liquidatedCoding: string,
  effects: string,
): string {
  return [
    line.org,
    line.number,
    line.batch_org,
    line.batch,
    line.sequence,
    line.row,
    line.period,
    line.posted_on,
    line.tc,
    line.amount,
    line.liquidated,
    coding,
    liquidatedCoding,
    effects,
    line.doc,
    line.ref_doc,
    line.vendor,
    line.invoice,
    line.doc_date,
    line.due_date,
    line.description,
    line.details,
    line.origin_line,
    line.origin_kind,
  ].join(BETWEEN);
}

export class PostingHash {
  private readonly running: Hash;

  constructor(previous: string, posting: Omit<Schema['posting'], 'hash'>) {
    const { org, first_line, last_line, batch_org, batch, at, user } = posting;
    this.running = createHash('sha256').update(
      [previous, org, first_line, last_line, batch_org, batch, at, user].join(BETWEEN),
    );
  }

  /** Adds a line, and gives its seal. */
  add(text: string): string {
    const digest = hash('sha256', text, 'base64');
    this.running.update(digest);
    return digest.slice(0, 12);
  }

  finish(): string {
    return this.running.digest('hex');
  }
}
