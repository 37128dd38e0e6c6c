// X01 to X03: the vendor table by name, by number, and by shared tax ID.
import type { TableRecord } from '../../src/tables/definition';
import { vendor } from '../../src/tables/definitions/vendor';
import { VENDOR_TYPES } from '../../src/tables/definitions/vendor-rules';
import { listRecords } from '../../src/tables/listing';
import { mainPart } from '../../src/tags/codes';
import { refusal } from '../refusal';
import {
  choice,
  column,
  typedOption,
  type Asked,
  type ReportBody,
  type ReportDefinition,
} from '../reports/definition';
import { journalUse } from './journal-use';
import { sealedSecrets } from './table-store';

const family = 'Tables';
const alphabet = new Intl.Collator('en-US');

const options = [
  choice('order', 'Order', { plain: 'All types together', type: 'By vendor type' }),
  typedOption('type', 'Vendor types', 'Such as C,I,P,E. Blank for all'),
  choice('purged', 'Purged vendors', { no: 'Leave out', too: 'Include', yes: 'Only those' }),
];

const COLUMNS = [
  column('vendor', 'Vendor', 'code', 15),
  column('name', 'Name', 'text', 30),
  column('type', 'Type', 'text', 5),
  column('address', 'Address', 'text', 44),
  column('tin', 'Tax ID', 'text', 10),
  column('active', 'Active', 'text', 7),
  column('purge', 'Purge', 'text', 6),
  column('last_used', 'Last used', 'date'),
];

async function rowsOf({ context }: Asked, vendors: readonly TableRecord[]): Promise<string[][]> {
  const used = await journalUse(context, vendor, vendors);
  return vendors.map((one) => {
    const { code = '', name = '', type = '', tin = '', active = '', purge = '' } = one;
    const town = [one.city, one.state, one.zip].filter(Boolean).join(' ');
    const address = [one.address1, one.address2, one.address3, town, one.country].filter(Boolean).join(', ');
    return [code, name, type, address, tin, active, purge, used.get(one)?.lastUsed ?? ''];
  });
}

async function vendorList(asked: Asked, sortedBy?: (one: TableRecord) => string): Promise<ReportBody> {
  const { order, type = '', purged } = asked.options;
  const types = type.toUpperCase().split(/[ ,]+/).filter(Boolean);
  const unknown = types.find((one) => !Object.hasOwn(VENDOR_TYPES, one));
  if (unknown)
    throw refusal('Q02', `"${unknown}" is not a vendor type.`, {
      remedy: `Use ${Object.keys(VENDOR_TYPES).join(', ')}.`,
    });
  const vendors = listRecords(asked.tables, vendor, {
    purged: purged === 'too' || purged === 'yes' ? purged : 'no',
  })
    .map(([, record]) => record)
    .filter((one) => types.length === 0 || types.includes(one.type ?? ''));
  if (sortedBy) vendors.sort((a, b) => alphabet.compare(sortedBy(a), sortedBy(b)));
  if (order === 'type') vendors.sort((a, b) => alphabet.compare(a.type ?? '', b.type ?? ''));
  return { columns: COLUMNS, untotalled: true, rows: await rowsOf(asked, vendors) };
}

/** Vendors are grouped on the whole tax ID, which is opened only to compare it. */
async function sharedTaxIds(asked: Asked): Promise<ReportBody> {
  const { context, tables } = asked;
  const vendors = listRecords(tables, vendor).filter(([, { tin }]) => tin);
  const sealed = await sealedSecrets(
    context,
    vendor.name,
    vendors.map(([key]) => key),
  );
  const byTaxId = new Map<string, TableRecord[]>();
  for (const [key, record] of vendors) {
    const taxId = context.site.secrets.open(sealed.get(key)?.tin ?? '');
    if (!byTaxId.get(taxId)?.push(record)) byTaxId.set(taxId, [record]);
  }
  const sets = [...byTaxId.values()].filter(
    (set) => new Set(set.map(({ code = '' }) => mainPart(context.book, 'vendor', code))).size > 1,
  );
  const setNumbers = sets.flatMap((set, place) => set.map(() => String(place + 1)));
  const rows = await rowsOf(asked, sets.flat());
  return {
    columns: [column('set', 'Set', 'code', 5), ...COLUMNS],
    untotalled: true,
    rows: rows.map((cells, place) => [setNumbers[place] ?? '', ...cells]),
  };
}

export const VENDOR_REPORTS: readonly ReportDefinition[] = [
  {
    id: 'X01',
    title: 'Vendors in alphabetical order',
    family,
    purpose: 'By sort sequence, or by name where a vendor has none',
    options,
    run: (asked) => vendorList(asked, (one) => one.sort_sequence ?? one.name ?? ''),
  },
  {
    id: 'X02',
    title: 'Vendors by number',
    family,
    purpose: 'Every vendor, or those of some types',
    options,
    run: (asked) => vendorList(asked),
  },
  {
    id: 'X03',
    title: 'Tax IDs under several vendor numbers',
    family,
    purpose: 'Vendors that may have been entered twice',
    run: sharedTaxIds,
  },
];
