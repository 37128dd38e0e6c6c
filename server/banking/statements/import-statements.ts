// One import feeds deposit matching, check clearing and the reconciliations.
import type { ImportOptions, ImportResult } from '../../../src/api/banking';
import { newItems } from '../../../src/banking/new-items';
import { referenceOf } from '../../../src/banking/references';
import { finding, isFatal, type Finding } from '../../../src/edits/finding';
import { cents, groupedDecimal, plainDecimal } from '../../../src/money/cents';
import { readAmount } from '../../../src/money/typed-amount';
import { refusal, Refusal } from '../../refusal';
import { requireRole, type Context } from '../../site';
import type { BankStatementRow } from '../../store/migrations/010-banking';
import { lastNumber, selectItems, selectStatements, storeRows } from '../bank-store';
import { summaryOf, type BankFile } from '../formats/read-bank-file';
import { balanceProblem, netOf, quoted, withinLimit, type Statement } from '../formats/statement';
import { matchBankItems } from '../match';
import { concealers, placeStatements } from './account-numbers';

const MOST_WARNINGS = 200;

function daysOf({ from, to, items }: Statement, today: string) {
  const days = [from, to, ...new Set(items.map(({ date }) => date))].flatMap((day) => day ?? []).sort();
  return { first_day: days[0] ?? today, last_day: days.at(-1) ?? today };
}

const sameStatement = (one: BankStatementRow, other: BankStatementRow) =>
  (['first_day', 'last_day', 'opening', 'closing'] as const).every((name) => one[name] === other[name]);

/** A second statement of one day that opens where the first closed has none of its items, however alike they look. */
const continued = (row: BankStatementRow, earlier: readonly BankStatementRow[]) =>
  row.opening === '' ||
  row.opening === row.closing ||
  earlier.some((each) => each.closing === row.closing && each.last_day >= row.last_day)
    ? undefined
    : earlier.findLast(
        (each) =>
          each.closing === row.opening && each.opening !== row.opening && each.last_day === row.first_day,
      );

async function gapFindings(
  context: Context,
  row: BankStatementRow,
  line: number,
  earlier: readonly BankStatementRow[],
) {
  const before = earlier.findLast(({ closing, last_day }) => closing !== '' && last_day < row.last_day);
  if (!before || row.closing === '') return [];
  const between = await selectItems(context)
    .clearSelect()
    .select('amount')
    .where('account', '=', row.account)
    .where('date', '>', before.last_day)
    .where('date', '<=', row.last_day)
    .execute();
  const expected = cents(before.closing) + netOf(between);
  if (expected === cents(row.closing)) return [];
  const [found, given] = [expected, cents(row.closing)].map(groupedDecimal);
  const message = `the balance of ${before.last_day} and the items since come to ${found}, but the balance of ${row.last_day} is ${given}.`;
  return [finding('K06', `Line ${line}: ${message}`, { row: line })];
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
  const { format } = file;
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
  const [number, firstItem] = [
    (await lastNumber(context, 'bank_import')) + 1,
    (await lastNumber(context, 'bank_item')) + 1,
  ];
  const stored = await selectStatements(context).execute();
  const findings = [...file.findings];
  const fresh: { row: BankStatementRow; line: number }[] = [];
  const parts: BankStatementRow[] = [];
  const answered = new Set<number>();
  let nextItem = firstItem;

  for (const [place, statement] of statements.entries()) {
    const account = placed.codes[place] ?? '';
    const [opening = '', closing = ''] = [statement.opening, statement.closing].map((amount) =>
      amount === undefined ? '' : plainDecimal(amount),
    );
    const row = { org, import: number, place, account, ...daysOf(statement, today), opening, closing };
    const earlier = [...stored, ...fresh.map((each) => each.row)].filter((each) => each.account === account);
    const repeats = earlier.some((each) => sameStatement(each, row));
    const first = continued(row, earlier);
    const overlap = await selectItems(context)
      .where('account', '=', account)
      .where('date', '>=', row.first_day)
      .where('date', '<=', row.last_day)
      .execute();
    // A bank may divide one day's items among several parts of one file, so only a whole part can repeat another.
    const again =
      row.closing !== '' && parts.some((each) => each.account === account && sameStatement(each, row));
    parts.push(row);
    const compared = overlap.filter(
      (item) =>
        again || (item.import !== number && item.import !== first?.import && !answered.has(item.number)),
    );
    const incoming = statement.items.map((item) => ({
      org,
      number: 0,
      import: number,
      line: item.line,
      format,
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
    const { added, repeated } = newItems(incoming, compared);
    for (const item of repeated) answered.add(item.number);
    for (const item of added) item.number = nextItem++;
    await storeRows(context, 'bank_item', added);
    if (added.length === 0 && repeats) continue;
    fresh.push({ row, line: statement.line });
    findings.push(...warningsOf(statement, today));
  }

  const summary = summaryOf(file);
  const added = nextItem - firstItem;
  if (fresh.length > 0) {
    const { count, credits, debits } = summary;
    await storeRows(
      context,
      'bank_statement',
      fresh.map(({ row }) => row),
    );
    await storeRows(context, 'bank_import', [
      {
        org,
        number,
        date: today,
        user: actor.name,
        name: conceal.any(file.name),
        format,
        count,
        added,
        credits: cents(credits),
        debits: cents(debits),
        run: 0,
      },
    ]);
  }
  const all = await selectStatements(context).execute();
  for (const { row, line } of fresh) {
    const own = all.filter(({ account }) => account === row.account);
    if (own.findLast(({ last_day }) => last_day === row.last_day)?.place === row.place)
      findings.push(...(await gapFindings(context, row, line, own)));
  }
  const matching = await matchBankItems(context, { firstItem });
  return {
    ...summary,
    ...matching,
    import: fresh.length > 0 ? number : null,
    added,
    repeated: summary.count - added,
    new_accounts: [...placed.added],
    findings: [...findings.slice(0, MOST_WARNINGS), ...matching.findings],
  };
}
