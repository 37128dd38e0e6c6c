// Answers formulas. All of one request see the same moment of the ledger.
import { MOST_QUERIES_IN_A_REQUEST, type Figure, type FigureQuery } from '../../src/api/figures';
import { Balances } from '../../src/balances/balances';
import { documentFigure } from '../../src/balances/document-figure';
import { SelectionReader, type FormulaSelection } from '../../src/balances/selection';
import { periodOn } from '../../src/calendar/periods';
import { renewSuggestions } from '../../src/edits/suggestion';
import { plainDecimal } from '../../src/money/cents';
import { DocumentFile } from '../../src/posting/documents';
import { CODING_FIELDS } from '../../src/posting/line';
import { mainPart, writtenCode } from '../../src/tags/codes';
import type { Field } from '../../src/tags/fields';
import { readDocuments } from '../journal/document-store';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { loadTables } from '../tables/table-store';
import { journalRows, loadBalances, RowSums } from './load-balances';
import { pendingLines } from './pending-lines';

/** The fields of a selection that balances are not kept by, such as the vendor. They must be summed from the journal. */
function furtherFields({ filters }: FormulaSelection): Field[] {
  return filters
    .map(([field]) => field)
    .filter((field) => !(CODING_FIELDS as readonly Field[]).includes(field));
}

export async function answerFigures(
  context: Context,
  queries: readonly FigureQuery[],
  wanted?: number,
): Promise<{ position: number; at: string; figures: Figure[] }> {
  const { book, store, org } = context;
  if (queries.length > MOST_QUERIES_IN_A_REQUEST)
    throw refusal('Q06', `The request has ${queries.length} look-ups, and the limit is 50,000.`);
  const tables = await loadTables(context);
  renewSuggestions(tables);
  const reader = new SelectionReader(book, tables, periodOn(book.calendar, context.today));
  const read = queries.map(({ measure, arguments: named }) =>
    measure === 'document' ? { named } : reader.read(measure, named),
  );
  const selections = read.filter((item) => 'ledger' in item);

  const numbers = read.flatMap((item) =>
    'named' in item ? [mainPart(book, 'ref_doc', writtenCode(book, 'ref_doc', item.named.doc ?? ''))] : [],
  );
  const documents = new DocumentFile(await readDocuments(store, org, numbers));
  const { position, balances } = await loadBalances(context, wanted);
  const further = [...new Set(selections.flatMap(furtherFields))];
  const detailed =
    further.length > 0
      ? new Balances().with(await journalRows(context, 0, position, new RowSums(further)))
      : balances;

  const pendingSums = new RowSums(further);
  if (selections.some((selection) => selection.pending)) {
    for (const { period, line } of await pendingLines(context))
      pendingSums.add({
        ...line,
        period,
        coding: line.coding.coding,
        liquidatedCoding: line.liquidatedCoding.coding,
      });
  }
  const pending = new Balances().with(pendingSums.rows());

  const figures = read.map((item): Figure => {
    if ('error' in item) return item;
    if ('named' in item) return documentFigure(book, documents, item.named);
    const posted = (furtherFields(item).length > 0 ? detailed : balances).total(item);
    return { value: plainDecimal(item.pending ? posted + pending.total(item) : posted) };
  });
  return { position, at: context.now, figures };
}
