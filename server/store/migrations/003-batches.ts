import { appendOnly, define, type Migration } from '../define';

export interface BatchRow {
  org: string;
  id: string;
  date: string;
  type: string;
  number: string;
  /** The header slip as keyed, as JSON. */
  header: string;
  period: number;
  status: string;
  awaiting_release: number;
  /** `keyed`, or the process that generated it. */
  source: string;
  count: number;
  amount: bigint;
  /** Everyone who keyed or changed it, as JSON. */
  preparers: string;
  released_by: string;
  created_at: string;
  changed_at: string;
  findings: string;
  version: number;
  write_key: string;
}

declare module '../schema' {
  interface Schema {
    batch: BatchRow;
    /** The lines that have not posted. A posted line is in the journal alone. */
    batch_line: {
      org: string;
      batch: string;
      sequence: number;
      row: number;
      row_id: string;
      fields: string;
      origin: string;
    };
    batch_log: {
      org: string;
      batch: string;
      number: number;
      at: string;
      user: string;
      action: string;
      detail: string;
    };
    /** The row IDs that a batch has taken, so that no row is taken twice. */
    row_key: { org: string; row_id: string; batch: string; sequence: number };
    document_number: { org: string; type: string; last: number };
  }
}

export const batches: Migration = async (store) => {
  await define(
    store,
    `
    create table batch (
      org text not null, id text not null, "date" text not null, type text not null, number text not null, header text not null,
      period integer not null, status text not null, awaiting_release integer not null, source text not null, "count" integer not null,
      amount bigint not null, preparers text not null, released_by text not null, created_at text not null, changed_at text not null,
      findings text not null, version integer not null, write_key text not null, primary key (org, id));
    create index batch_by_status on batch (org, status, changed_at);
    create table batch_line (
      org text not null, batch text not null, sequence integer not null, "row" integer not null, row_id text not null,
      fields text not null, origin text not null, primary key (org, batch, sequence)) without rowid;
    create table batch_log (
      org text not null, batch text not null, number integer not null, "at" text not null, "user" text not null,
      action text not null, detail text not null, primary key (org, batch, number));
    create table row_key (org text not null, row_id text not null, batch text not null, sequence integer not null, primary key (org, row_id)) without rowid;
    create index row_key_by_batch on row_key (org, batch);
    create index row_key_by_content on row_key (org, substr(row_id, 14, 16));
    create table document_number (org text not null, type text not null, "last" integer not null, primary key (org, type));
  `,
  );
  await appendOnly(store, 'batch_log');
};
