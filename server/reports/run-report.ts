import { MOST_ROWS_IN_AN_ANSWER, type Report, type ReportRequest } from '../../src/api/reports';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { reportNamed } from './catalog';
import type { ReportBody, Rows } from './definition';
import { headingOf, spanText } from './heading';
import { openKept } from './kept-results';
import { readRequest, tidyRequest } from './read-request';

export type ReportHead = Omit<Report, 'rows'>;

/** Read the pages inside the transaction that opened it. */
export interface OpenReport {
  readonly head: ReportHead;
  readonly pages: AsyncIterable<Rows>;
}

const ROWS_PER_PAGE = 2000;

async function* pagesOfBody(rows: ReportBody['rows']): AsyncGenerator<Rows> {
  for await (const page of Array.isArray(rows) ? [rows] : rows)
    for (let at = 0; at < page.length; at += ROWS_PER_PAGE) yield page.slice(at, at + ROWS_PER_PAGE);
}

export async function openReport(context: Context, given: ReportRequest): Promise<OpenReport> {
  if (given.kept) return openKept(context, given.kept);
  const definition = reportNamed(given.id);
  const { id, title } = definition;
  const request = tidyRequest(given);
  const { drill, arguments: named = {} } = request;
  const asked = await readRequest(context, definition, request);
  const body = await (drill ? definition.behind?.(asked, drill) : definition.run(asked));
  if (!body) throw refusal('Q02', `${id} has no figures to drill into.`);
  const { columns, groups, untotalled, chart, notes = [], settled, rows } = body;
  const fullTitle = /\d/.test(id) ? `${id} ${title}` : title;
  const period = definition.period && spanText(asked.span);
  return {
    head: {
      id,
      title: drill ? `${fullTitle}: the lines behind a figure` : fullTitle,
      heading: headingOf(definition, asked, named, notes),
      position: asked.position,
      request: { id, period, arguments: { ...named, ...settled }, position: asked.position, drill },
      drills: !drill && definition.behind !== undefined,
      columns,
      groups,
      untotalled,
      chart,
    },
    pages: pagesOfBody(rows),
  };
}

export async function allRows({ head, pages }: OpenReport, most: number, holder: string): Promise<Rows> {
  const rows: Rows = [];
  for await (const page of pages) {
    if (rows.push(...page) > most)
      throw refusal(
        'Q06',
        `${head.id} has more than the ${most.toLocaleString('en-US')} rows that ${holder} holds.`,
        {
          remedy: 'Narrow the request, or take it as a CSV or xlsx file.',
        },
      );
  }
  return rows;
}

export async function runReport(context: Context, request: ReportRequest): Promise<Report> {
  const report = await openReport(context, request);
  return { ...report.head, rows: await allRows(report, MOST_ROWS_IN_AN_ANSWER, 'one answer') };
}
