import { appendOnly, define, type Migration } from '../define';

export interface CycleRunRow {
  org: string;
  /** From 1 in each organization. */
  number: number;
  date: string;
  /** Who asked for it, or `(schedule)`. */
  user: string;
  /** `running`, `finished`, or `failed` when it ended with a step undone. */
  status: string;
  started_at: string;
  finished_at: string;
  /** Users may post between steps, so the lines that the run itself posted are those within its steps' positions. */
  position_before: number;
  position_after: number;
  /** The site's table version when it ended. */
  table_version: number;
  write_key: string;
}

export interface CycleStepRow {
  org: string;
  run: number;
  place: number;
  step: string;
  title: string;
  /** `done` or `failed`. */
  status: string;
  /** The step posted the journal lines after the first position, up to and including the second. */
  position_before: number;
  position_after: number;
  /** A JSON list of what was done. */
  sentences: string;
  /** A JSON list of findings that belong to no batch: why a generated line has to wait. */
  findings: string;
}

/** A batch that a run posted, suspended or generated, as the run left it. */
export interface CycleBatchRow {
  org: string;
  run: number;
  batch: string;
  step: string;
  source: string;
  status: string;
  /** The lines that the run took up, and those of them that it posted, and those that it suspended. */
  count: number;
  amount: bigint;
  posted_count: number;
  posted_amount: bigint;
  suspended_count: number;
  suspended_amount: bigint;
  /** The suspended lines as they stood, as a JSON list of `{ sequence, row, fields }`. */
  suspended_lines: string;
  /** A JSON list, warnings included. */
  findings: string;
}

/** One changed field of a stored batch. */
export interface CorrectionRow {
  org: string;
  batch: string;
  number: number;
  /** The first run to start after it. */
  cycle: number;
  at: string;
  user: string;
  /** `header`, `line`, `group` (chosen lines), `mass` (the whole batch), `added` or `deleted`. */
  kind: string;
  /** 0 for the header. */
  sequence: number;
  /** Blank for a line that was added or deleted, which is then written out whole. */
  field: string;
  before: string;
  after: string;
}

declare module '../schema' {
  interface Schema {
    cycle_run: CycleRunRow;
    cycle_step: CycleStepRow;
    cycle_batch: CycleBatchRow;
    correction: CorrectionRow;
    /** Each day of a scheduled entry that has been dealt with. The batch is blank if it was skipped. */
    recurrence: { org: string; code: string; date: string; batch: string; at: string; user: string };
  }
}

export const cycle: Migration = async (store) => {
  await define(
    store,
    `
    create table cycle_run (
      org text not null, number integer not null, "date" text not null, "user" text not null, status text not null,
      started_at text not null, finished_at text not null, position_before integer not null, position_after integer not null,
      table_version integer not null, write_key text not null, primary key (org, number));
    create table cycle_step (
      org text not null, run integer not null, place integer not null, step text not null, title text not null, status text not null,
      position_before integer not null, position_after integer not null, sentences text not null, findings text not null,
      primary key (org, run, step));
    create table cycle_batch (
      org text not null, run integer not null, batch text not null, step text not null, source text not null, status text not null,
      "count" integer not null, amount bigint not null, posted_count integer not null, posted_amount bigint not null,
      suspended_count integer not null, suspended_amount bigint not null, suspended_lines text not null,
      findings text not null, primary key (org, run, batch));
    create table correction (
      org text not null, batch text not null, number integer not null, "cycle" integer not null, "at" text not null, "user" text not null,
      kind text not null, sequence integer not null, field text not null, "before" text not null, "after" text not null,
      primary key (org, batch, number));
    create index correction_by_cycle on correction (org, "cycle");
    create table recurrence (
      org text not null, code text not null, "date" text not null, batch text not null, "at" text not null, "user" text not null,
      primary key (org, code, "date"));
  `,
  );
  await appendOnly(store, 'correction');
};
