// OFX and QFX. Version 1 is SGML, whose values have no closing tags, so no XML parser reads it. This reads both versions.
import { dateOf, type IsoDate } from '../../../src/calendar/dates';
import type { Finding } from '../../../src/edits/finding';
import type { Cents } from '../../../src/money/cents';
import { readAmount } from '../../../src/money/typed-amount';
import {
  atLine,
  attempt,
  lineCounter,
  Malformed,
  quoted,
  required,
  withinLimit,
  withoutEntities,
} from './statement';
import type { BankItem, Reading, Statement } from './statement';

interface Aggregate {
  readonly name: string;
  readonly line: number;
  readonly values: Map<string, string>;
  readonly within: Aggregate[];
}

const STATEMENTS = ['STMTRS', 'CCSTMTRS'];
const TRANSACTION = 'STMTTRN';
/** The values within any other aggregate count as those of the nearest of these. */
const AGGREGATES = new Set([
  ...STATEMENTS,
  TRANSACTION,
  ...'OFX STATUS BANKTRANLIST BANKACCTFROM CCACCTFROM LEDGERBAL AVAILBAL CURRENCY ORIGCURRENCY STMTTRNP'.split(
    ' ',
  ),
]);
const DEEPEST = 12;
const TAG = /<(\/?)([\w.]{1,40})\s{0,20}\/?>\s{0,200}(?:<!\[CDATA\[(.{0,2000}?)\]\]>|([^<]*))/gs;

function aggregatesOf(text: string, findings: Finding[]): Aggregate[] {
  const lineAt = lineCounter(text);
  const [open, all]: [Aggregate[], Aggregate[]] = [[], []];
  const stop = (line: number, message: string) => (findings.push(atLine('K01', line, message)), []);
  for (const { 1: closes, 2: tag = '', 3: literal, 4: value = '', index } of text.matchAll(TAG)) {
    const [name, top] = [tag.toUpperCase(), open.at(-1)];
    if (!AGGREGATES.has(name)) {
      if (closes) continue;
      if (
        name === 'TRNAMT' &&
        top?.name !== 'STMTTRNP' &&
        (top?.name !== TRANSACTION || top.values.has(name))
      )
        return stop(lineAt(index), 'the amount has no transaction of its own.');
      if (!top?.values.has(name)) top?.values.set(name, literal ?? withoutEntities(value.trim()));
    } else if (closes) {
      if (top?.name !== name)
        return stop(
          lineAt(index),
          top
            ? `<${top.name}> of line ${top.line} is not closed before </${name}>.`
            : `</${name}> closes nothing.`,
        );
      open.pop();
    } else {
      if (top && (top.name === name || open.length > DEEPEST))
        return stop(lineAt(index), `<${top.name}> of line ${top.line} is not closed before <${name}>.`);
      if (
        name === TRANSACTION &&
        (top?.name !== 'BANKTRANLIST' || !STATEMENTS.includes(open.at(-2)?.name ?? ''))
      )
        return stop(lineAt(index), 'the transaction is in no bank statement’s list.');
      const aggregate = { name, line: lineAt(index), values: new Map<string, string>(), within: [] };
      top?.within.push(aggregate);
      open.push(aggregate);
      all.push(aggregate);
    }
  }
  const top = open.at(-1);
  return top
    ? stop(lineAt(text.trimEnd().length), `the file ends inside <${top.name}> of line ${top.line}.`)
    : all;
}

const part = (parent: Aggregate | undefined, ...names: string[]) =>
  parent?.within.find(({ name }) => names.includes(name));
const valueOf = (parent: Aggregate | undefined, name: string) => parent?.values.get(name) ?? '';

/** The day is the bank's own. Its time and zone are left out. */
function dateIn(parent: Aggregate | undefined, name: string): IsoDate {
  const text = valueOf(parent, name);
  const [, year, month, day] = /^(\d{4})(\d\d)(\d\d)/.exec(text) ?? [];
  return required(
    year ? dateOf(Number(year), Number(month), Number(day)) : undefined,
    text,
    `the date ${name}`,
  );
}

/** The mark is a point or a comma. A comma is a thousands separator only beside a point. */
function amountIn(parent: Aggregate | undefined, name: string): Cents {
  const text = valueOf(parent, name);
  const mark = /^[^.]*,(\d\d?|\d\d00)$/.test(text) ? ',' : '.';
  const unclear = text.length > 40 || /^[^.]*,\d{3}$/.test(text);
  return required(unclear ? undefined : withinLimit(readAmount(text, mark)), text, `the amount ${name}`);
}

function itemOf(transaction: Aggregate, currency: string): BankItem {
  const value = (name: string) => valueOf(transaction, name);
  const own = valueOf(part(transaction, 'CURRENCY'), 'CURSYM').toUpperCase();
  if (own && own !== currency)
    throw new Malformed(`the amount is in ${quoted(own)}, and the statement in ${currency}.`);
  if (value('CORRECTFITID'))
    throw new Malformed(
      'the transaction corrects an earlier one. Remove that import, and get the statement afresh.',
    );
  const [type, amount] = [value('TRNTYPE').toUpperCase(), amountIn(transaction, 'TRNAMT')];
  if (amount > 0n && type === 'DEBIT')
    throw new Malformed('the debit has a positive amount, so its direction is unclear.');
  const [name, memo] = [value('NAME'), value('MEMO')];
  return {
    line: transaction.line,
    date: dateIn(transaction, 'DTPOSTED'),
    amount,
    reference: [value('CHECKNUM'), value('REFNUM')].find((number) => !/^0*$/.test(number)) ?? '',
    bankReference: value('FITID'),
    description: memo.includes(name) ? memo : `${name} ${memo}`.trim(),
    check: type === 'CHECK' && amount < 0n,
  };
}

function statementOf(statement: Aggregate, findings: Finding[]): Statement {
  const [list, balance] = [part(statement, 'BANKTRANLIST'), part(statement, 'LEDGERBAL')];
  const currency = valueOf(statement, 'CURDEF').toUpperCase() || 'USD';
  const optional = <Value>(
    parent: Aggregate | undefined,
    name: string,
    read: (parent: Aggregate, name: string) => Value,
  ) =>
    parent && valueOf(parent, name) !== ''
      ? attempt(findings, parent.line, () => read(parent, name))
      : undefined;
  return {
    line: statement.line,
    number: valueOf(part(statement, 'BANKACCTFROM', 'CCACCTFROM'), 'ACCTID'),
    currency,
    from: optional(list, 'DTSTART', dateIn),
    to: optional(balance, 'DTASOF', dateIn) ?? optional(list, 'DTEND', dateIn),
    closing: optional(balance, 'BALAMT', amountIn),
    items: statement.within
      .flatMap(({ within }) => within)
      .flatMap(
        (each) =>
          (each.name === TRANSACTION && attempt(findings, each.line, () => itemOf(each, currency))) || [],
      ),
  };
}

export function readOfx(text: string): Reading {
  const findings: Finding[] = [];
  const all = aggregatesOf(text, findings);
  for (const status of all)
    if (status.name === 'STATUS' && valueOf(status, 'SEVERITY').toUpperCase() === 'ERROR')
      findings.push(
        atLine(
          'K01',
          status.line,
          `the bank reports error ${quoted(valueOf(status, 'CODE'))} in place of a statement.`,
        ),
      );
  const statements = all
    .filter(({ name }) => STATEMENTS.includes(name))
    .map((each) => statementOf(each, findings));
  return { statements, findings };
}
