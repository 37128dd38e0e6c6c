// The controller's balances for a fiscal year. Each load replaces the one before.
import type { ControllerReview } from '../../src/api/closing';
import { editsByFund } from '../../src/closing/controller-report';
import { readControllerSheet, type ControllerBalance } from '../../src/closing/controller-sheet';
import { isFatal } from '../../src/edits/finding';
import type { Sheet } from '../../src/reading/sheet';
import { Refusal } from '../refusal';
import { requireRole, type Context } from '../site';
import { replacing } from '../store/store';
import { priorYear, readYearSums } from './read-year';

export async function controllerBalances({ store, org }: Context, year: number) {
  const row = await store.db
    .selectFrom('controller_balances')
    .selectAll()
    .where('org', '=', org)
    .where('year', '=', year)
    .executeTakeFirst();
  return row && { ...row, balances: JSON.parse(row.balances) as ControllerBalance[] };
}

export async function reviewController(context: Context): Promise<ControllerReview> {
  const books = await readYearSums(context);
  const theirs = await controllerBalances(context, books.year);
  return {
    year: books.year,
    loaded: theirs
      ? {
          source: theirs.source,
          user: theirs.user,
          date: theirs.at.slice(0, 10),
          rows: theirs.balances.length,
        }
      : null,
    funds: editsByFund(books, theirs?.balances),
    findings: [],
  };
}

/** All of the rows, or none. */
export async function loadController(
  context: Context,
  sheet: Sheet,
  source: string,
): Promise<ControllerReview> {
  const { store, org, book, actor, now } = context;
  requireRole(context, 'close');
  const { balances, findings } = readControllerSheet(book, sheet);
  if (findings.some(isFatal)) throw new Refusal(findings);
  const columns = ['org', 'year', 'source', 'user', 'at', 'balances'];
  await store.insert(
    'controller_balances',
    columns,
    [[org, priorYear(context), source, actor.name, now, JSON.stringify(balances)]],
    replacing(['org', 'year'], columns),
  );
  return { ...(await reviewController(context)), findings };
}
