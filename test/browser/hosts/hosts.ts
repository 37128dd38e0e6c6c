// One way to drive both hosts, so that a browser test is written once.
import type { Locator, Page } from 'playwright-core';
import { openExcel } from './excel';
import { openWorkbench } from './workbench';

/** Sheets are named, and cells and ranges are written `B7` or `A1:C3`. */
export interface Host {
  readonly page: Page & { faults: string[] };
  /** The pane, 320 px wide in Excel. Menus and lists that pop up are found on `page`. */
  readonly pane: Locator;
  sheetNames(): Promise<string[]>;
  activeSheet(): Promise<string>;
  addSheet(name: string): Promise<void>;
  /** Enters rows of text from a cell on, as a person typing would: the host coerces them, and runs formulas. */
  type(sheet: string, address: string, rows: string[][]): Promise<void>;
  /** The values from A1 to the last used cell, or of one range. A formula gives its result, and an error its text. */
  cells(sheet: string, address?: string): Promise<(string | number | boolean)[][]>;
  /** The addresses of the cells that show a mark, in row order. */
  marks(sheet: string): Promise<string[]>;
  select(sheet: string, address: string): Promise<void>;
  /** `Claims!C9` */
  selected(): Promise<string>;
  /** Sorts a range's rows by one of its columns, counted from 0. */
  sort(sheet: string, address: string, column: number, order: 'ascending' | 'descending'): Promise<void>;
  /** Inserts one row or column before this cell. */
  insert(sheet: string, what: 'row' | 'column', address: string): Promise<void>;
  hideRow(sheet: string, row: number): Promise<void>;
  copySheet(sheet: string, newName: string): Promise<void>;
  /** Shows only the rows whose value in this column is among `kept`. With none, it clears the filter. */
  filter(sheet: string, address: string, column: number, kept?: string[]): Promise<void>;
  moveColumn(sheet: string, from: string, before: string): Promise<void>;
  defineName(name: string, formula: string): Promise<void>;
  /** Opens a copy of the workbook in a browser with storage of its own. */
  reopenElsewhere(): Promise<Host>;
  /** Reloads the page. The workbook and the browser's storage stay. */
  reload(): Promise<void>;
  /** Runs a function in the page with the host's real Workbook adapter. */
  withWorkbook(work: (workbook, argument) => unknown, argument?): Promise<unknown>;
}

export type OpenHost = (origin: string, options?: { serviceWorkers?: 'allow' | 'block' }) => Promise<Host>;

type HostTests = (openHost: OpenHost, name: string) => void;

const HOSTS = { workbench: openWorkbench, excel: openExcel };

/** `FUNDSHEET_TEST_HOST` may name one host, or `both`. */
function inHosts(byDefault: string, title: string, tests: HostTests) {
  const wanted = process.env.FUNDSHEET_TEST_HOST ?? byDefault;
  for (const [name, openHost] of Object.entries(HOSTS)) {
    if (wanted === name || wanted === 'both') describe(`${title}, in ${name}`, () => tests(openHost, name));
  }
}

export const onBothHosts = (title: string, tests: HostTests) => inHosts('both', title, tests);

/** For screens that ask little of the spreadsheet. The workbench's grid is slow to draw without a GPU, so it runs them only when asked. */
export const onEitherHost = (title: string, tests: HostTests) => inHosts('excel', title, tests);
