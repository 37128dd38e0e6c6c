// Answers both hosts' formulas, and knows when their answers have gone out of date.
import { badValue, notFound, type FigureError } from '../../balances/filters';
import { Refused, Unreachable } from '../api';
import type { Client, ClientState } from '../client';
import { measureOf, namedArguments } from './arguments';
import type { FormulaAnswer, FormulaArgument, FormulaName, Formulas } from './formula';
import { LedgerView, PATIENCE_MILLISECONDS } from './ledger-view';
import { isTableFormula, tableFormula } from './table-formulas';

const OFFLINE = notFound('Offline: the Fundsheet server cannot be reached. This fills in when it is back.');
const SIGNED_OUT = notFound('Signed out: open the Fundsheet pane and sign in.');
const NO_BOOKS = notFound('The books are still opening. This fills in when they are open.');

function failureOf(error: unknown): FigureError {
  if (error instanceof Unreachable) return OFFLINE;
  if (error instanceof Refused) {
    if (error.status === 401) return SIGNED_OUT;
    const message = error.findings.map((found) => found.message).join(' ') || error.message;
    return error.status === 400 || error.status === 422 ? badValue(message) : notFound(message);
  }
  if (error instanceof DOMException && error.name === 'TimeoutError')
    return notFound('The Fundsheet server took too long to answer. Choose Refresh to ask again.');
  return notFound(error instanceof Error ? error.message : String(error));
}

/** One refresh. Each distinct call is worked out once. */
interface Round {
  readonly view: LedgerView;
  readonly asked: Map<string, Promise<FormulaAnswer>>;
  readonly answered: Map<string, FormulaAnswer>;
  /** A release moves such figures without moving the journal. */
  countsPending: boolean;
}

function outdates(round: Round, before: ClientState, now: ClientState): boolean {
  const facts = ({ starting, online, user, org, books }: ClientState) =>
    JSON.stringify([starting, online, user?.name, org, books?.code, books?.version, books?.today]);
  if (facts(before) !== facts(now)) return true;
  if (!now.books || now.books === before.books) return false;
  const seen = round.view.moment?.position ?? before.books?.position ?? 0;
  return now.books.position > seen || round.countsPending;
}

function listeners() {
  const all = new Set<() => void>();
  return {
    add: (listener: () => void) => {
      all.add(listener);
      return () => void all.delete(listener);
    },
    tell: () => [...all].forEach((listener) => listener()),
  };
}

export function createFormulas(client: Client): Formulas {
  const [refreshes, moments] = [listeners(), listeners()];
  const newRound = (): Round => ({
    view: new LedgerView(client.api, moments.tell),
    asked: new Map(),
    answered: new Map(),
    countsPending: false,
  });
  let round = newRound();
  const started = new Promise((resolve) => {
    client.started.then(resolve, resolve);
    AbortSignal.timeout(PATIENCE_MILLISECONDS).addEventListener('abort', resolve);
  });

  function refresh(): void {
    round = newRound();
    moments.tell();
    refreshes.tell();
  }

  let last = client.state();
  client.subscribe(() => {
    const before = last;
    last = client.state();
    if (outdates(round, before, last)) refresh();
  });

  async function work(
    own: Round,
    name: FormulaName,
    args: readonly FormulaArgument[],
  ): Promise<FormulaAnswer> {
    await started;
    // A later refresh has taken over, and `evaluate` asks that one.
    if (own !== round) return NO_BOOKS;
    const { online, user, book, books } = client.state();
    if (!user || !book || !books) return online ? (user ? NO_BOOKS : SIGNED_OUT) : OFFLINE;
    if (isTableFormula(name)) return tableFormula(book, books, name, args);
    // The edits are loaded on first use, to keep the add-in's first load small.
    if (name === 'CHECK') return (await import('./check-formula')).checkFormula(book, books, args);
    const read = namedArguments(name, args);
    if ('error' in read) return read;
    if ('pending' in read.named) own.countsPending = true;
    if (name === 'LINES') return own.view.lines(read.named);
    const measure = measureOf(name);
    return measure ? own.view.figure({ measure, arguments: read.named }) : own.view.report(read.named);
  }

  const keyOf = (name: FormulaName, args: readonly FormulaArgument[]) => name + JSON.stringify(args);

  async function evaluate(name: FormulaName, args: readonly FormulaArgument[]): Promise<FormulaAnswer> {
    const [own, key] = [round, keyOf(name, args)];
    const asked = own.asked.get(key) ?? work(own, name, args).catch(failureOf);
    own.asked.set(key, asked);
    const answer = await asked;
    // An answer from before a refresh must not land in a cell after it.
    if (own !== round) return evaluate(name, args);
    own.answered.set(key, answer);
    return answer;
  }

  return {
    evaluate,
    known(name, args) {
      const key = keyOf(name, args);
      const { book, books } = client.state();
      if (book && books && isTableFormula(name) && !round.answered.has(key))
        round.answered.set(key, tableFormula(book, books, name, args));
      return round.answered.get(key);
    },
    refresh,
    onRefresh: refreshes.add,
    asOf: () => round.view.moment,
    onAsOf: moments.add,
  };
}
