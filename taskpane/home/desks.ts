// The work that waits in paying, collecting, banking and closing, for the roles that can do it.
import { bankingApi } from '../../src/api/banking';
import { closingApi } from '../../src/api/closing';
import { collectingApi } from '../../src/api/collecting';
import { recurringApi } from '../../src/api/cycle';
import { payingApi } from '../../src/api/paying';
import type { Role } from '../../src/api/roles';
import { unattended } from '../../src/client/api';
import type { Client } from '../../src/client/client';
import { cents, sum } from '../../src/money/cents';
import { counted } from '../../src/words';

export interface Waiting {
  readonly title: string;
  readonly screen: string;
  readonly amount?: bigint;
}

type Desk = (api: Client['api']) => Promise<readonly Waiting[]>;

interface Pile {
  /** How many things it holds, if not one. */
  readonly count?: number;
  readonly amount: string;
}

function piled(piles: readonly Pile[], noun: string, need: string, screen: string): Waiting[] {
  const count = piles.reduce((total, pile) => total + (pile.count ?? 1), 0);
  const amount = sum(piles.map((pile) => cents(pile.amount)));
  return count === 0 ? [] : [{ title: `${counted(count, noun)} ${need}`, screen, amount }];
}

const ofRun = (run: { checks: number; amount: string }): Pile => ({ count: run.checks, amount: run.amount });

const checks: Desk = async (api) => {
  const { waiting, numbered } = await api.call(payingApi.checks, unattended);
  return [
    ...piled(waiting.map(ofRun), 'check', 'to print', 'checks'),
    ...piled(numbered.map(ofRun), 'printed check', 'to release', 'checks'),
  ];
};

const warrants: Desk = async (api) => {
  const { unprinted } = await api.call(payingApi.warrants, unattended);
  return piled(unprinted ? [ofRun(unprinted)] : [], 'warrant', 'to print', 'warrants');
};

const directDeposits: Desk = async (api) => {
  const { files } = await api.call(payingApi.deposits, unattended);
  const unsent = files.filter(({ file }) => file === 0);
  const piles = unsent.map(({ entries, amount }) => ({ count: entries, amount }));
  return piled(piles, 'direct deposit', 'to send', 'direct-deposit');
};

const claims: Desk = async (api) => {
  const { schedules, unscheduled } = await api.call(payingApi.claims, unattended);
  const open = schedules.filter(({ status }) => status === 'open');
  const piles = [...unscheduled, ...open].map(({ claims: count, amount }) => ({ count, amount }));
  return piled(piles, 'claim', 'to file', 'claim-schedules');
};

const deposits: Desk = async (api) => {
  const found = await api.call(bankingApi.deposits, { query: { status: 'N' }, ...unattended });
  const piles = found.deposits.map(({ book_date, book, bank }) => ({ amount: book_date ? book : bank }));
  return found.more
    ? [{ title: `Over ${counted(piles.length, 'deposit')} to reconcile`, screen: 'deposits' }]
    : piled(piles, 'deposit', 'to reconcile', 'deposits');
};

const receivables: Desk = async (api) => {
  const desk = await api.call(collectingApi.list, { query: {}, ...unattended });
  const late = desk.receivables.filter(({ days_late }) => days_late > 0);
  // The list is cut short, with the longest overdue first.
  const more = late.length === desk.receivables.length && desk.count > late.length;
  const owed = sum(late.flatMap(({ principal, charges }) => [cents(principal), cents(charges)]));
  const overdue = { title: `${counted(late.length, 'receivable')} overdue`, screen: 'receivables' };
  const receipts = desk.unidentified.map(({ balance }) => ({ amount: balance }));
  return [
    ...(late.length === 0
      ? []
      : [more ? { ...overdue, title: `Over ${overdue.title}` } : { ...overdue, amount: owed }]),
    ...piled(receipts, 'receipt', 'to identify', 'receivables'),
  ];
};

const recurring: Desk = async (api) =>
  piled(await api.call(recurringApi.due, { query: {}, ...unattended }), 'recurring item', 'due', 'recurring');

const yearEnd: Desk = async (api) => {
  const { year, indicator, month_13_open } = await api.call(closingApi.status, unattended);
  if (indicator === 'D')
    return [{ title: `Fiscal year ${year + 1} is yet to be opened`, screen: 'year-end' }];
  return month_13_open ? [{ title: `Fiscal year ${year} is still open`, screen: 'year-end' }] : [];
};

const DESKS: readonly (readonly [Role, Desk])[] = [
  ['checks', checks],
  ['checks', warrants],
  ['checks', directDeposits],
  ['checks', claims],
  ['treasury', deposits],
  ['prepare', recurring],
  ['prepare', receivables],
  ['close', yearEnd],
];

export async function waitingWork(client: Client): Promise<Waiting[]> {
  const mine = DESKS.filter(([role]) => client.can(role));
  return (await Promise.all(mine.map(([, desk]) => desk(client.api)))).flat();
}
