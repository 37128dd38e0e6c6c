// A report is declared once. Its options, heading, sheet, files and formula all come from the declaration.
import {
  CLOSING,
  type GridColumn,
  type GridGroup,
  type Report,
  type ReportOption,
  type ReportRequest,
} from '../../src/api/reports';
import type { Period, PeriodSpan } from '../../src/calendar/periods';
import type { CodeFilter } from '../../src/tables/code-filter';
import type { Tables } from '../../src/tables/tables';
import type { Field } from '../../src/tags/fields';
import type { Context } from '../site';

/** A request, read and checked. */
export interface Asked {
  readonly context: Context;
  readonly tables: Tables;
  readonly span: PeriodSpan;
  readonly current: Period;
  /** No journal line after this one may count. */
  readonly position: number;
  /** Every option of the report, with its default where none was given. */
  readonly options: Readonly<Record<string, string>>;
  readonly filters: ReadonlyMap<Field, CodeFilter>;
}

/** Figures are plain decimals. */
export type Rows = string[][];
export type Drill = NonNullable<ReportRequest['drill']>;

export interface ReportBody {
  readonly columns: GridColumn[];
  readonly groups?: GridGroup[];
  readonly untotalled?: boolean;
  readonly chart?: Report['chart'];
  /** Further lines of the heading. */
  readonly notes?: readonly [string, string][];
  /** What blank options came to mean, such as the latest run. With them the same result can be had again. */
  readonly settled?: Readonly<Record<string, string>>;
  /** A report that can be long gives its rows a page at a time. */
  readonly rows: Rows | AsyncIterable<Rows>;
}

export interface ReportDefinition {
  readonly id: string;
  readonly title: string;
  readonly family: string;
  readonly purpose: string;
  /** The default period. A report without one takes none. */
  readonly period?: string;
  readonly options?: readonly ReportOption[];
  /** The commonest first. */
  readonly selections?: readonly Field[];
  run(asked: Asked): Promise<ReportBody> | ReportBody;
  /** The journal lines that add up to one of its figures. */
  behind?(asked: Asked, drill: Drill): Promise<ReportBody>;
}

export function column(name: string, title: string, kind: GridColumn['kind'], width?: number): GridColumn {
  return { name, title, kind, ...(width && { width }) };
}

/** The first choice is the default. */
export function choice(name: string, title: string, choices: Readonly<Record<string, string>>): ReportOption {
  const listed = Object.entries(choices).map(([value, words]) => ({ value, title: words }));
  return { name, title, choices: listed, default: listed[0]?.value ?? '' };
}

export function typedOption(name: string, title: string, hint: string): ReportOption {
  return { name, title, hint, default: '' };
}

/** Which side of a year's closing entries is read, when the period ends with that year. */
export function closingOption(usual: 'before' | 'after'): ReportOption {
  return {
    ...choice(CLOSING, 'Year-end close', { before: 'Before closing', after: 'After closing' }),
    default: usual,
  };
}

/** A report that does not say otherwise reads a year as it stood before its close. */
export const withClosingOption = (options: readonly ReportOption[] = []) =>
  options.some(({ name }) => name === CLOSING) ? options : [...options, closingOption('before')];
