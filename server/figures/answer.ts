// Answers formulas. All of one request see the same moment of the ledger.
import { MOST_QUERIES_IN_A_REQUEST, type Figure, type FigureQuery } from '../../src/api/figures';
import { Balances } from '../../src/balances/balances';
import { documentFigure, readDocumentQuestion } from '../../src/balances/document-figure';
import { notFound } from '../../src/balances/filters';
import { furtherFilters, SelectionReader, type FormulaSelection } from '../../src/balances/selection';
import { periodOn } from '../../src/calendar/periods';
import { renewSuggestions } from '../../src/edits/suggestion';
import { plainDecimal } from '../../src/money/cents';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { loadTables } from '../tables/table-store';
import { documentsAt } from './document-moves';
import { journalRows, narrowing, RowSums } from './journal-rows';
import { loadBalances, positionOf } from './load-balances';
import { pendingLines } from './pending-lines';

/** Released batches are known only as they stand now. Over an earlier position, one that posted since would be missed. */
const POSTED_SINCE = notFound(
  'Batches have posted since this refresh. Choose Refresh to count pending ones.',
);

/** Each query as a selection of balances, a question about a document, or an error. */
export async function readQueries(context: Context, queries: readonly FigureQuery[]) {
  const { book, today } = context;
  if (queries.length > MOST_QUERIES_IN_A_REQUEST)
    throw refusal('Q06', `The request has ${queries.length} look-ups, and the limit is 50,000.`);
  const tables = await loadTables(context);
  renewSuggestions(tables);
  const reader = new SelectionReader(book, tables, periodOn(book.calendar, today));
  return queries.map(({ measure, arguments: named }) =>
    measure === 'document' ? readDocumentQuestion(book, named) : reader.read(measure, named),
  );
}

const furtherFields = (selection: FormulaSelection) =>
  furtherFilters(selection)
    .map(([field]) => field)
    .sort();

/** One pass over the journal for each set of further fields that the selections use, keyed by those fields. */
async function detailedBalances(context: Context, selections: readonly FormulaSelection[], position: number) {
  const groups = new Map<string, [FormulaSelection, ...FormulaSelection[]]>();
  for (const selection of selections) {
    const key = furtherFields(selection).join();
    if (key !== '' && !groups.get(key)?.push(selection)) groups.set(key, [selection]);
  }
  const detailed = new Map<string, Balances>();
  for (const [key, group] of groups) {
    const fields = furtherFields(group[0]);
    const rows = await journalRows(context, 0, position, new RowSums(fields), {
      conditions: narrowing(context.store, group.map(furtherFilters)),
      uncoded: group.every(({ filters }) => filters.length === fields.length),
    });
    detailed.set(key, new Balances().with(rows));
  }
  return detailed;
}

async function pendingBalances(context: Context, selections: readonly FormulaSelection[]): Promise<Balances> {
  const sums = new RowSums([...new Set(selections.flatMap(furtherFields))]);
  for (const { period, line } of selections.length > 0 ? await pendingLines(context) : [])
    sums.add({ ...line, period, coding: line.coding.coding, liquidatedCoding: line.liquidatedCoding.coding });
  return new Balances().with(sums.rows());
}

export async function answerFigures(
  context: Context,
  queries: readonly FigureQuery[],
  wanted?: number,
): Promise<{ position: number; at: string; figures: Figure[] }> {
  const read = await readQueries(context, queries);
  const selections = read.filter((item) => 'ledger' in item);
  const { position, latest } = await positionOf(context, wanted);
  const { balances } = await loadBalances(context, position);
  const documents = await documentsAt(
    context,
    read.flatMap((item) => ('number' in item ? [item.number] : [])),
    position,
  );
  const detailed = await detailedBalances(context, selections, position);
  const withPending = selections.filter((selection) => selection.pending);
  const pending = await pendingBalances(context, withPending);

  const figures = read.map((item): Figure => {
    if ('error' in item) return item;
    if ('number' in item) return documentFigure(documents, item);
    if (item.pending && position !== latest) return POSTED_SINCE;
    const posted = (detailed.get(furtherFields(item).join()) ?? balances).total(item);
    return { value: plainDecimal(item.pending ? posted + pending.total(item) : posted) };
  });
  return { position, at: context.now, figures };
}
