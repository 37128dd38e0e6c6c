// Reads all that a batch's edits need, in a few set queries.
import type { Period } from '../../src/calendar/periods';
import { DocumentFile } from '../../src/posting/documents';
import { organizationNamed } from '../../src/posting/edit-line';
import { invoiceKey } from '../../src/posting/plan';
import { profileOf, type Profile } from '../../src/posting/profile';
import type { BatchHeader, OrganizationBooks, Surroundings } from '../../src/posting/surroundings';
import type { BatchLine } from '../../src/posting/line';
import { mainPart, writtenCode } from '../../src/tags/codes';
import { sql, type SqlBool } from 'kysely';
import { renewSuggestions } from '../../src/edits/suggestion';
import { readControlTotals } from '../journal/control-totals';
import { readDocuments } from '../journal/document-store';
import { transactionId } from '../journal/posted-lines';
import { listOrganizations, type Organization } from '../organizations/organizations';
import { needLocks, type Context } from '../site';
import { oneOf } from '../store/store';
import { loadTables } from '../tables/table-store';

/** Posted invoices that these lines may repeat. One that was reversed since is no longer a duplicate. */
async function earlierInvoices(
  { store }: Context,
  org: string,
  lines: readonly BatchLine[],
): Promise<Map<string, string>> {
  const numbers = new Set(
    lines.flatMap(({ fields, origin }) =>
      fields.invoice && !origin ? [fields.invoice.trim().toUpperCase()] : [],
    ),
  );
  if (numbers.size === 0) return new Map();
  const rows = await store.db
    .selectFrom('journal_line')
    .select(['vendor', 'invoice', 'amount', 'batch', 'sequence', 'number'])
    .where('org', '=', org)
    .where(sql<SqlBool>`invoice <> ''`)
    .where(oneOf(store, sql`upper(invoice)`, [...numbers]))
    .where('origin_kind', 'in', ['', 'reversal'])
    .execute();
  const earlier = new Map<string, string>();
  for (const { vendor, invoice, amount, batch, sequence } of rows.sort((a, b) => a.number - b.number)) {
    if (amount > 0n)
      earlier.set(invoiceKey(vendor, invoice, amount), `transaction ${transactionId(batch, sequence)}`);
    else earlier.delete(invoiceKey(vendor, invoice, -amount));
  }
  return earlier;
}

async function loadBooks(
  context: Context,
  { code, settings }: Organization,
  lines: readonly BatchLine[],
  period: Period,
): Promise<OrganizationBooks> {
  const { store, book } = context;
  const tables = await loadTables(context, code);
  renewSuggestions(tables);

  const profiles = new Map<string | undefined, Profile | undefined>();
  const numbers = new Set<string>();
  for (const { fields, origin } of lines) {
    if (!profiles.has(fields.tc))
      profiles.set(fields.tc, profileOf(book, tables, writtenCode(book, 'tc', fields.tc ?? '')));
    if (!origin?.undo && !profiles.get(fields.tc)?.documents.length) continue;
    for (const typed of [fields.doc, fields.ref_doc])
      if (typed) numbers.add(mainPart(book, 'doc', writtenCode(book, 'doc', typed)));
  }

  const totals = await readControlTotals(context, code, period);
  const documents = new DocumentFile(await readDocuments(store, code, [...numbers]));
  return { code, settings, tables, totals, documents, invoices: await earlierInvoices(context, code, lines) };
}

/** In a write, this also makes sure of the locks of every organization that the lines name. */
export async function loadSurroundings(
  context: Context,
  header: BatchHeader,
  lines: readonly BatchLine[],
  generated: boolean,
): Promise<Surroundings> {
  const { book, today, org, store } = context;
  const typed = new Set(lines.flatMap((line) => (line.fields.org ? [line.fields.org] : [])));
  const organizations = await listOrganizations(store);
  const named = new Set(
    [...typed].map((code) =>
      organizationNamed(
        code,
        organizations.map((organization) => organization.code),
      ),
    ),
  );
  const others = organizations.filter(({ code }) => code !== org && named.has(code));
  needLocks(
    context,
    others.map(({ code }) => code),
  );

  const home = await loadBooks(
    context,
    organizations.find(({ code }) => code === org) ?? context.organization,
    lines,
    header.period,
  );
  const loaded = new Map<string, OrganizationBooks>();
  for (const organization of others)
    loaded.set(organization.code, await loadBooks(context, organization, lines, header.period));
  return { book, today, header, home, others: loaded, generated };
}
