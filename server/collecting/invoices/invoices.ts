// An invoice is the lines and the message that go with a receivable's document number.
import type { InvoiceDetail, InvoiceRequest } from '../../../src/api/collecting';
import {
  readInvoiceLines,
  typedInvoiceLine,
  type TypedInvoiceLine,
} from '../../../src/collecting/invoice-lines';
import { DOCUMENT_TYPES } from '../../../src/collecting/rules';
import { opensReceivable } from '../../../src/collecting/terms';
import { formatProblem } from '../../../src/edits/format';
import { didYouMean } from '../../../src/edits/suggestion';
import { groupedDecimal, plainDecimal } from '../../../src/money/cents';
import { profileOf } from '../../../src/posting/profile';
import { writtenCode } from '../../../src/tags/codes';
import { withoutBlanks, type KeyedFields } from '../../../src/tags/keyed-line';
import { withDocumentNumbers } from '../../batches/admit-lines';
import { keepDocumentNumbers } from '../../batches/numbering';
import { readDocuments } from '../../journal/document-store';
import { refusal, Refusal } from '../../refusal';
import { requireRole, type Context } from '../../site';
import { oneOf, replacing } from '../../store/store';
import { loadTables } from '../../tables/table-store';
import { currentYear, submitForm } from '../entries';
import { billedOn, namedDocument, readReceivable } from '../receivables';

interface Content {
  readonly message?: string;
  readonly lines: readonly TypedInvoiceLine[];
}

export async function readInvoices({ store, org }: Context, numbers: readonly string[]) {
  const rows = await store.db
    .selectFrom('invoice')
    .selectAll()
    .where('org', '=', org)
    .where(oneOf(store, 'number', numbers))
    .execute();
  return new Map(
    rows.map((row) => [
      row.number,
      { ...row, lines: JSON.parse(row.lines) as ReturnType<typeof typedInvoiceLine>[] },
    ]),
  );
}

/** The document numbers of lines that wait for the cycle, in any organization's batch. */
export async function releasedNumbers(context: Context): Promise<Set<string>> {
  const rows = await context.store.db
    .selectFrom('batch')
    .innerJoin('batch_line as line', (join) =>
      join.onRef('line.org', '=', 'batch.org').onRef('line.batch', '=', 'batch.id'),
    )
    .select(['batch.org', 'line.fields'])
    .where('batch.status', '=', 'released')
    .where((eb) => eb.or([eb('batch.org', '=', context.org), eb('line.fields', 'like', '%"org":%')]))
    .execute();
  return new Set(
    rows.map(({ fields }) => namedDocument(context, (JSON.parse(fields) as KeyedFields).doc ?? '').number),
  );
}

function numberIn(context: Context, typed: string): string {
  const { number } = namedDocument(context, typed);
  const problem = number && formatProblem(context.book, 'doc', writtenCode(context.book, 'doc', number));
  if (problem) throw refusal(problem.code, problem.message, { field: 'doc' });
  if (/^([A-Z]{2})?$/.test(number))
    throw refusal('C05', 'An invoice needs its document’s whole number, such as AR000123.', { field: 'doc' });
  return number;
}

export async function showInvoice(context: Context, typed: string): Promise<InvoiceDetail> {
  const doc = numberIn(context, typed);
  const invoice = (await readInvoices(context, [doc])).get(doc);
  const posted = (await readDocuments(context.store, context.org, [doc])).length > 0;
  return {
    doc,
    status: posted ? 'posted' : (await releasedNumbers(context)).has(doc) ? 'released' : 'draft',
    message: invoice?.message ?? '',
    total: plainDecimal(invoice?.total ?? 0n),
    lines: invoice?.lines ?? [],
  };
}

async function readContent(context: Context, content: Content) {
  const { lines, findings, total } = readInvoiceLines(content.lines);
  if (findings.length > 0) throw new Refusal(findings);
  if (lines.length > 0 && total <= 0n)
    throw refusal('C03', `The extensions total ${groupedDecimal(total)}, so there is nothing to bill.`);
  const [tables, message] = [await loadTables(context), content.message?.trim().toUpperCase() ?? ''];
  if (message !== '' && !tables.get('invoice_message', message))
    throw refusal(
      'C03',
      `There is no invoice message ${message}.${didYouMean(tables, 'invoice_message', message, '')}`,
      {
        remedy: 'Add it to the table Invoice messages, or leave it blank.',
      },
    );
  return { lines, total, message };
}

