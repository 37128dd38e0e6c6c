// What a formula asks for, as a selection of balances. The figure and the lines behind it both come from this.
import type { FigureQuery } from '../api/figures';
import type { Book, Measure } from '../books/book';
import {
  fiscalYearOf,
  fundingYearOf,
  isClosingPeriod,
  PERIOD_FORMS,
  periodOf,
  readPeriodSpan,
  withClosing,
  type Period,
  type PeriodSpan,
} from '../calendar/periods';
import { isCashAccount } from '../posting/controls';
import { CODING_FIELDS } from '../posting/line';
import { AVAILABLE, weightIn } from '../posting/totals';
import { recordsFor } from '../tables/catalog';
import type { CodeFilter } from '../tables/code-filter';
import { isNominal } from '../tables/definitions/account';
import type { Tables } from '../tables/tables';
import { FIELDS, isField, type Field } from '../tags/fields';
import { nearest } from '../tags/nearest';
import type { Selection } from './balances';
import { badValue, notFound, readFieldFilter, type FigureError } from './filters';

export type BalanceMeasure = Exclude<FigureQuery['measure'], 'document'>;

export const SUBJECTS = {
  balance: 'account',
  activity: 'account',
  budget: 'appropriation',
  spent: 'appropriation',
  encumbered: 'appropriation',
  available: 'appropriation',
  cash: 'fund',
  project: 'project',
  document: 'doc',
} as const satisfies Record<FigureQuery['measure'], Field>;

const FORMULAS: Readonly<Record<string, Partial<Record<Measure, 1 | -1>>>> = {
  available: AVAILABLE,
  budget: { budget: 1 },
  spent: { spent: 1 },
  encumbered: { encumbered: 1 },
  received: { received: 1 },
  receivable: { receivable: 1 },
  billable: { billable: 1 },
  cash: { received: 1, spent: -1 },
};

export const NOTHING_BEFORE_CLOSING =
  'Month 14 holds the closing entries. For figures before them, end with month 13.';

const NOT_FILTERS: readonly string[] = ['amount', 'doc_amount', 'reverse', 'org'];

export interface FormulaSelection extends Selection {
  /** Released batches that have not posted count too. */
  readonly pending: boolean;
}

/** The filters on fields that balances are not kept by, such as the vendor. They are summed from the journal. */
export function furtherFilters({ filters }: Selection): Selection['filters'] {
  return filters.filter(([field]) => !(CODING_FIELDS as readonly Field[]).includes(field));
}

/** Reads the formulas of one request, each distinct filter once. */
export class SelectionReader {
  private readonly filters = new Map<string, CodeFilter | FigureError>();

  constructor(
    private readonly book: Book,
    private readonly tables: Tables,
    private readonly current: Period,
  ) {}

  private filter(field: Field, text: string): CodeFilter | FigureError {
    const key = `${field}=${text}`;
    const filter =
      this.filters.get(key) ??
      readFieldFilter(this.book, this.tables, field, text, fundingYearOf(this.book.calendar, this.current));
    this.filters.set(key, filter);
    return filter;
  }

  private ledger(
    measure: BalanceMeasure,
    span: PeriodSpan,
    accounts: CodeFilter | undefined,
    beforeClosing: boolean,
  ): Selection['bucket'] {
    const { tables } = this;
    const whole = { from: measure === 'activity' ? span.from : 0, to: span.to, weight: 1 };
    const thisYear =
      measure === 'activity'
        ? { ...whole, beforeClosing }
        : { ...whole, from: periodOf(fiscalYearOf(span.to), 1) };
    return (account) => {
      if (accounts?.matches(account) === false || (measure === 'cash' && !isCashAccount(tables, account)))
        return undefined;
      return isNominal(tables.get('account', account)) ? thisYear : whole;
    };
  }

  /** An appropriation that other years have, and the year asked for has not, is not a zero. */
  private missingInYear(filters: Map<Field, CodeFilter>): FigureError | undefined {
    const [years, codes] = [filters.get('year')?.only, filters.get('appropriation')];
    if (!years || !codes) return undefined;
    const inYears = (code: string) => years.some((year) => this.tables.get('appropriation', year, code));
    const missing = codes.only?.find((code) => !inYears(code));
    if (missing !== undefined)
      return notFound(`Appropriation ${missing} is not in the table for ${years.join(', ')}.`);
    const anyMatch =
      codes.only ??
      years.some((year) =>
        recordsFor(this.tables, 'appropriation', year).some(({ code = '' }) => codes.matches(code)),
      );
    return anyMatch ? undefined : notFound(`No appropriation of ${years.join(', ')} matches the filter.`);
  }

  read(measure: BalanceMeasure, named: Readonly<Record<string, string>>): FormulaSelection | FigureError {
    const { book } = this;
    const { period = '', what = '', pending = '', closing: side = '', ...given } = named;
    const months = readPeriodSpan(period, this.current);
    if (!months) return badValue(`"${period}" is not a period. Use ${PERIOD_FORMS}.`);
    if (!/^(|before|after)$/i.test(side)) return badValue(`closing takes before or after, not "${side}".`);
    const after = measure === 'balance' || measure === 'cash' || isClosingPeriod(months.to);
    const closing = side.toLowerCase() || (after ? 'after' : 'before');
    if (closing === 'before' && isClosingPeriod(months.to)) return badValue(NOTHING_BEFORE_CLOSING);
    const span = withClosing(months, closing);
    if (!/^(|yes|no|true|false|1|0)$/i.test(pending))
      return badValue(`pending takes yes or no, not "${pending}".`);
    if (what !== '' && measure !== 'project') return badValue(`${measure.toUpperCase()} takes no "what".`);

    const budgetary = SUBJECTS[measure] === 'appropriation';
    const texts = {
      [SUBJECTS[measure]]: '',
      ...(budgetary && { year: String(fundingYearOf(book.calendar, span.to)) }),
      ...given,
    };
    const filters = new Map<Field, CodeFilter>();
    for (const [name, text] of Object.entries(texts)) {
      if (
        !isField(name) ||
        NOT_FILTERS.includes(name) ||
        (name === 'account' && (budgetary || measure === 'project'))
      ) {
        const guess = isField(name) ? undefined : nearest(name, [...FIELDS, 'pending', 'closing']);
        return badValue(
          `"${name}" is not a name that ${measure.toUpperCase()} filters by.${guess ? ` Did you mean ${guess}?` : ''}`,
        );
      }
      const filter = this.filter(name, text);
      if ('error' in filter) return filter;
      filters.set(name, filter);
    }

    const accounts = filters.get('account');
    filters.delete('account');
    const common = { filters: [...filters], pending: /^(yes|true|1)$/i.test(pending) };
    if (!budgetary && measure !== 'project')
      return { ...common, ledger: 'GL', bucket: this.ledger(measure, span, accounts, closing === 'before') };

    const figure = budgetary ? measure : what.trim().toLowerCase() || 'available';
    const formula = Object.hasOwn(FORMULAS, figure) ? FORMULAS[figure] : undefined;
    if (!formula)
      return badValue(`"${what}" is not a project’s figure. Use ${Object.keys(FORMULAS).join(', ')}.`);
    const bucket: Selection['bucket'] = (type) => {
      const weight = weightIn(book, formula, type);
      return weight === 0 ? undefined : { from: 0, to: span.to, weight };
    };
    return (
      (budgetary ? this.missingInYear(filters) : undefined) ?? {
        ...common,
        ledger: budgetary ? 'AP' : 'PJ',
        bucket,
      }
    );
  }
}
