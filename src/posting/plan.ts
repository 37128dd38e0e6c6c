// Plans a posting: every edit, and all that committing it will change. A dry run is this without the commit.
import { documentBalanceFindings } from '../edits/document-balance';
import { finding, inRowOrder, isFatal, type Finding } from '../edits/finding';
import { closedPeriodFinding } from '../edits/header';
import type { Cents } from '../money/cents';
import type { DocumentFile } from './documents';
import { editLine, reportInto, type EditedLine } from './edit-line';
import { editFunds } from './fund-edits';
import type { BatchLine } from './line';
import { LinePlanner } from './line-planner';
import { moveDocuments } from './move-documents';
import type { PlannedLine } from './planned-line';
import { editProjects } from './project-edits';
import type { OrganizationBooks, Surroundings } from './surroundings';
import { Totals } from './totals';

export interface OrganizationPlan {
  readonly books: OrganizationBooks;
  readonly lines: readonly PlannedLine[];
  /** A draft of the document file, whose `changed` holds what the lines leave. */
  readonly documents: DocumentFile;
  readonly changes: Totals;
}

export interface Plan {
  readonly findings: readonly Finding[];
  readonly edited: readonly EditedLine[];
  readonly organizations: readonly OrganizationPlan[];
}

export function invoiceKey(vendor: string, invoice: string, amount: Cents): string {
  return `${vendor}|${invoice.toUpperCase()}|${amount}`;
}

function duplicateInvoiceFindings(books: OrganizationBooks, lines: readonly PlannedLine[]): Finding[] {
  const inBatch = new Map<string, number>();
  return lines.flatMap(({ fields: { vendor, invoice }, amount, source, profile }) => {
    if (invoice === '' || vendor === '' || amount <= 0n || source.origin || !profile.spends) return [];
    const key = invoiceKey(vendor, invoice, amount);
    const firstRow = inBatch.get(key) ?? source.row;
    inBatch.set(key, firstRow);
    const earlier = firstRow === source.row ? books.invoices?.get(key) : `row ${firstRow}`;
    if (!earlier) return [];
    return [
      finding(
        'W01',
        `Invoice ${invoice} from vendor ${vendor}, for the same amount, is also on ${earlier}.`,
        { row: source.row, line: source.sequence, field: 'invoice' },
      ),
    ];
  });
}

export function planPosting(
  batchLines: readonly BatchLine[],
  surroundings: Surroundings,
  planner = new LinePlanner(surroundings.book),
): Plan {
  const { book, today, header } = surroundings;
  const drafted = (books: OrganizationBooks) => ({ ...books, documents: books.documents.draft() });
  const home = drafted(surroundings.home);
  const others =
    surroundings.others && new Map([...surroundings.others].map(([code, books]) => [code, drafted(books)]));
  const draft = { ...surroundings, home, others };

  const edited: EditedLine[] = [];
  const planned = new Map<OrganizationBooks, PlannedLine[]>([[home, []]]);
  for (const source of batchLines) {
    const line = editLine(source, draft);
    edited.push(line);
    const { context, findings } = line;
    if (!context) continue;
    // A missing document explains the blank coding, so it is named even when other fields are wrong.
    const lacksDocument = context.movedField !== undefined && !context.moved;
    if (findings.some(isFatal) && !lacksDocument) continue;
    const moves = moveDocuments(line, context, reportInto(findings, source));
    if (findings.some(isFatal)) continue;
    for (const document of moves.documents) context.books.documents.put(document);
    const lines = planned.get(context.books) ?? [];
    planned.set(context.books, lines);
    lines.push(planner.plan(line, context, moves), ...planner.generatedBy(line, context));
  }

  const findings = [edited.flatMap((line) => line.findings), documentBalanceFindings(book, edited)];
  const organizations = [...planned].map(([books, lines]): OrganizationPlan => {
    const closed = closedPeriodFinding(book, today, header.period, books);
    findings.push(closed ? [closed] : [], duplicateInvoiceFindings(books, lines));
    if (!books.totals) return { books, lines, documents: books.documents, changes: new Totals() };
    const funds = editFunds(book, books.tables, books.totals, lines);
    findings.push(
      funds.findings,
      editProjects(book, books.tables, today, [books.totals, funds.changes], lines),
    );
    return { books, lines, documents: books.documents, changes: funds.changes };
  });
  return { findings: inRowOrder(findings.flat()), edited, organizations };
}

/** Makes a plan's changes part of its surroundings, so that the next plan builds on it. */
export function keepPlan(plan: Plan): void {
  for (const { books, documents, changes, lines } of plan.organizations) {
    for (const { fields, amount, source } of lines) {
      if (fields.invoice === '' || amount <= 0n || source.origin) continue;
      books.invoices?.set(
        invoiceKey(fields.vendor, fields.invoice, amount),
        `row ${source.row} of a batch in this cycle`,
      );
    }
    documents.keep();
    books.totals?.addAll(changes);
  }
}