function keep(
  { store, org, actor }: Context,
  number: string,
  content: Awaited<ReturnType<typeof readContent>>,
) {
  const columns = ['org', 'number', 'message', 'lines', 'total', 'user'];
  const lines = JSON.stringify(content.lines.map(typedInvoiceLine));
  return store.insert(
    'invoice',
    columns,
    [[org, number, content.message, lines, content.total, actor.name]],
    replacing(['org', 'number'], columns),
  );
}

/** A receivable that posted with no invoice may still be given one, for just the amount that it was opened with. */
export async function putInvoiceLines(
  context: Context,
  typed: string,
  content: Content,
): Promise<InvoiceDetail> {
  const { store, org } = context;
  requireRole(context, 'prepare');
  const [before, read] = [await showInvoice(context, typed), await readContent(context, content)];
  const { doc, status } = before;
  if (status === 'released')
    throw refusal('C04', `${doc} is in a batch that has been released.`, {
      remedy: 'Recall the batch, or wait for it to post.',
    });
  if (status === 'posted') {
    if (before.lines.length > 0) throw refusal('C04', `Invoice ${doc} has posted.`);
    const receivable = await readReceivable(context, doc);
    const [{ number }, billed] = [receivable, billedOn(receivable)];
    if (number !== doc)
      throw refusal('C05', `${doc} holds the interest or fees of ${number}, and takes no invoice.`);

    if (billed !== read.total)
      throw refusal(
        'C01',
        `The extensions total ${groupedDecimal(read.total)}, and receivable ${doc} was posted for ${groupedDecimal(billed)}.`,
      );
  }
  if (read.lines.length > 0) await keep(context, doc, read);
  else await store.db.deleteFrom('invoice').where('org', '=', org).where('number', '=', doc).execute();
  return showInvoice(context, doc);
}

/** Passes over a number that has draft lines, since a batch that is still being keyed may carry it. */
async function nextNumber(context: Context, type: string): Promise<string> {
  for (;;) {
    const { lines, documentNumbers } = await withDocumentNumbers(context, [
      { row: 1, fields: { doc: type } },
    ]);
    await keepDocumentNumbers(context, documentNumbers);
    const { number } = namedDocument(context, lines[0]?.fields.doc ?? '');
    if ((await readInvoices(context, [number])).size === 0) return number;
  }
}

export async function addInvoice(context: Context, request: Content & Pick<InvoiceRequest, 'fields'>) {
  const { book } = context;
  requireRole(context, 'prepare');
  const read = await readContent(context, request);
  if (read.lines.length === 0)
    throw refusal('C02', 'The invoice has no lines.', { remedy: 'Key at least one.' });
  const first = read.lines[0]?.narrative ?? '';
  const fields = {
    tc: book.collecting.invoice,
    year: currentYear(context),
    doc: DOCUMENT_TYPES.receivable as string,
    amount: plainDecimal(read.total),
    description: read.lines.length === 1 ? first : `${first.slice(0, 150)}, and other items`,
    ...withoutBlanks(request.fields),
  };
  const tables = await loadTables(context);
  const profile = profileOf(book, tables, writtenCode(book, 'tc', fields.tc));
  if (fields.org || (profile && !opensReceivable(tables, profile, fields.account ?? '')))
    throw refusal('C05', `The line opens no receivable in organization ${context.org}.`, { field: 'tc' });
  if (!fields.vendor && !fields.vendor_name)
    throw refusal('E80', 'An invoice needs its customer.', {
      field: 'vendor',
      remedy: 'Choose one from the vendor table.',
    });

  const automatic = /^[A-Za-z]{2}$/.test(fields.doc.trim());
  const typed = automatic ? await nextNumber(context, fields.doc) : fields.doc;
  const { doc, status, lines } = await showInvoice(context, typed);
  if (status !== 'draft' || lines.length > 0)
    throw refusal('F06', `Document ${doc} exists already.`, {
      field: 'doc',
      remedy: 'Leave the number blank, to take the next.',
    });
  await keep(context, doc, read);
  return { ...(await submitForm(context, `Invoice ${doc}`, [{ ...fields, doc: typed }])), doc };
}
