// The forms that are due, with tax IDs in full, as a CSV file for a filing service.
import { plainDecimal } from '../../../src/money/cents';
import type { TableRecord } from '../../../src/tables/definition';
import { ownRecord } from '../../../src/tables/own-records';
import { csvRow } from '../../files/csv';
import type { Context } from '../../site';
import { loadTables, sealedSecrets } from '../../tables/table-store';
import { taxForms } from './reportable-payments';

const PLACE = ['city', 'state', 'zip', 'country'];
const HEADINGS = [
  ...'year form box vendor tin name name_control street'.split(' '),
  ...PLACE,
  ...'amount federal_withheld state_withheld exception'.split(' '),
  ...['name', 'tin', 'phone', 'street', ...PLACE].map((part) => `payer_${part}`),
];

/** A form has one line for the street or box. */
const addressOf = (record: TableRecord) =>
  [`address${record.mailing_line ?? 1}`, ...PLACE].map((column) => record[column] ?? '');

async function payerOf(context: Context): Promise<string[]> {
  const own = ownRecord(context.book, await loadTables(context), 'organization') ?? {};
  const { code = '', name = context.organization.name, phone = '' } = own;
  const tin = (await sealedSecrets(context, 'vendor', [code])).get(code)?.tin;
  return [name, tin ? context.site.secrets.open(tin) : '', phone, ...addressOf(own)];
}

export async function taxExport(context: Context, year: string): Promise<string> {
  const payer = await payerOf(context);
  const rows = (await taxForms(context, year))
    .filter(({ excuse }) => excuse === '')
    .map(({ vendor, tin, box, paid, corrected, federal, state, exception }) => [
      year,
      ...box.split('-'),
      vendor.code ?? '',
      tin,
      vendor.tax_name ?? vendor.name ?? '',
      vendor.name_control ?? '',
      ...addressOf(vendor),
      ...[paid + corrected, federal, state].map((amount) => ({ plain: plainDecimal(amount) })),
      exception,
      ...payer,
    ]);
  return [HEADINGS, ...rows].map(csvRow).join('');
}
