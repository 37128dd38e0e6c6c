// ISO 20022 camt.053, the bank-to-customer statement, in any version.
import { isIsoDate, type IsoDate } from '../../../src/calendar/dates';
import type { Finding } from '../../../src/edits/finding';
import { absolute, groupedDecimal, type Cents } from '../../../src/money/cents';
import { readAmount } from '../../../src/money/typed-amount';
import {
  atLine,
  attempt,
  balanceProblem,
  creditsOf,
  debitsOf,
  Malformed,
  netOf,
  quoted,
  required,
  withinLimit,
  type BankItem,
  type Reading,
  type Statement,
} from './statement';
import { every, readXml, type XmlElement } from './xml-tree';

/** The first of these paths that has a value. */
function textAt(node: XmlElement | undefined, ...paths: string[]): string {
  for (const path of paths) {
    const text = every(node, path)[0]?.text.trim() ?? '';
    if (text !== '' && text !== 'NOTPROVIDED') return text;
  }
  return '';
}

const currencyAt = (node: XmlElement, path: string) => every(node, path)[0]?.attributes.Ccy?.trim() ?? '';

const figureIn = (text: string) => (/^\+?\d{0,18}(\.\d{0,17})?$/.test(text) ? readAmount(text) : undefined);

/** The indicator gives the direction, also for a reversal. */
function signed(node: XmlElement, currency: string): Cents {
  const [text, side, own] = [textAt(node, 'Amt'), textAt(node, 'CdtDbtInd'), currencyAt(node, 'Amt')];
  const amount = required(withinLimit(figureIn(text)), text, 'the amount');
  if (own && own !== currency)
    throw new Malformed(`the amount is in ${quoted(own)}, and the account in ${quoted(currency)}.`);
  return required(
    side === 'CRDT' ? amount : side === 'DBIT' ? -amount : undefined,
    side,
    'the credit or debit indicator',
  );
}

function dateAt(node: XmlElement, ...names: string[]): IsoDate {
  const text = textAt(node, ...names.flatMap((name) => [`${name}/Dt`, `${name}/DtTm`]));
  return required(isIsoDate(text.slice(0, 10)) ? text.slice(0, 10) : undefined, text, 'the date');
}

/** One debit that lists its checks, each with its amount, is read as those checks. */
function itemsOf(entry: XmlElement, line: number, currency: string): BankItem[] {
  const details = every(entry, 'NtryDtls/TxDtls');
  const only = details.length === 1 ? details[0] : undefined;
  const amount = signed(entry, currency);
  const item = {
    line,
    date: dateAt(entry, 'BookgDt', 'ValDt'),
    amount,
    reference:
      textAt(
        only,
        'Refs/ChqNb',
        'Refs/EndToEndId',
        'RmtInf/Strd/CdtrRefInf/Ref',
        'Refs/InstrId',
        'Refs/Prtry/Ref',
      ) || textAt(entry, 'NtryDtls/Btch/PmtInfId'),
    bankReference: textAt(entry, 'AcctSvcrRef') || textAt(only, 'Refs/AcctSvcrRef'),
    description: [...every(entry, 'AddtlNtryInf'), ...every(only, 'RmtInf/Ustrd')]
      .map(({ text }) => text.trim())
      .join(' '),
    check:
      amount < 0n && (textAt(only, 'Refs/ChqNb') !== '' || textAt(entry, 'BkTxCd/Domn/Fmly/Cd') === 'ICHQ'),
  };
  if (amount > 0n || details.length < 2) return [item];
  const checks = details.map((detail) => ({
    ...item,
    check: true,
    reference: textAt(detail, 'Refs/ChqNb'),
    amount: -(figureIn(textAt(detail, 'Amt', 'AmtDtls/TxAmt/Amt')) ?? 0n),
  }));
  return checks.every((check) => check.reference !== '' && check.amount < 0n) && netOf(checks) === amount
    ? checks
    : [item];
}

