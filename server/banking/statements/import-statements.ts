// One import feeds deposit matching, check clearing and the reconciliations.
import type { ImportOptions, ImportResult } from '../../../src/api/banking';
import { referenceOf } from '../../../src/banking/references';
import { finding, isFatal, type Finding } from '../../../src/edits/finding';
import { cents, plainDecimal } from '../../../src/money/cents';
import { readAmount } from '../../../src/money/typed-amount';
import { refusal, Refusal } from '../../refusal';
import { requireRole, type Context } from '../../site';
import { insertRows } from '../../store/insert-rows';
import { lastNumber } from '../bank-store';
import { summaryOf, type BankFile } from '../formats/read-bank-file';
import { balanceProblem, quoted, withinLimit, type Statement } from '../formats/statement';
import { matchBankItems } from '../match';
import { concealers, placeStatements } from './account-numbers';
import { gapFindings, newParts, type Part } from './continuity';

const MOST_WARNINGS = 200;

function daysOf({ from, to, items }: Statement, today: string) {
  const days = [from, to, ...new Set(items.map(({ date }) => date))].flatMap((day) => day ?? []).sort();
  return { first_day: days[0] ?? today, last_day: days.at(-1) ?? today };
}

function warningsOf(statement: Statement, today: string): Finding[] {
  const { line, items } = statement;
  const [problem, early] = [balanceProblem(statement), items.find(({ date }) => date > today)];
  return [
    // A BAI2 report may give only some of the day's details, and still prove its own totals.
    ...(problem
      ? [
          finding('K06', `Line ${line}: ${problem}`, {
            row: line,
            remedy: 'Ask the bank whether it reports every item.',
          }),
        ]
      : []),
    ...(early
      ? [finding('K07', `Line ${early.line}: the item is dated ${early.date}.`, { row: early.line })]
      : []),
  ];
}

function withClosing(statements: readonly Statement[], typed = ''): readonly Statement[] {
  const [only, closing] = [statements[0], withinLimit(readAmount(typed.trim()))];
  if (typed.trim() === '' || !only) return statements;
  if (closing === undefined) throw refusal('Q02', `The closing balance ${quoted(typed)} is not an amount.`);
  if (statements.length > 1 || (only.closing ?? closing) !== closing)
    throw refusal('Q02', 'A closing balance can be keyed only for one statement that has none of its own.');
  return [{ ...only, closing }];
}

export async function importStatements(
  context: Context,
  file: BankFile,
  options: ImportOptions = {},
): Promise<ImportResult> {
  requireRole(context, 'treasury');
  const { org, today, actor } = context;
  const statements = withClosing(file.statements, options.closing);
  const foreign = statements
    .filter(({ currency }) => currency !== 'USD')
    .map(({ line, currency }) =>
      finding(
        'K03',
        `Line ${line}: the statement is in ${quoted(currency)}, and the books are in US dollars.`,
        { row: line },
      ),
    );
  if (foreign.length > 0 || file.findings.some(isFatal))
    throw new Refusal([...file.findings.filter(isFatal), ...foreign]);

  const placed = await placeStatements(context, statements, options);
  const conceal = concealers(placed.numbers);
  const number = (await lastNumber(context, 'bank_import')) + 1;
  const parts = statements.map((statement, place): Part => {
    const account = placed.codes[place] ?? '';
    const [opening = '', closing = ''] = [statement.opening, statement.closing].map((amount) =>
      amount === undefined ? '' : plainDecimal(amount),
    );
    const items = statement.items.map((item) => ({
      org,
      number: 0,
      import: number,
      line: item.line,
      format: file.format,
      account,
      date: item.date,
      amount: item.amount,
      reference: conceal.own(referenceOf(item)),
      bank_reference: conceal.own(item.bankReference),
      description: conceal.any(item.description),
      is_check: Number(item.check),
      payment: '',
      release_number: 0,
    }));
    return {
      statement,
      items,
      row: { org, import: number, place, account, ...daysOf(statement, today), opening, closing },
    };
  });
  const kept = await newParts(context, parts);
  const fresh = kept.flatMap(({ items }) => items);
  let last = await lastNumber(context, 'bank_item');
  for (const item of fresh) item.number = ++last;

  const summary = summaryOf(file);
  const { format, count, credits, debits } = summary;
  const record = {
    org,
    number,
    date: today,
    user: actor.name,
    name: conceal.any(file.name),
    format,
    count,
    added: fresh.length,
  };
  if (kept.length > 0)
    await insertRows(context, 'bank_import', [
      { ...record, credits: cents(credits), debits: cents(debits), run: 0, removed_by: '' },
    ]);
  await insertRows(
    context,
    'bank_statement',
    kept.map(({ row }) => row),
  );
  const matching = await matchBankItems(context, { fresh });
  const findings = [
    ...file.findings,
    ...kept.flatMap(({ statement }) => warningsOf(statement, today)),
    ...(await gapFindings(context, kept)),
  ];
  return {
    ...summary,
    ...matching,
    import: kept.length > 0 ? number : null,
    added: fresh.length,
    repeated: count - fresh.length,
    new_accounts: [...placed.added],
    findings: [...findings.slice(0, MOST_WARNINGS), ...matching.findings],
  };
}
