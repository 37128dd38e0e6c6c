// The yearly vendor purge. A purged vendor becomes inactive and leaves the lists; nothing about it is destroyed.
import type { TableFinding } from '../../src/api/tables';
import { finding } from '../../src/edits/finding';
import { asPurged, type TableRecord } from '../../src/tables/definition';
import { vendor } from '../../src/tables/definitions/vendor';
import { OWN_VENDOR_NUMBER } from '../../src/tables/definitions/vendor-rules';
import { listRecords } from '../../src/tables/listing';
import { mainPart } from '../../src/tags/codes';
import type { Context } from '../site';
import { recordDates } from './activity';
import { journalUse, matcherFor } from './journal-use';
import type { Plan } from './plan-changes';
import { loadTables, sealedSecrets } from './table-store';
import { noteBatches, noteDocuments } from './uses';
import { yearsLater } from './year-maintenance';

const NEVER = '9';

export async function planPurge(context: Context): Promise<Plan> {
  const { book, org, today } = context;
  const numberOf = ({ code = '' }: TableRecord) => mainPart(book, 'vendor', code);
  const vendors = listRecords(await loadTables(context), vendor).map(([, record]) => record);
  const subject = vendors.filter(
    (one) => (one.purge ?? NEVER) !== NEVER && numberOf(one) !== OWN_VENDOR_NUMBER,
  );
  const used = await journalUse(context, vendor, subject);
  const dates = subject.length > 0 ? await recordDates(context, vendor) : undefined;
  const due = subject.filter((one) => {
    const idleYears = Number(one.purge) - 1;
    const since = used.get(one)?.lastUsed ?? dates?.get(one.code ?? '')?.changed ?? today;
    return idleYears === 0 || since < yearsLater(today, -idleYears);
  });

  // Open business under any suffix keeps the whole vendor number.
  const numbers = new Set(due.map(numberOf));
  const matcher = matcherFor(
    book,
    vendor,
    vendors.filter((one) => numbers.has(numberOf(one))),
  );
  const kept = new Map<string, string>();
  const note = (one: TableRecord, kind: string, name: string) =>
    void kept.set(numberOf(one), `${kind} ${name}`);
  if (matcher) await noteBatches(context, org, matcher, note);
  if (matcher) await noteDocuments(context, org, matcher, note);

  const sealed = await sealedSecrets(
    context,
    vendor.name,
    due.map(({ code = '' }) => code),
  );
  const findings: TableFinding[] = [];
  const writes = due.flatMap((before) => {
    const key = before.code ?? '';
    const reason = kept.get(numberOf(before));
    if (reason) findings.push({ ...finding('V10', `${key} ${before.name} is kept for ${reason}.`), key });
    const after = asPurged(before, today);
    return reason
      ? []
      : [{ definition: vendor, key, row: null, before, after, secrets: sealed.get(key), changedSecrets: [] }];
  });
  return { writes, bankChanges: [], unchanged: vendors.length - writes.length, findings };
}
