// A calendar year's reportable payments, by payee and box, with what stands in the way of each form.
import { cents, sum, type Cents } from '../../../src/money/cents';
import { taxYearOf } from '../../../src/paying/tax-years';
import type { TableRecord } from '../../../src/tables/definition';
import { mainPart } from '../../../src/tags/codes';
import { groupedBy } from '../../cycle/follow-ups';
import { refusal } from '../../refusal';
import type { Context } from '../../site';
import { loadTables, sealedSecrets } from '../../tables/table-store';
import { selectReportable } from './withholding';

/** Employees and governments get no form. A corporation gets one only for medical and attorneys' payments. */
const isExempt = ({ type = '' }: TableRecord, box: string) =>
  /\d/.test(type) || (type === 'C' && box !== 'MISC-6' && box !== 'MISC-10');

/** These boxes keep their own thresholds when the general one changes. */
const OWN_THRESHOLDS: Readonly<Record<string, string>> = { 'MISC-2': '10', 'MISC-10': '600' };

export interface TaxForm {
  readonly vendor: TableRecord;
  readonly tin: string;
  readonly box: string;
  readonly paid: Cents;
  readonly corrected: Cents;
  readonly federal: Cents;
  readonly state: Cents;
  /** Blank when a form is due. */
  readonly excuse: string;
  readonly exception: string;
}

export function calendarYear({ today }: Context, typed = ''): string {
  if (!/^(\d{4})?$/.test(typed)) throw refusal('Q02', `"${typed}" is not a calendar year of four digits.`);
  return typed || today.slice(0, 4);
}

/** A claim counts once its schedule is paid, and a check once it is released. */
export const reportableLines = (context: Context, year: string) =>
  selectReportable(context, year)
    .where('payment.status', 'in', ['outstanding', 'paid'])
    .select([
      'line.vendor',
      'payment.payee',
      'line.box',
      'line.amount',
      'line.federal',
      'line.state',
      'line.fields',
    ])
    .execute();

/** The suffixes of a vendor number are addresses of one payee, unless their tax IDs differ. */
export async function taxForms(context: Context, year: string): Promise<TaxForm[]> {
  const { book, site } = context;
  const tables = await loadTables(context);
  const { threshold = '0' } = taxYearOf(tables, year) ?? {};
  const items = [
    ...(await reportableLines(context, year)).map((line) => ({ ...line, corrected: 0n })),
    ...tables
      .all('tax_correction')
      .filter(({ tax_year }) => tax_year === year)
      .map(({ vendor = '', box = '', amount = '0' }) => ({
        vendor,
        box,
        payee: '',
        amount: 0n,
        federal: 0n,
        state: 0n,
        corrected: cents(amount),
      })),
  ].sort((a, b) => a.vendor.localeCompare(b.vendor) || a.box.localeCompare(b.box));
  const sealed = await sealedSecrets(context, 'vendor', [...new Set(items.map(({ vendor }) => vendor))]);
  const tins = new Map([...sealed].map(([code, { tin }]) => [code, tin ? site.secrets.open(tin) : '']));
  const numberOf = (code: string) => mainPart(book, 'vendor', code);
  const holders = groupedBy(tins.keys(), (code) => tins.get(code) ?? '');

  const groups = groupedBy(items, ({ vendor, payee, box }) =>
    [numberOf(vendor) || payee, tins.get(vendor), box].join('|'),
  );
  return [...groups.values()].map((own) => {
    const { vendor: code = '', payee = '', box = '' } = own[0] ?? {};
    const total = (figure: 'amount' | 'corrected' | 'federal' | 'state') =>
      sum(own.map((item) => item[figure]));
    const [vendor, tin] = [tables.get('vendor', code) ?? { code, name: payee }, tins.get(code) ?? ''];
    const twin = tin && holders.get(tin)?.find((other) => numberOf(other) !== numberOf(code));
    const small = total('amount') + total('corrected') < cents(OWN_THRESHOLDS[box] ?? threshold);
    const excuse =
      total('federal') + total('state') > 0n
        ? ''
        : isExempt(vendor, box)
          ? 'Exempt payee'
          : small
            ? 'Below the threshold'
            : '';
    const exception = twin ? `Same tax ID as ${twin}` : tin === '' && excuse === '' ? 'No tax ID' : '';
    return {
      vendor,
      tin,
      box,
      paid: total('amount'),
      corrected: total('corrected'),
      federal: total('federal'),
      state: total('state'),
      excuse,
      exception,
    };
  });
}
