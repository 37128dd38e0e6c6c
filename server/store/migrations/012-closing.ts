import { appendOnly, define, type Migration } from '../define';

export interface YearEndRunRow {
  org: string;
  number: number;
  /** The fiscal year that ends. Its latest run says where it stands. */
  year: number;
  step: 'close' | 'undo' | 'open';
  date: string;
  at: string;
  user: string;
  /** Its batches, warnings and checklist, as JSON. */
  detail: string;
}

declare module '../schema' {
  interface Schema {
    year_end_run: YearEndRunRow;
    year_end_entry: { org: string; run: number; place: number; part: string; entry: string };
    /** `basis` is a fingerprint of what was signed for. The signature lapses when that changes. */
    year_end_signature: {
      org: string;
      year: number;
      item: string;
      user: string;
      at: string;
      note: string;
      basis: string;
    };
    /** `balances` is JSON. */
    controller_balances: {
      org: string;
      year: number;
      source: string;
      user: string;
      at: string;
      balances: string;
    };
  }
}

export const closing: Migration = async (store) => {
  await define(
    store,
    `
    create table year_end_run (
      org text not null, number integer not null, "year" integer not null, step text not null, "date" text not null, "at" text not null,
      "user" text not null, detail text not null, primary key (org, number));
    create table year_end_entry (
      org text not null, run integer not null, place integer not null, part text not null, entry text not null,
      primary key (org, run, place)) without rowid;
    create table year_end_signature (
      org text not null, "year" integer not null, item text not null, "user" text not null, "at" text not null, note text not null,
      basis text not null, primary key (org, "year", item));
    create table controller_balances (
      org text not null, "year" integer not null, source text not null, "user" text not null, "at" text not null, balances text not null,
      primary key (org, "year"));
  `,
  );
  for (const table of ['year_end_run', 'year_end_entry']) await appendOnly(store, table);
};
