// What each tie-out compares. One rule places both the kept balances and single lines, so the lines explain the figure.
import type { TieOutId } from '../api/reconciliation';
import type { Book, Measure } from '../books/book';
import { fiscalYearOf, periodOf, type Period } from '../calendar/periods';
import type { Cents } from '../money/cents';
import type { Coding } from '../posting/line';
import { accountsOf, profileOf } from '../posting/profile';
import { weightIn } from '../posting/totals';
import { readCodeFilter } from '../tables/code-filter';
import { isNominal } from '../tables/definitions/account';
import type { Tables } from '../tables/tables';

/** The document file as a ledger: its buckets are control accounts, and debits are positive. */
export const DOCUMENT_FILE = 'documents';

export interface Movement {
  readonly ledger: string;
  readonly bucket: string;
  readonly coding: Coding;
  readonly period: Period;
  readonly amount: Cents;
}

export interface Share {
  readonly subject: string;
  readonly ledger: Cents;
  readonly other: Cents;
}

export interface TieOutRule {
  readonly id: TieOutId;
  readonly title: string;
  readonly ledgerTitle: string;
  readonly otherTitle: string;
  /** The other side is a file that the lines of `ledgerOnlyTcs` are not meant to reach. */
  readonly againstFile: boolean;
  readonly shareOf: (movement: Movement) => Share | undefined;
  readonly titleOf: (subject: string) => string;
}

/** Self-reversing accruals, their reversals, and the generated entries that close an account to equity. */
export function ledgerOnlyTcs(book: Book, tables: Tables): string[] {
  return tables.all('tc').flatMap(({ code = '', accrual_tc, keyed }) => {
    if (accrual_tc) return [code, accrual_tc];
    const profile = keyed === 'no' ? profileOf(book, tables, code) : undefined;
    const closes =
      profile && accountsOf(profile, '').some((account) => tables.get('account', account)?.type === 'equity');
    return closes ? [code] : [];
  });
}

/** `through` is the last month counted. The caller leaves out later movements. */
export function tieOutRules(book: Book, tables: Tables, through: Period): TieOutRule[] {
  const yearStart = periodOf(fiscalYearOf(through), 1);
  const accounts = new Map(tables.all('account').map((record) => [record.code ?? '', record]));
  const transfers = readCodeFilter(book.reportAccounts.transfers, (code) => code);
  const passedThrough = readCodeFilter(book.reportAccounts.clearing ?? '', (code) => code);
  const divided = new Set(tables.all('subsidiary').map(({ account }) => account));

  /** The account, if the movement is part of its ledger balance. */
  const accountOf = ({ ledger, bucket, period }: Movement) => {
    const account = ledger === 'GL' ? accounts.get(bucket) : undefined;
    return period < yearStart && isNominal(account) ? undefined : account;
  };
  const accountTitle = (code: string) => `${code} ${accounts.get(code)?.title ?? ''}`;
  const appropriationTitle = (subject: string) => {
    const [year = '', code = ''] = subject.split('/');
    return code
      ? `${code} ${tables.get('appropriation', year, code)?.title ?? ''} (${year})`
      : 'No appropriation';
  };
  const againstAppropriations = (
    measure: Measure,
    since: Period,
    inLedger: (movement: Movement) => boolean,
  ) => ({
    otherTitle: 'Appropriations',
    againstFile: true,
    titleOf: appropriationTitle,
    shareOf(movement: Movement): Share | undefined {
      const { ledger, bucket, coding, period, amount } = movement;
      const weight = ledger === 'AP' && period >= since ? weightIn(book, { [measure]: 1 }, bucket) : 0;
      if (weight === 0 && !inLedger(movement)) return undefined;
      const subject = coding.appropriation && `${coding.year}/${coding.appropriation}`;
      return { subject, ledger: weight === 0 ? amount : 0n, other: amount * BigInt(weight) };
    },
  });

  return [
    {
      id: 'documents',
      title: 'Documents against control accounts',
      ledgerTitle: 'Ledger',
      otherTitle: 'Documents',
      againstFile: true,
      titleOf: accountTitle,
      shareOf({ ledger, bucket: subject, amount }) {
        if (!accounts.get(subject)?.documents) return undefined;
        if (ledger === 'GL') return { subject, ledger: amount, other: 0n };
        return ledger === DOCUMENT_FILE ? { subject, ledger: 0n, other: amount } : undefined;
      },
    },
    {
      id: 'subsidiaries',
      title: 'Subsidiaries against the ledger',
      ledgerTitle: 'Ledger',
      otherTitle: 'Subsidiaries',
      againstFile: true,
      titleOf: accountTitle,
      shareOf(movement) {
        const { bucket: subject, coding, amount } = movement;
        const account = accountOf(movement);
        if (!account || (account.subsidiary_required !== 'yes' && !divided.has(subject))) return undefined;
        // A line has one subsidiary, which may be that of its other account.
        return {
          subject,
          ledger: amount,
          other: tables.get('subsidiary', subject, coding.subsidiary) ? amount : 0n,
        };
      },
    },
    {
      id: 'expenditure',
      title: 'Appropriations against expenditure',
      ledgerTitle: 'Ledger',
      ...againstAppropriations(
        'spent',
        yearStart,
        (movement) => accountOf(movement)?.type === 'expenditure' && !transfers?.matches(movement.bucket),
      ),
    },
    {
      id: 'encumbrances',
      title: 'Appropriations against encumbrances',
      ledgerTitle: 'Ledger',
      ...againstAppropriations(
        'encumbered',
        0,
        (movement) => accountOf(movement)?.documents === 'encumbrance',
      ),
    },
    {
      id: 'clearing',
      title: 'Clearing accounts at zero',
      ledgerTitle: 'Ledger',
      otherTitle: 'Should be',
      againstFile: false,
      titleOf: accountTitle,
      shareOf(movement) {
        const account = accountOf(movement);
        const clears = account && (account.type === 'clearing' || passedThrough?.matches(movement.bucket));
        return clears ? { subject: movement.bucket, ledger: movement.amount, other: 0n } : undefined;
      },
    },
    {
      id: 'funds',
      title: 'Each fund in balance',
      ledgerTitle: 'Assets',
      otherTitle: 'Liabilities and equity',
      againstFile: false,
      titleOf: () => 'Balance sheet',
      // Equity takes in the results of every year, closed or not. Budgetary accounts balance among themselves.
      shareOf({ ledger, bucket, amount }) {
        const type = accounts.get(bucket)?.type;
        if (ledger !== 'GL' || type === 'budgetary') return undefined;
        return type === 'asset'
          ? { subject: '', ledger: amount, other: 0n }
          : { subject: '', ledger: 0n, other: -amount };
      },
    },
  ];
}
