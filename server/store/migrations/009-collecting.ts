import { appendOnly, define, type Migration } from '../define';

/** The primary key is what keeps a receivable from being charged twice in a month. */
export interface FinanceChargeRow {
  org: string;
  /** The overdue receivable, with its suffix. */
  doc: string;
  /** The calendar month, `2026-12`. */
  month: string;
  kind: 'interest' | 'fee';
  /** The document that holds every charge of this kind on the receivable. */
  charge_doc: string;
  /** Interest is for the days after `since`, up to and including `charged_on`. */
  since: string;
  charged_on: string;
  balance: bigint;
  rate: string;
  amount: bigint;
  batch: string;
  /** The journal position after it posted. */
  position: number;
}

/** What a posted line lets a project or a grant bill. The primary key takes each line once. */
export interface BillableCostRow {
  org: string;
  line: number;
  kind: 'direct' | 'indirect';
  /** `project SMOKE1-00` */
  holder: string;
  cost: bigint;
  /** At the rates in force when it was first seen. Negative for a credit. */
  amount: bigint;
  unbilled: bigint;
}

export interface BilledCostRow {
  org: string;
  line: number;
  kind: BillableCostRow['kind'];
  holder: string;
  /** A new bill, a credit to an open one, money held in advance, or a cost and its reversal that cancel unbilled. */
  way: 'billed' | 'credited' | 'advance' | 'cancelled';
  /** The year, fund and program that it is billed under. */
  funding: string;
  doc: string;
  /** Blank unless a clearance pattern dated it. */
  draw_on: string;
  amount: bigint;
  billed_on: string;
  batch: string;
  position: number;
}

declare module '../schema' {
  interface Schema {
    /** `number` is the document's, without a suffix. `lines` is JSON. */
    invoice: { org: string; number: string; message: string; lines: string; total: bigint; user: string };
    finance_charge: FinanceChargeRow;
    collection_transfer: {
      org: string;
      number: string;
      transferred_on: string;
      principal: bigint;
      charges: bigint;
      user: string;
      recalled_on: string;
    };
    billable_cost: BillableCostRow;
    billed_cost: BilledCostRow;
  }
}

export const collecting: Migration = async (store) => {
  await define(
    store,
    `
    create table invoice (
      org text not null, number text not null, message text not null, lines text not null, total bigint not null,
      "user" text not null, primary key (org, number));
    create table finance_charge (
      org text not null, doc text not null, "month" text not null, kind text not null, charge_doc text not null, since text not null,
      charged_on text not null, balance bigint not null, rate text not null, amount bigint not null, batch text not null,
      position integer not null, primary key (org, doc, "month", kind)) without rowid;
    create index finance_charge_by_charge_doc on finance_charge (org, charge_doc);
    create table collection_transfer (
      org text not null, number text not null, transferred_on text not null, principal bigint not null, charges bigint not null,
      "user" text not null, recalled_on text not null, primary key (org, number)) without rowid;
    create table billable_cost (
      org text not null, line integer not null, kind text not null, holder text not null, cost bigint not null,
      amount bigint not null, unbilled bigint not null, primary key (org, line, kind)) without rowid;
    create table billed_cost (
      org text not null, line integer not null, kind text not null, holder text not null, way text not null, funding text not null,
      doc text not null, draw_on text not null, amount bigint not null, billed_on text not null, batch text not null,
      position integer not null);
    create index billed_cost_by_holder on billed_cost (org, holder);
  `,
  );
  for (const table of ['finance_charge', 'billed_cost']) await appendOnly(store, table);
};
