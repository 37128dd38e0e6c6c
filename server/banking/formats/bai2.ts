// BAI2: a file (01 to 99) of groups (02 to 98) of accounts (03 to 49) of details (16). An 88 continues any record.
import { dateOf, fullYear, type IsoDate } from '../../../src/calendar/dates';
import type { Finding } from '../../../src/edits/finding';
import { groupedDecimal, sum, type Cents } from '../../../src/money/cents';
import { atLine, attempt, Malformed, quoted, required, withinLimit } from './statement';
import type { BankItem, Reading, Statement } from './statement';

interface BaiRecord {
  readonly line: number;
  readonly code: string;
  readonly fields: string[];
  /** With its continuations. */
  count: number;
}

const NEXT_RECORD = /(?<=\/) {0,200}(?=(?:01|02|03|16|49|88|98|99),)/;
const [OPENING_LEDGER, CLOSING_LEDGER, NOT_MONEY] = ['010', '015', '890'];
const PAID_CHECKS = ['474', '475'];
const WHOLE_UNIT_CURRENCIES = ['JPY', 'KRW', 'CLP', 'ISK', 'VND'];

function recordsOf(text: string): BaiRecord[] {
  const lines = text.trimEnd().split('\n');
  const records: BaiRecord[] = [];
  for (const [place, whole] of lines.entries()) {
    // Some banks put several records on a line. A detail's text may itself hold a slash.
    const pieces = lines.length > 1 && /^(16|88),/.test(whole) ? [whole] : whole.split(NEXT_RECORD);
    for (const piece of pieces.map((each) => each.trim()).filter(Boolean)) {
      const [code = '', ...fields] = piece.replace(/\/$/, '').split(',');
      const last = records.at(-1);
      if (code !== '88' || !last) records.push({ line: place + 1, code, fields, count: 1 });
      else {
        for (const [at, field] of fields.entries()) last.fields.push(at === 0 ? ` ${field}` : field);
        last.count++;
      }
    }
  }
  return records;
}

class Fields {
  private place = 0;
  constructor(private readonly fields: readonly string[]) {}

  get ended(): boolean {
    return this.place >= this.fields.length;
  }
  next(): string {
    return this.fields[this.place++]?.trim() ?? '';
  }
  skip(count: number): this {
    this.place += count;
    return this;
  }
  rest(): string {
    return this.fields.slice(this.place).join(',');
  }
  /** In the currency's smallest unit, as control totals count it. */
  figure(what: string, blank?: bigint): bigint {
    const text = this.next();
    return required(
      text === '' ? blank : /^[+-]?\d{1,24}$/.test(text) ? BigInt(text) : undefined,
      text,
      what,
    );
  }
  /** The funds type says how many fields of availability follow it. */
  skipAvailability(): void {
    const type = this.next().toUpperCase();
    if (type === 'D') this.skip(2 * Math.abs(Number(this.figure('the number of distributions'))));
    else if (type === 'S' || type === 'V') this.skip(type === 'S' ? 3 : 2);
    else if (!/^[012Z]?$/.test(type)) throw new Malformed(`${quoted(type)} cannot be a funds type.`);
  }
}

function signOf(type: string): bigint | undefined {
  const code = /^\d{3}$/.test(type) ? Number(type) : 0;
  if ((code >= 100 && code < 400) || (code >= 720 && code < 729) || (code >= 920 && code < 960)) return 1n;
  return (code >= 400 && code < 700) || code >= 960 ? -1n : undefined;
}

function dateIn(text: string): IsoDate {
  const [, year, month, day] = /^(\d\d)(\d\d)(\d\d)$/.exec(text) ?? [];
  return required(
    year ? dateOf(fullYear(Number(year)), Number(month), Number(day)) : undefined,
    text,
    'the as-of date',
  );
}

/** What a trailer proves. The total is unknown once an amount within could not be read. */
interface Tally {
  readonly total: bigint | undefined;
  readonly records: number;
}

interface Group {
  readonly date: IsoDate;
  readonly currency: string;
}

class Bai2Reader {
  readonly statements: Statement[] = [];
  readonly findings: Finding[] = [];
  private place = 0;

  constructor(private readonly records: readonly BaiRecord[]) {}

  get next(): BaiRecord | undefined {
    return this.records[this.place];
  }

  private take(code: string, name: string): BaiRecord {
    const record = this.next;
    if (!record) throw new Malformed(`the file ends before its ${name} (${code}).`);
    if (record.code !== code)
      throw new Malformed(`the ${name} (${code}) should be here, not ${quoted(record.code)}.`);
    this.place++;
    return record;
  }

