import { define, type Migration } from '../define';

export interface BankImportRow {
  org: string;
  number: number;
  date: string;
  user: string;
  name: string;
  format: string;
  count: number;
  added: number;
  credits: bigint;
  debits: bigint;
  /** The first run of the cycle after it. Zero until then. */
  run: number;
  /** Who removed its items, or blank. */
  removed_by: string;
}

export interface BankStatementRow {
  org: string;
  import: number;
  place: number;
  account: string;
  first_day: string;
  last_day: string;
  /** Plain decimals, or blank where the file gives none. */
  opening: string;
  closing: string;
}

/** No text here holds an account number. */
export interface BankItemRow {
  org: string;
  number: number;
  import: number;
  line: number;
  format: string;
  account: string;
  date: string;
  /** Money in is positive. */
  amount: bigint;
  reference: string;
  bank_reference: string;
  description: string;
  is_check: number;
  /** The payment that it cleared, or blank. */
  payment: string;
  /** The deposit release that took it, or zero. */
  release_number: number;
}

/** A journal line that waits for the bank, or has been confirmed. */
export interface DepositLineRow {
  org: string;
  line: number;
  /** Blank for a line that names no bank account, and has not been released. */
  account: string;
  /** The unreconciled account, or the cash account that the receipt went straight to. */
  moved: string;
  deposit: string;
  fund: string;
  date: string;
  amount: bigint;
  release_number: number;
}

export interface DepositReleaseRow {
  org: string;
  number: number;
  account: string;
  deposit: string;
  key: string;
  /** Joined by commas. */
  funds: string;
  status: 'Y' | 'A' | 'M';
  book: bigint;
  bank: bigint;
  book_date: string;
  bank_date: string;
  date: string;
  user: string;
  reason: string;
  batch: string;
  run: number;
}

export interface TreasuryFileRow {
  org: string;
  number: number;
  date: string;
  user: string;
  /** No journal line up to this one is in a later file. */
  position: number;
  count: number;
  paid_in: bigint;
  paid_out: bigint;
}

export interface TreasuryLineRow {
  org: string;
  line: number;
  file: number;
  treasury_fund: string;
  indicators: string;
  amount: bigint;
}

declare module '../schema' {
  interface Schema {
    bank_import: BankImportRow;
    bank_statement: BankStatementRow;
    bank_item: BankItemRow;
    deposit_line: DepositLineRow;
    /** The journal has been searched for deposit lines up to here. */
    deposit_position: { org: string; position: number };
    deposit_release: DepositReleaseRow;
    treasury_file: TreasuryFileRow;
    treasury_line: TreasuryLineRow;
  }
}

export const banking: Migration = (store) =>
  define(
    store,
    `
    create table bank_import (
      org text not null, number integer not null, "date" text not null, "user" text not null, name text not null, format text not null,
      count integer not null, added integer not null, credits bigint not null, debits bigint not null, run integer not null,
      removed_by text not null, primary key (org, number));
    create table bank_statement (
      org text not null, "import" integer not null, place integer not null, account text not null, first_day text not null,
      last_day text not null, opening text not null, closing text not null, primary key (org, "import", place)) without rowid;
    create table bank_item (
      org text not null, number integer not null, "import" integer not null, line integer not null, format text not null,
      account text not null, "date" text not null, amount bigint not null, reference text not null, bank_reference text not null,
      description text not null, is_check integer not null, payment text not null, release_number integer not null,
      primary key (org, number)) without rowid;
    create index bank_item_by_date on bank_item (org, account, "date");
    create index bank_item_by_match on bank_item (org, release_number, payment);
    create table deposit_line (
      org text not null, line integer not null, account text not null, moved text not null, deposit text not null, fund text not null,
      "date" text not null, amount bigint not null, release_number integer not null, primary key (org, line)) without rowid;
    create index deposit_line_by_release on deposit_line (org, release_number);
    create table deposit_position (org text not null, "position" integer not null, primary key (org));
    create table deposit_release (
      org text not null, number integer not null, account text not null, deposit text not null, "key" text not null, funds text not null,
      status text not null, book bigint not null, bank bigint not null, book_date text not null, bank_date text not null,
      "date" text not null, "user" text not null, reason text not null, batch text not null, run integer not null,
      primary key (org, number)) without rowid;
    create index deposit_release_by_key on deposit_release (org, "key");
    create index deposit_release_by_run on deposit_release (org, run);
    create table treasury_file (
      org text not null, number integer not null, "date" text not null, "user" text not null, "position" integer not null,
      count integer not null, paid_in bigint not null, paid_out bigint not null, primary key (org, number));
    create table treasury_line (
      org text not null, line integer not null, file integer not null, treasury_fund text not null, indicators text not null,
      amount bigint not null, primary key (org, line)) without rowid;
  `,
  );
