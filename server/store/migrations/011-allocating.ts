import { appendOnly, define, type Migration } from '../define';

export interface AllocationRunRow {
  org: string;
  number: number;
  period: number;
  batch: string;
  lines: number;
  amount: bigint;
  /** What each rule had and moved, as JSON. */
  rules: string;
  /** How many balances it read. */
  balances: number;
  user: string;
  at: string;
  undo_batch: string;
}

export interface AllocationEntryRow {
  org: string;
  run: number;
  /** Its line in the run's batch. */
  sequence: number;
  part: string;
  step: number;
  rule: string;
  side: string;
  to_org: string;
  /** A coding's key. */
  coding: string;
  base: string;
  rate: string;
  amount: bigint;
}

declare module '../schema' {
  interface Schema {
    month_event: {
      org: string;
      number: number;
      period: number;
      action: string;
      reason: string;
      /** As JSON. */
      open_items: string;
      position: number;
      user: string;
      at: string;
    };
    allocation_run: AllocationRunRow;
    allocation_entry: AllocationEntryRow;
    generated_allotment: {
      org: string;
      batch: string;
      sequence: number;
      year: string;
      appropriation: string;
      period: number;
      budget: bigint;
      scheduled: bigint;
      amount: bigint;
    };
  }
}

export const allocating: Migration = async (store) => {
  await define(
    store,
    `
    create table month_event (
      org text not null, number integer not null, period integer not null, action text not null, reason text not null,
      open_items text not null, position integer not null, "user" text not null, "at" text not null, primary key (org, number));
    create table allocation_run (
      org text not null, number integer not null, period integer not null, batch text not null, lines integer not null,
      amount bigint not null, rules text not null, balances integer not null, "user" text not null, "at" text not null,
      undo_batch text not null, primary key (org, number));
    create table allocation_entry (
      org text not null, run integer not null, sequence integer not null, part text not null, step integer not null, rule text not null,
      side text not null, to_org text not null, coding text not null, base text not null, rate text not null, amount bigint not null,
      primary key (org, run, sequence)) without rowid;
    create table generated_allotment (
      org text not null, batch text not null, sequence integer not null, "year" text not null, appropriation text not null,
      period integer not null, budget bigint not null, scheduled bigint not null, amount bigint not null,
      primary key (org, batch, sequence)) without rowid;
  `,
  );
  for (const table of ['month_event', 'allocation_entry', 'generated_allotment'])
    await appendOnly(store, table);
};
