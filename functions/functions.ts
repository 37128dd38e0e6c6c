// The FUND formulas as Excel sees them. The build turns these comments into the help that Excel shows.
/* eslint-disable @typescript-eslint/no-explicit-any --
   Microsoft's metadata tool knows only `any` for a value that may be text or a number. */
import { ask, askTable } from './ask';

/**
 * Gives the ledger balance at the end of a period. Debits are positive.
 * @customfunction BALANCE
 * @param account An account, or a list, range or pattern of them, such as "1110,1130", "1311:1319" or "13??".
 * @param [period] CM (the default), PM, PY, a fiscal year such as 2026, a fiscal month such as "2026/03", or a span such as "2026/01:2026/03".
 * @param [filters] A name, then its value, such as "fund", "0001". Repeat for more.
 */
export function balance(account: any[][], period?: any[][], filters?: any[][][]): Promise<any> {
  return ask('BALANCE', [account, period], filters);
}

/**
 * Gives the net change within a period. Debits are positive.
 * @customfunction ACTIVITY
 * @param account An account, or a list, range or pattern of them, such as "1110,1130", "1311:1319" or "13??".
 * @param [period] CM (the default), PM, PY, a fiscal year such as 2026, a fiscal month such as "2026/03", or a span such as "2026/01:2026/03".
 * @param [filters] A name, then its value, such as "fund", "0001". Repeat for more.
 */
export function activity(account: any[][], period?: any[][], filters?: any[][][]): Promise<any> {
  return ask('ACTIVITY', [account, period], filters);
}

/**
 * Gives an appropriation’s budget.
 * @customfunction BUDGET
 * @param appropriation An appropriation, or a list, range or pattern of them.
 * @param [period] CM (the default), PM, PY, a fiscal year such as 2026, a fiscal month such as "2026/03", or a span such as "2026/01:2026/03".
 * @param [filters] A name, then its value, such as "fund", "0001". Repeat for more.
 */
export function budget(appropriation: any[][], period?: any[][], filters?: any[][][]): Promise<any> {
  return ask('BUDGET', [appropriation, period], filters);
}

/**
 * Gives what has been spent from an appropriation.
 * @customfunction SPENT
 * @param appropriation An appropriation, or a list, range or pattern of them.
 * @param [period] CM (the default), PM, PY, a fiscal year such as 2026, a fiscal month such as "2026/03", or a span such as "2026/01:2026/03".
 * @param [filters] A name, then its value, such as "fund", "0001". Repeat for more.
 */
export function spent(appropriation: any[][], period?: any[][], filters?: any[][][]): Promise<any> {
  return ask('SPENT', [appropriation, period], filters);
}

/**
 * Gives an appropriation’s open encumbrances.
 * @customfunction ENCUMBERED
 * @param appropriation An appropriation, or a list, range or pattern of them.
 * @param [period] CM (the default), PM, PY, a fiscal year such as 2026, a fiscal month such as "2026/03", or a span such as "2026/01:2026/03".
 * @param [filters] A name, then its value, such as "fund", "0001". Repeat for more.
 */
export function encumbered(appropriation: any[][], period?: any[][], filters?: any[][][]): Promise<any> {
  return ask('ENCUMBERED', [appropriation, period], filters);
}

/**
 * Gives an appropriation’s budget, less what is spent and encumbered.
 * @customfunction AVAILABLE
 * @param appropriation An appropriation, or a list, range or pattern of them.
 * @param [period] CM (the default), PM, PY, a fiscal year such as 2026, a fiscal month such as "2026/03", or a span such as "2026/01:2026/03".
 * @param [filters] A name, then its value, such as "fund", "0001". Repeat for more.
 */
export function available(appropriation: any[][], period?: any[][], filters?: any[][][]): Promise<any> {
  return ask('AVAILABLE', [appropriation, period], filters);
}

/**
 * Gives a fund’s spendable cash.
 * @customfunction CASH
 * @param fund A fund, or a list, range or pattern of them.
 * @param [period] CM (the default), PM, PY, a fiscal year such as 2026, a fiscal month such as "2026/03", or a span such as "2026/01:2026/03".
 */
export function cash(fund: any[][], period?: any[][]): Promise<any> {
  return ask('CASH', [fund, period]);
}

/**
 * Gives a document’s open balance, or another of its figures.
 * @customfunction DOCUMENT
 * @param doc The document number, such as "PO000001-00".
 * @param [what] balance (the default), original, adjustments, liquidations, payments, status, vendor, or a coding field.
 */
export function document(doc: any[][], what?: any[][]): Promise<any> {
  return ask('DOCUMENT', [doc, what]);
}

/**
 * Gives what a project has available, or another of its figures.
 * @customfunction PROJECT
 * @param project The project.
 * @param [what] available (the default), budget, spent, encumbered, received, receivable, billable or cash.
 * @param [period] CM (the default), PM, PY, a fiscal year such as 2026, a fiscal month such as "2026/03", or a span such as "2026/01:2026/03".
 */
export function project(project: any[][], what?: any[][], period?: any[][]): Promise<any> {
  return ask('PROJECT', [project, what, period]);
}

/**
 * Gives the title of a code.
 * @customfunction TITLE
 * @param table The table, such as "fund" or "vendor".
 * @param code The code to look up.
 */
export function title(table: any[][], code: any[][]): Promise<any> {
  return ask('TITLE', [table, code]);
}

/**
 * Gives one column of a table’s record.
 * @customfunction LOOKUP
 * @param table The table, such as "fund" or "vendor".
 * @param code The code to look up.
 * @param column The column to give.
 */
export function lookup(table: any[][], code: any[][], column: any[][]): Promise<any> {
  return ask('LOOKUP', [table, code, column]);
}

/**
 * Lists a table’s codes and titles in the cells below.
 * @customfunction LIST
 * @param table The table, such as "fund" or "vendor".
 * @param [filter] A list, range or pattern of codes.
 */
export function list(table: any[][], filter?: any[][]): Promise<any[][]> {
  return askTable('LIST', [table, filter]);
}

/**
 * Gives OK, or the findings on a row of a batch.
 * @customfunction CHECK
 * @param headers The row of column headings.
 * @param row The row to check.
 */
export function check(headers: any[][], row: any[][]): Promise<any> {
  return ask('CHECK', [headers, row]);
}

/**
 * Puts a report in the cells below and to the right.
 * @customfunction REPORT
 * @param id The report, such as "G01".
 * @param [period] CM (the default), PM, PY, a fiscal year such as 2026, a fiscal month such as "2026/03", or a span such as "2026/01:2026/03".
 * @param [filters] A name, then its value, such as "fund", "0001". Repeat for more.
 */
export function report(id: any[][], period?: any[][], filters?: any[][][]): Promise<any[][]> {
  return askTable('REPORT', [id, period], filters);
}

/**
 * Lists the posted lines behind a balance in the cells below.
 * @customfunction LINES
 * @param account An account, or a list, range or pattern of them, such as "1110,1130", "1311:1319" or "13??".
 * @param [period] CM (the default), PM, PY, a fiscal year such as 2026, a fiscal month such as "2026/03", or a span such as "2026/01:2026/03".
 * @param [filters] A name, then its value, such as "fund", "0001". Repeat for more.
 */
export function lines(account: any[][], period?: any[][], filters?: any[][][]): Promise<any[][]> {
  return askTable('LINES', [account, period], filters);
}