function summaryProblems(statement: XmlElement, entries: readonly (readonly BankItem[])[]): string[] {
  const sides = {
    TtlNtries: ['entries', entries],
    TtlCdtNtries: ['credits', entries.filter((items) => netOf(items) > 0n)],
    TtlDbtNtries: ['debits', entries.filter((items) => netOf(items) < 0n)],
  } as const;
  // An entry of zero is on either side.
  const zeros = entries.filter((items) => netOf(items) === 0n).length;
  const problems = Object.entries(sides).flatMap(([element, [name, own]]) => {
    const [count, total] = ['NbOfNtries', 'Sum'].map((field) =>
      textAt(statement, `TxsSummry/${element}/${field}`),
    );
    const found = creditsOf(own.flat()) + debitsOf(own.flat());
    const spare = Number(count) - own.length;
    return [
      count &&
        !(spare >= 0 && spare <= (own === entries ? 0 : zeros)) &&
        `the summary counts ${quoted(count)} ${name}, but there are ${own.length}.`,
      total &&
        figureIn(total) !== found &&
        `the summary’s ${name} are ${quoted(total)}, but they add up to ${groupedDecimal(found)}.`,
    ];
  });
  const net = textAt(statement, 'TxsSummry/TtlNtries/TtlNetNtry/Amt', 'TxsSummry/TtlNtries/TtlNetNtryAmt');
  const found = absolute(netOf(entries.flat()));
  if (net && figureIn(net) !== found)
    problems.push(`the summary’s net is ${quoted(net)}, but the entries net to ${groupedDecimal(found)}.`);
  return problems.flatMap((problem) => problem || []);
}

function statementOf(node: XmlElement, findings: Finding[]): Statement {
  const [line, faults] = [node.line, findings.length];
  const currency =
    textAt(node, 'Acct/Ccy') || currencyAt(node, 'Bal/Amt') || currencyAt(node, 'Ntry/Amt') || 'USD';
  const balances = every(node, 'Bal').map((balance) => ({
    balance,
    line: balance.line,
    type: textAt(balance, 'Tp/CdOrPrtry/Cd'),
  }));
  const balanceOf = (...types: string[]) => {
    const found = types.flatMap((wanted) => balances.filter(({ type }) => type === wanted))[0];
    return (
      found &&
      attempt(findings, found.line, () => {
        const [own, date] = [currencyAt(found.balance, 'Amt') || currency, dateAt(found.balance, 'Dt')];
        if (own !== currency)
          findings.push(
            atLine(
              'K01',
              found.line,
              `the balance is in ${quoted(own)}, and the account in ${quoted(currency)}.`,
            ),
          );
        return { line: found.line, date, amount: signed(found.balance, own) };
      })
    );
  };
  const entries: BankItem[][] = [];
  for (const entry of every(node, 'Ntry')) {
    const [own, status] = [entry.line, textAt(entry, 'Sts', 'Sts/Cd')];
    if (['PDNG', 'INFO', 'FUTR'].includes(status))
      findings.push(atLine('K05', own, `the entry is not booked (${status}), and was not read.`));
    else entries.push(attempt(findings, own, () => itemsOf(entry, own, currency)) ?? []);
  }
  const allRead = findings.slice(faults).every(({ code }) => code === 'K05');
  const [opening, closing] = [balanceOf('OPBD', 'PRCD'), balanceOf('CLBD')];
  const statement = {
    line,
    number: textAt(node, 'Acct/Id/IBAN', 'Acct/Id/Othr/Id'),
    currency,
    from: opening?.date,
    to: closing?.date,
    opening: opening?.amount,
    closing: closing?.amount,
    items: entries.flat(),
  };
  const unbalanced = allRead && balanceProblem(statement);
  if (unbalanced) findings.push(atLine('K02', closing?.line ?? line, unbalanced));
  if (findings.length === faults)
    findings.push(...summaryProblems(node, entries).map((problem) => atLine('K02', line, problem)));
  return statement;
}

export function readCamt(text: string): Reading {
  const root = readXml(text);
  if (Array.isArray(root)) return { statements: [], findings: root };
  const nodes = every(root, 'Document/BkToCstmrStmt/Stmt');
  const findings =
    nodes.length === 0
      ? [atLine('K01', 1, 'the XML holds no camt.053 statement (Document, BkToCstmrStmt, Stmt).')]
      : [];
  return { statements: nodes.map((node) => statementOf(node, findings)), findings };
}
