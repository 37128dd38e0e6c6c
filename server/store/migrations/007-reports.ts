import { appendOnly, define, type Migration } from '../define';

declare module '../schema' {
  interface Schema {
    /** A document is hidden for as long as its own position is this one: posting to it brings it back. */
    document_purge: { org: string; doc: string; position: number; period: number; purged_on: string };
    /** What was sent again, and not stored again. `cycle` is the first run to start after it. */
    duplicate_submission: {
      org: string;
      cycle: number;
      /** The stored one. Blank for rows that repeat each other. */
      batch: string;
      kind: 'batch' | 'rows' | 'copies';
      at: string;
      user: string;
      count: number;
      amount: bigint;
    };
    saved_report: { org: string; name: string; request: string; schedule: string; saved_by: string };
    /** `slot` is the day, week, month or year that the schedule ran it for. `head` is all but the rows, as JSON. */
    kept_report: {
      org: string;
      id: number;
      name: string;
      slot: string;
      date: string;
      head: string;
      rows: number;
    };
    kept_report_page: { org: string; id: number; page: number; rows: string };
    file_link: {
      token_hash: string;
      kind: string;
      org: string;
      user: string;
      request: string;
      expires_at: string;
    };
  }
}

export const reports: Migration = async (store) => {
  await define(
    store,
    `
    create table document_purge (
      org text not null, doc text not null, position integer not null, period integer not null, purged_on text not null,
      primary key (org, doc, position)) without rowid;
    create table duplicate_submission (
      org text not null, "cycle" integer not null, batch text not null, kind text not null, "at" text not null, "user" text not null,
      "count" integer not null, amount bigint not null);
    create index duplicate_submission_by_cycle on duplicate_submission (org, "cycle");
    create table saved_report (
      org text not null, name text not null, request text not null, schedule text not null, saved_by text not null, primary key (org, name));
    create table kept_report (
      org text not null, id integer not null, name text not null, slot text not null, "date" text not null, head text not null,
      "rows" integer not null, primary key (org, id), unique (org, name, slot));
    create table kept_report_page (
      org text not null, id integer not null, page integer not null, "rows" text not null, primary key (org, id, page));
    create table file_link (
      token_hash text not null primary key, kind text not null, org text not null, "user" text not null, request text not null,
      expires_at text not null);
  `,
  );
  for (const table of ['document_purge', 'kept_report', 'kept_report_page']) await appendOnly(store, table);
};
