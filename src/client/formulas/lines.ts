// The lines behind a figure: all of their pages, and the columns that show them.
import { figureApi, type Figure, type FigureQuery, type LineBehind } from '../../api/figures';
import { FIELD_FACTS, type Field } from '../../tags/fields';
import type { Api } from '../api';
import type { Moment } from './formula';

/** It leaves room for the headings and the total in a sheet of 1,048,576 rows. */
const MOST_LINES = 1_000_000;

export interface LinesBehind extends Moment {
  readonly figure: Figure;
  readonly lines: readonly LineBehind[];
}

interface LinesOptions {
  readonly position?: number;
  readonly signal?: AbortSignal;
  readonly background?: boolean;
  /** From 0 to 1. */
  readonly onProgress?: (done: number) => void;
}

export async function fetchLines(
  api: Api,
  query: FigureQuery,
  { position, onProgress, ...options }: LinesOptions = {},
): Promise<LinesBehind> {
  const lines: LineBehind[] = [];
  for (let after = 0; ;) {
    const page = await api.call(figureApi.lines, { body: { query, position, after }, ...options });
    for (const line of page.lines) lines.push(line);
    if (lines.length > MOST_LINES)
      throw new Error('More than a million lines are behind this figure. Narrow it with a filter.');
    if (page.figure) return { position: page.position, at: page.at, figure: page.figure, lines };
    [position, after] = [page.position, page.next ?? page.position];
    onProgress?.(after / position);
  }
}

export interface LineColumn {
  readonly name: string;
  readonly title: string;
  readonly text: (line: LineBehind) => string;
}

const own = (
  name: 'transaction' | 'batch' | 'period' | 'posted_on' | 'amount',
  title: string,
): LineColumn => ({
  name,
  title,
  text: (line) => line[name],
});

const field = (name: Field): LineColumn => ({
  name,
  title: FIELD_FACTS[name].title,
  text: (line) => line.fields[name] ?? '',
});

/** Workbooks refer to these by place, so new ones go at the end. */
export const LINE_COLUMNS: readonly LineColumn[] = [
  own('transaction', 'Transaction'),
  own('posted_on', 'Posted'),
  own('period', 'Period'),
  field('tc'),
  { name: 'account', title: 'Account', text: (line) => line.moved },
  own('amount', 'Amount'),
  ...(
    [
      'description',
      'doc',
      'ref_doc',
      'vendor',
      'invoice',
      'year',
      'fund',
      'appropriation',
      'index',
      'pca',
      'object',
      'source',
      'project',
      'grant',
    ] as const
  ).map(field),
  own('batch', 'Batch'),
];