  private trailer(
    code: string,
    of: string,
    header: Tally,
    parts: readonly Tally[],
    partName?: string,
  ): Tally {
    const { line, fields, count } = this.take(code, `${of} trailer`);
    const all = [header, ...parts];
    const total = all.every((each) => each.total !== undefined)
      ? sum(all.map((each) => each.total ?? 0n))
      : undefined;
    const records = all.reduce((sofar, each) => sofar + each.records, count);
    const differs = (message: string) => this.findings.push(atLine('K02', line, message));
    attempt(this.findings, line, () => {
      const given = new Fields(fields);
      const control = given.figure('the control total');
      if (total !== undefined && control !== total)
        differs(
          `the ${of}’s control total is ${groupedDecimal(control)}, but its records add up to ${groupedDecimal(total)}.`,
        );
      for (const [name, found] of [
        ...(partName ? [[partName, parts.length] as const] : []),
        ['records', records] as const,
      ]) {
        const stated = given.figure(`the number of ${name}`);
        if (stated !== BigInt(found))
          differs(`the ${of}’s trailer counts ${stated} ${name}, but it has ${found}.`);
      }
    });
    return { total, records };
  }

  private detail({ line, fields }: BaiRecord, date: IsoDate, scale: bigint, items: BankItem[]): bigint {
    const given = new Fields(fields);
    const type = given.next();
    if (type === NOT_MONEY) return given.figure('the amount', 0n);
    const sign = required(signOf(type), type, 'the type code of a credit or a debit');
    const figure = given.figure('the amount');
    const amount = required(withinLimit(sign * figure * scale), String(figure), 'the amount of one item');
    given.skipAvailability();
    const [bankReference, reference] = [given.next(), given.next()];
    items.push({
      line,
      date,
      amount,
      reference,
      bankReference,
      description: given.rest(),
      check: PAID_CHECKS.includes(type),
    });
    return figure;
  }

  private account({ date, currency: usual }: Group, into: Statement[]): Tally {
    const header = this.take('03', 'account');
    const given = new Fields(header.fields);
    const [number, currency] = [given.next(), given.next().toUpperCase() || usual];
    const scale = WHOLE_UNIT_CURRENCIES.includes(currency) ? 100n : 1n;
    const balances = new Map<string, Cents>();
    const total = attempt(this.findings, header.line, () => {
      let sofar = 0n;
      required(number || undefined, '', 'the account number');
      while (!given.ended) {
        const type = given.next();
        const start = given.next();
        const figure = new Fields([start]).figure('an amount', 0n);
        if (!/^(\d{3})?$/.test(type)) throw new Malformed(`${quoted(type)} cannot be a type code.`);
        if (start !== '') balances.set(type, figure * scale);
        sofar += figure;
        given.skip(1).skipAvailability();
      }
      return sofar;
    });
    const items: BankItem[] = [];
    const details: Tally[] = [];
    while (this.next?.code === '16') {
      const record = this.take('16', 'detail');
      details.push({
        total: attempt(this.findings, record.line, () => this.detail(record, date, scale, items)),
        records: record.count,
      });
    }
    const [opening, closing] = [balances.get(OPENING_LEDGER), balances.get(CLOSING_LEDGER)];
    into.push({ line: header.line, number, currency, from: date, to: date, opening, closing, items });
    return this.trailer('49', 'account', { total, records: header.count }, details);
  }

  private group(): Tally {
    const { line, fields, count } = this.take('02', 'group header');
    const given = new Fields(fields).skip(2);
    const [status, date, currency] = [
      given.next(),
      given.next(),
      given.skip(1).next().toUpperCase() || 'USD',
    ];
    const group = { date: attempt(this.findings, line, () => dateIn(date)) ?? '', currency };
    const statements = status === '4' ? [] : this.statements;
    const before = statements.length;
    const accounts: Tally[] = [];
    while (this.next?.code === '03') accounts.push(this.account(group, statements));
    const note = (code: 'K01' | 'K05', message: string) => this.findings.push(atLine(code, line, message));
    if (status === '4') note('K05', 'the group is marked as a test, and was not read.');
    else if (status === '2') note('K01', 'the group deletes an earlier report. Remove that import instead.');
    else if (status === '3' && statements.slice(before).some(({ items }) => items.length > 0))
      note(
        'K05',
        'the group corrects an earlier report. Its new items count, and no earlier item is taken away.',
      );
    else if (!/^[13]?$/.test(status)) note('K01', `${quoted(status)} cannot be a group’s status.`);
    return this.trailer('98', 'group', { total: 0n, records: count }, accounts, 'accounts');
  }

  file(): void {
    const { count } = this.take('01', 'file header');
    const groups: Tally[] = [];
    while (this.next?.code === '02') groups.push(this.group());
    this.trailer('99', 'file', { total: 0n, records: count }, groups, 'groups');
  }
}

/** Several files may follow one another, as when a bank joins the days of a month. */
export function readBai2(text: string): Reading {
  const records = recordsOf(text);
  const reader = new Bai2Reader(records);
  try {
    while (reader.next) reader.file();
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    reader.findings.push(atLine('K01', (reader.next ?? records.at(-1))?.line ?? 1, error.message));
  }
  return { statements: reader.statements, findings: reader.findings };
}
