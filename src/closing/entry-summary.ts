// A step's entries as people read them: by fund and account, and part by part.
import type { YearEndOutcome } from '../api/closing';
import { periodText } from '../calendar/periods';
import { cents, plainDecimal, type Cents } from '../money/cents';
import { CODING_FIELDS } from '../posting/line';
import type { Tables } from '../tables/tables';
import { FIELD_FACTS, type Field } from '../tags/fields';
import type { KeyedFields } from '../tags/keyed-line';
import { PARTS, type Entry, type Part } from './entries';
import { addTo } from './year-books';

const MOST_ROWS = 40;

export const amountOf = ({ fields }: Entry): Cents => cents(fields.amount ?? '0');
export const monthOf = ({ period }: Entry) => (period ? periodText(period) : '');

/** `Index 0060, PCA 10100`: the coding, less the fields that are shown elsewhere. */
export function codingText(fields: KeyedFields, shown: readonly Field[]): string {
  return CODING_FIELDS.filter((field) => fields[field] && !shown.includes(field))
    .map((field) => `${FIELD_FACTS[field].title} ${fields[field]}`)
    .join(', ');
}

export interface ClosedAccount {
  readonly fund: string;
  readonly month: string;
  readonly account: string;
  readonly tc: string;
  /** The equity account that takes it. */
  readonly into: string;
  readonly coding: string;
  /** Debits are positive. */
  readonly balance: Cents;
}

export function closedAccounts(tables: Tables, entries: readonly Entry[], byCoding = false): ClosedAccount[] {
  const accounts = new Map<string, ClosedAccount>();
  for (const entry of entries) {
    if (entry.part !== 'nominal') continue;
    const { fund = '', account = '', tc = '' } = entry.fields;
    const { debit1, credit1 = '' } = tables.get('tc', tc) ?? {};
    const [month, coding] = [monthOf(entry), byCoding ? codingText(entry.fields, ['fund']) : ''];
    const key = [fund, month, account, coding].join(' ');
    const balance = (accounts.get(key)?.balance ?? 0n) + (debit1 ? amountOf(entry) : -amountOf(entry));
    accounts.set(key, { fund, month, account, tc, into: debit1 || credit1, coding, balance });
  }
  return [...accounts].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, closed]) => closed);
}

type Row = YearEndOutcome['parts'][number]['rows'][number];

function rowOf(tables: Tables, entry: Entry): Row {
  const { part, fields, message, batch } = entry;
  const {
    year = '',
    appropriation = '',
    project,
    grant = '',
    ref_doc = '',
    account = '',
    tc,
    amount,
  } = fields;
  const titled = (table: string, ...key: string[]) =>
    `${key.at(-1)} ${tables.get(table, ...key)?.title ?? ''}`.trim();
  const detail = [message, tc && `TC ${tc}`, part === 'accrual' && batch].filter(Boolean).join(' · ');
  if (part === 'project')
    return { title: project ? titled('project', project) : titled('grant', grant), detail };
  if (part === 'accrual')
    return { title: fields.doc ?? fields.description ?? `Fund ${fields.fund}`, detail, amount };
  if (part === 'appropriation' || part === 'allotment')
    return { title: `${titled('appropriation', year, appropriation)} (${year})`, detail, amount };
  return { title: `${ref_doc} in ${titled('account', account)}`, detail, amount };
}

export function summarize(
  tables: Tables,
  entries: readonly Entry[],
): Pick<YearEndOutcome, 'parts' | 'results'> {
  const closed = closedAccounts(tables, entries);
  const gains = new Map<string, Cents>();
  for (const { fund, into, balance } of closed) addTo(gains, `${fund} ${into}`, -balance);
  const results = [...gains].map(([key, gain]) => {
    const [fund = '', account = ''] = key.split(' ');
    return { fund, account, amount: plainDecimal(gain) };
  });

  const parts = (Object.keys(PARTS) as Part[]).flatMap((part) => {
    const own = entries.filter((entry) => entry.part === part);
    const rows: Row[] =
      part === 'nominal'
        ? closed.slice(0, MOST_ROWS).map(({ fund, account, tc, into, balance }) => ({
            title: `${account} ${tables.get('account', account)?.title ?? ''}`,
            detail: `Fund ${fund} · ${balance === 0n ? 'Nets to zero' : `${balance < 0n ? 'Credit' : 'Debit'} to ${into}`} · TC ${tc}`,
            amount: plainDecimal(balance < 0n ? -balance : balance),
          }))
        : own.slice(0, MOST_ROWS).map((entry) => rowOf(tables, entry));
    const more = (part === 'nominal' ? closed : own).length - rows.length;
    return own.length === 0
      ? []
      : [{ ...PARTS[part], count: own.filter(({ period }) => period).length, rows, more }];
  });
  return { parts, results };
}
