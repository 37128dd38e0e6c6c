import { appendOnly, define, type Migration } from '../define';

declare module '../schema' {
  interface Schema {
    site: { id: string; book: string; demo: number; table_version: number };
    /** `position` is the number of its last journal line, and `hash` that of its last posting. */
    organization: { code: string; name: string; settings: string; position: number; hash: string };
    /** `org` is blank for a site table. A deleted record stays, with blank `data`, so that caches learn of it. */
    table_record: {
      org: string;
      table_name: string;
      key: string;
      data: string;
      secrets: string;
      version: number;
    };
    table_log: {
      org: string;
      table_name: string;
      key: string;
      version: number;
      at: string;
      /** The books' date. */
      date: string;
      user: string;
      /** How the change came about: one of `WAYS`. */
      way: string;
      before: string;
      after: string;
    };
    write_key: { org: string; key: string; fingerprint: string; result: string; at: string };
  }
}

export const tables: Migration = async (store) => {
  await define(
    store,
    `
    create table site (id text not null primary key, book text not null, demo integer not null, table_version integer not null);
    create table organization (code text not null primary key, name text not null, settings text not null, position integer not null, hash text not null);
    create table table_record (
      org text not null, table_name text not null, "key" text not null, data text not null, secrets text not null, version integer not null,
      primary key (org, table_name, "key")) without rowid;
    create index table_record_by_version on table_record (org, version);
    create table table_log (
      org text not null, table_name text not null, "key" text not null, version integer not null,
      "at" text not null, "date" text not null, "user" text not null, way text not null, "before" text not null, "after" text not null,
      primary key (org, version, table_name, "key")) without rowid;
    create index table_log_by_key on table_log (org, table_name, "key");
    create table write_key (
      org text not null, "key" text not null, fingerprint text not null, result text not null, "at" text not null, primary key (org, "key"));
  `,
  );
  await appendOnly(store, 'table_log');
};
