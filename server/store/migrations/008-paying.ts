import { define, type Migration } from '../define';

export type PaymentKind = 'check' | 'manual' | 'warrant' | 'deposit' | 'outside' | 'offset' | 'claim' | 'tax';

/** `printed` and `filed` are not yet on the books as paid. `spoiled` never will be. */
export type PaymentStatus =
  'printed' | 'spoiled' | 'filed' | 'outstanding' | 'paid' | 'cancelled' | 'stopped' | 'returned';

/** No row is ever deleted, so the primary key keeps a number from being used twice. */
export interface PaymentRow {
  org: string;
  number: string;
  /** What a bank's file calls it: the digits after any account prefix, without leading zeros. */
  serial: string;
  kind: PaymentKind;
  status: PaymentStatus;
  /** The first number of its run, its claim schedule, or the tax that it remits. */
  run: string;
  place: number;
  issued_on: string;
  posted_on: string;
  /** When someone confirmed that a warrant's paper was printed. */
  printed_on: string;
  /** When it stopped being outstanding. */
  ended_on: string;
  vendor: string;
  payee: string;
  /** One line of the address on each line. */
  address: string;
  /** Net of withholding. */
  amount: bigint;
  replaces: string;
  note: string;
}

export interface PaymentLineRow {
  org: string;
  number: string;
  place: number;
  batch: string;
  sequence: number;
  /** The journal line of the voucher or claim. Zero for a check, and once another payment may take the line. */
  line: number;
  /** Whose income it is, which in a replenishment is not the payee's. */
  vendor: string;
  amount: bigint;
  federal: bigint;
  state: bigint;
  /** The box of Form 1099, or blank. */
  box: string;
  /** The line's fields with all that was looked up, as JSON. */
  fields: string;
}

export interface DepositEntryRow {
  org: string;
  /** The last seven digits of the trace number. */
  trace: number;
  /** Zero until it is put in a file, and negative if it was cancelled before then. */
  file: number;
  /** Blank for a pre-note. */
  number: string;
  vendor: string;
  name: string;
  entry_class: string;
  amount: bigint;
  /** Both sealed, and as they were when the payment was made. */
  routing: string;
  account: string;
  account_type: string;
  /** The codes of the returns and notifications that have been read for it. */
  answers: string;
}

declare module '../schema' {
  interface Schema {
    payment: PaymentRow;
    payment_line: PaymentLineRow;
    deposit_entry: DepositEntryRow;
    /** `heading` is all that the file says apart from its entries, as JSON, so that a second copy is the same file. */
    deposit_file: { org: string; number: number; date: string; user: string; heading: string };
    /** What a numbered batch's posting will do to the totals of fund control. */
    check_hold: { org: string; batch: string; holder: string; bucket: string; amount: bigint };
    /** Where the organization's warrant stock stands. */
    warrant_stock: { org: string; next_number: number };
    /** A paid item that matched nothing. `item` is its number, amount and date. */
    redemption_error: {
      org: string;
      item: string;
      number: string;
      amount: bigint;
      date: string;
      read_on: string;
      message: string;
    };
  }
}

export const paying: Migration = (store) =>
  define(
    store,
    `
    create table payment (
      org text not null, number text not null, serial text not null, kind text not null, status text not null, run text not null,
      place integer not null, issued_on text not null, posted_on text not null, printed_on text not null,
      ended_on text not null, vendor text not null,
      payee text not null, address text not null, amount bigint not null, replaces text not null, note text not null,
      primary key (org, number)) without rowid;
    create index payment_by_status on payment (org, status);
    create index payment_by_serial on payment (org, serial);
    create index payment_by_run on payment (org, kind, run);
    create table payment_line (
      org text not null, number text not null, place integer not null, batch text not null, sequence integer not null,
      line integer not null, vendor text not null, amount bigint not null, federal bigint not null, state bigint not null, box text not null,
      fields text not null, primary key (org, number, place)) without rowid;
    create index payment_line_by_batch on payment_line (org, batch);
    create unique index payment_line_once on payment_line (org, line) where line > 0;
    create table deposit_entry (
      org text not null, trace integer not null, file integer not null, number text not null, vendor text not null, name text not null,
      entry_class text not null, amount bigint not null, routing text not null, account text not null,
      account_type text not null, answers text not null, primary key (org, trace)) without rowid;
    create index deposit_entry_by_vendor on deposit_entry (org, vendor);
    create table deposit_file (
      org text not null, number integer not null, "date" text not null, "user" text not null, heading text not null, primary key (org, number));
    create table check_hold (
      org text not null, batch text not null, holder text not null, bucket text not null, amount bigint not null,
      primary key (org, batch, holder, bucket));
    create table warrant_stock (org text not null, next_number integer not null, primary key (org));
    create table redemption_error (
      org text not null, item text not null, number text not null, amount bigint not null, "date" text not null,
      read_on text not null, message text not null, primary key (org, item));
  `,
  );
