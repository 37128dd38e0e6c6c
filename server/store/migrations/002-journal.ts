import type { DocumentFigures } from '../../../src/posting/documents';
import type { Coding } from '../../../src/posting/line';
import { appendOnly, define, type Migration } from '../define';

export interface JournalLineRow {
  org: string;
  /** From 1 in each organization, with no gaps. */
  number: number;
  batch_org: string;
  batch: string;
  sequence: number;
  row: number;
  period: number;
  posted_on: string;
  tc: string;
  /** Negative when reversed. */
  amount: bigint;
  liquidated: bigint;
  coding: number;
  liquidated_coding: number;
  effect_set: number;
  doc: string;
  ref_doc: string;
  vendor: string;
  invoice: string;
  doc_date: string;
  due_date: string;
  description: string;
  /** The remaining fields that have a value, as JSON, or blank. */
  details: string;
  origin_line: number;
  origin_kind: string;
  seal: string;
}

export interface DocumentRow extends DocumentFigures {
  org: string;
  doc: string;
  /** Without the suffix. */
  number: string;
  account: string;
  side: number;
  coding: number;
  vendor: string;
  description: string;
  created_on: string;
  doc_date: string;
  due_date: string;
  last_posted_on: string;
  closed: number;
  saved: number;
  /** The journal position when it last changed. */
  position: number;
}

declare module '../schema' {
  interface Schema {
    coding: Coding & { org: string; id: number; key: string };
    effect: {
      org: string;
      effect_set: number;
      place: number;
      ledger: string;
      bucket: string;
      sign: number;
      basis: string;
    };
    journal_line: JournalLineRow;
    posting: {
      org: string;
      first_line: number;
      last_line: number;
      batch_org: string;
      batch: string;
      at: string;
      user: string;
      hash: string;
    };
    /** A view: one row for each effect of each line, with the amount and the coding that it moves. */
    journal_entry: {
      org: string;
      line: number;
      period: number;
      ledger: string;
      bucket: string;
      coding: number;
      amount: bigint;
    };
    /** Both sides are kept as positive sums. In a financial file, additions are `debits`. */
    balance: {
      org: string;
      ledger: string;
      bucket: string;
      coding: number;
      period: number;
      debits: bigint;
      credits: bigint;
    };
    control_total: { org: string; holder: string; bucket: string; amount: bigint };
    document: DocumentRow;
    document_balance: DocumentFigures & { org: string; doc: string; period: number };
    /** A posted line that waits for the cycle to pay it (`payment`) or to reverse it (`accrual`). */
    follow_up: { org: string; kind: string; line: number; due: string };
  }
}

const FIGURES =
  'original bigint not null, adjustments bigint not null, liquidations bigint not null, payments bigint not null';

export const journal: Migration = async (store) => {
  await define(
    store,
    `
    create table coding (
      org text not null, id integer not null, "key" text not null, "year" text not null, fund text not null, appropriation text not null,
      "index" text not null, pca text not null, "object" text not null, source text not null, project text not null, "grant" text not null,
      subsidiary text not null, fund_source text not null, method text not null, budget_sequence text not null, pca_activity text not null,
      location text not null, primary key (org, id), unique (org, "key")) without rowid;
    create table effect (
      org text not null, effect_set integer not null, place integer not null, ledger text not null, bucket text not null,
      sign integer not null, basis text not null, primary key (org, effect_set, place)) without rowid;
    create table journal_line (
      org text not null, number integer not null, batch_org text not null, batch text not null, sequence integer not null, "row" integer not null,
      period integer not null, posted_on text not null, tc text not null, amount bigint not null, liquidated bigint not null,
      coding integer not null, liquidated_coding integer not null, effect_set integer not null,
      doc text not null, ref_doc text not null, vendor text not null, invoice text not null, doc_date text not null, due_date text not null,
      description text not null, details text not null, origin_line integer not null, origin_kind text not null, seal text not null,
      primary key (org, number)) without rowid;
    create index journal_line_by_doc on journal_line (org, doc) where doc <> '';
    create index journal_line_by_ref_doc on journal_line (org, ref_doc) where ref_doc <> '';
    create index journal_line_by_invoice on journal_line (org, upper(invoice)) where invoice <> '';
    create unique index journal_line_by_origin on journal_line (org, origin_line, origin_kind) where origin_line > 0;
    create table posting (
      org text not null, first_line integer not null, last_line integer not null, batch_org text not null, batch text not null,
      "at" text not null, "user" text not null, hash text not null, primary key (org, first_line)) without rowid;
    create index posting_by_batch on posting (batch_org, batch);
    create view journal_entry as
      select line.org, line.number as line, line.period, effect.ledger, effect.bucket,
        case effect.basis when 'amount' then line.coding else line.liquidated_coding end as coding,
        effect.sign * case effect.basis when 'amount' then line.amount else line.liquidated end as amount
      from journal_line as line join effect on effect.org = line.org and effect.effect_set = line.effect_set;
    create table balance (
      org text not null, ledger text not null, bucket text not null, coding integer not null, period integer not null,
      debits bigint not null, credits bigint not null, primary key (org, ledger, bucket, coding, period)) without rowid;
    create index balance_by_period on balance (org, period);
    create table control_total (
      org text not null, holder text not null, bucket text not null, amount bigint not null, primary key (org, holder, bucket)) without rowid;
    create table document (
      org text not null, doc text not null, number text not null, account text not null, side integer not null, coding integer not null,
      vendor text not null, description text not null, created_on text not null, doc_date text not null, due_date text not null,
      last_posted_on text not null, closed integer not null, saved integer not null, position integer not null, ${FIGURES},
      primary key (org, doc)) without rowid;
    create index document_by_number on document (org, number);
    create index document_by_position on document (org, position);
    create table document_balance (org text not null, doc text not null, period integer not null, ${FIGURES}, primary key (org, doc, period)) without rowid;
    create table follow_up (org text not null, kind text not null, line integer not null, due text not null, primary key (org, kind, line)) without rowid;
  `,
  );
  for (const table of ['coding', 'effect', 'journal_line', 'posting']) await appendOnly(store, table);
};
