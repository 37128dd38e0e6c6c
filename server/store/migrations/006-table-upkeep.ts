import { appendOnly, define, type Migration } from '../define';

export interface UploadRow {
  org: string;
  number: number;
  table_name: string;
  /** The file or sheet. */
  name: string;
  at: string;
  date: string;
  user: string;
  /** The table version that it wrote, or 0. */
  version: number;
  /** Its counts and findings, as JSON. */
  result: string;
}

declare module '../schema' {
  interface Schema {
    table_upload: UploadRow;
    /** Which key seals the secrets. It is empty until the first is stored. */
    secret_key: { only_row: number; key_id: string };
    /** Year maintenance and purges: queued, done, recalled or failed. `date` is that of the present status. */
    table_task: {
      org: string;
      number: number;
      kind: string;
      table_name: string;
      year: string;
      code: string;
      status: string;
      user: string;
      date: string;
      outcome: string;
    };
  }
}

export const tableUpkeep: Migration = async (store) => {
  await define(
    store,
    `
    create table table_upload (
      org text not null, number integer not null, table_name text not null, name text not null, "at" text not null, "date" text not null,
      "user" text not null, version integer not null, result text not null, primary key (org, number));
    create table secret_key (only_row integer not null primary key, key_id text not null);
    create table table_task (
      org text not null, number integer not null, kind text not null, table_name text not null, "year" text not null, code text not null,
      status text not null, "user" text not null, "date" text not null, outcome text not null, primary key (org, number));
  `,
  );
  await appendOnly(store, 'table_upload');
};
