// The balancing edit between a batch's new receivables and their invoices.
import { opensReceivable } from '../../../src/collecting/terms';
import { finding, type Finding } from '../../../src/edits/finding';
import { groupedDecimal, sum } from '../../../src/money/cents';
import type { EditedLine } from '../../../src/posting/edit-line';
import { mainPart } from '../../../src/tags/codes';
import { groupedBy } from '../../cycle/follow-ups';
import type { Context } from '../../site';
import { oneOf } from '../../store/store';

const bills = ({ books, profile, fields, source }: EditedLine) =>
  profile !== undefined &&
  profile.documents.length > 0 &&
  books !== undefined &&
  !source.origin &&
  fields.doc !== '' &&
  opensReceivable(books.tables, profile, fields.account);

interface Stored {
  readonly total: bigint;
  /** One of its documents, once there are any. */
  readonly posted: string | null;
}

const at = ({ source }: EditedLine, field: string) => ({ row: source.row, line: source.sequence, field });

function findingsOn(number: string, lines: readonly EditedLine[], invoice: Stored | undefined): Finding[] {
  const needing = lines.find(
    ({ books, fields, amount }) => amount > 0n && books?.tables.get('invoice_tc', fields.tc),
  );
  if (!invoice || invoice.posted) {
    if (!needing) return [];
    return invoice
      ? [finding('C04', `Invoice ${number} has been issued, and takes no further lines.`, at(needing, 'doc'))]
      : [
          finding(
            'C02',
            `TC ${needing.fields.tc} needs an invoice, and ${number} has none.`,
            at(needing, 'doc'),
          ),
        ];
  }
  const billed = sum(lines.map(({ amount }) => amount));
  const message = `The extensions of invoice ${number} total ${groupedDecimal(invoice.total)}, and its receivable is ${groupedDecimal(billed)}.`;
  return billed === invoice.total
    ? []
    : lines.slice(0, 1).map((line) => finding('C01', message, at(line, 'amount')));
}

/** These stop a release in every edit mode. */
export async function invoiceFindings(
  { store, book }: Context,
  edited: readonly EditedLine[],
): Promise<Finding[]> {
  const findings: Finding[][] = [];
  for (const [org, lines] of groupedBy(edited.filter(bills), (line) => line.org)) {
    const byNumber = groupedBy(lines, ({ fields }) => mainPart(book, 'doc', fields.doc));
    const invoices = await store.db
      .selectFrom('invoice')
      .select(['number', 'total'])
      .select((eb) =>
        eb
          .selectFrom('document')
          .select((inner) => inner.fn.max('document.doc').as('doc'))
          .whereRef('document.org', '=', 'invoice.org')
          .whereRef('document.number', '=', 'invoice.number')
          .as('posted'),
      )
      .where('org', '=', org)
      .where(oneOf(store, 'number', [...byNumber.keys()]))
      .execute();
    const known = new Map(invoices.map((invoice) => [invoice.number, invoice]));
    for (const [number, own] of byNumber) findings.push(findingsOn(number, own, known.get(number)));
  }
  return findings.flat();
}
