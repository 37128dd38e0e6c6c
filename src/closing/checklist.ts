// The year-end checklist. Items 1 to 19 are numbered as on the state's form.
import type { ChecklistLink } from '../api/checklist';
import type { YearEndItem } from '../api/closing';
import type { TieOuts } from '../api/reconciliation';
import { plainDecimal } from '../money/cents';
import { CHECK_WORDS, computedItem, tieOutLinks } from '../month-end/checklist';
import type { Coding } from '../posting/line';
import type { FundEdits } from './controller-report';
import { gapFinding } from './new-year-coding';
import { activityText, type ClosePlan } from './plan-close';
import { appropriationName, fateOf, listed, measured, type Standing } from './year-books';
import { balancesAtYearEnd, type Held } from './year-end-ledger';

export interface WaitingBatch {
  readonly id: string;
  readonly status: string;
  readonly month: string;
  readonly amount: string;
  readonly checks?: keyof typeof CHECK_WORDS;
}

export interface ChecklistFacts {
  readonly plan: ClosePlan;
  readonly tieOuts: TieOuts;
  /** Batches for the year's last months that have not posted. */
  readonly waiting: readonly WaitingBatch[];
  /** The month 13 batches that the opening of the new year reverses. */
  readonly marked: readonly Pick<WaitingBatch, 'id' | 'amount'>[];
  /** What an allocation of month 13 would still move. */
  readonly unallocated: readonly ChecklistLink[];
  readonly funds: readonly FundEdits[];
  readonly controllerLoaded: boolean;
}

/** `basis` is what a signature vouches for, beyond the year's postings. */
export type DraftItem = YearEndItem & { readonly basis?: unknown };

const report = (id: string, params = {}) => ({ screen: 'report', params: { id, period: 'PY', ...params } });

function checked(id: number, title: string, causes: readonly ChecklistLink[], detail = ''): DraftItem {
  return { ...computedItem(String(id), `${id}. ${title}`, causes, detail), required: false, basis: causes };
}

const required = (item: DraftItem): DraftItem => ({ ...item, required: true });

/** Only a person can tell. With nothing to look at, there is nothing to sign. */
function reviewed(
  id: number,
  title: string,
  links: readonly ChecklistLink[],
  detail: string,
  basis?: unknown,
) {
  const item = checked(id, title, links, detail);
  return links.length === 0
    ? { ...item, detail: 'There are none.' }
    : { ...item, status: 'unsigned' as const, basis };
}

function ledgerItems({ plan: { books, ended } }: ChecklistFacts): DraftItem[] {
  const { book, tables } = books;
  const { accounts, balanceTypes, clearingMethod } = book.closing;
  const ofType = (type: string) => (code: string) => tables.get('account', code)?.type === type;
  const link = ({ fund, account, part, amount }: Held): ChecklistLink => ({
    title: `${account} ${tables.get('account', account)?.title ?? ''}, fund ${fund}`,
    detail: part || undefined,
    amount: plainDecimal(amount),
    ...report('G01', { fund, account, closing: 'before' }),
  });
  const zero = (id: number, name: string, list: string) => {
    const item = checked(
      id,
      `${name} is zero in every fund`,
      balancesAtYearEnd(books, listed(list)).map(link),
    );
    return list ? item : { ...item, detail: 'These books have no such account.' };
  };
  const reverting = (coding: Coding) =>
    fateOf(books, coding) === 'reverts' ? appropriationName(coding) : undefined;
  const unsettled = ended
    .filter(({ fate }) => fate === 'reverts')
    .flatMap((standing) =>
      Object.values(balanceTypes).flatMap((type): ChecklistLink[] => {
        const { year, appropriation, atYearEnd } = standing;
        const [title, detail, amount] = [
          appropriationName(standing),
          book.balanceTypes[type]?.title,
          atYearEnd.get(type),
        ];
        return amount
          ? [{ title, detail, amount: plainDecimal(amount), ...report('B04', { year, appropriation }) }]
          : [];
      }),
    );
  // Cash is remitted by fund, so an appropriation's receipts are unremitted only while its fund holds some.
  const unremitted = listed(accounts.unremitted);
  const holding = new Set(balancesAtYearEnd(books, unremitted).map(({ fund, account }) => fund + account));
  const cash = balancesAtYearEnd(books, unremitted, reverting).filter(({ fund, account }) =>
    holding.has(fund + account),
  );

  return [
    zero(1, 'Cost allocation clearing', accounts.allocationClearing),
    checked(
      2,
      'System clearing is zero in every fund',
      balancesAtYearEnd(books, ofType('clearing')).map(link),
    ),
    zero(3, 'Payroll clearing', accounts.payrollClearing),
    zero(4, 'Claims in process', accounts.claimsInProcess),
    checked(
      5,
      'No revenue or reimbursement is in the clearing account',
      balancesAtYearEnd(books, ofType('revenue'), ({ method }) =>
        method === clearingMethod ? `Posted with method ${method}` : undefined,
      ).map(link),
    ),
    checked(
      6,
      'Allocated costs are settled in reverting appropriations',
      balancesAtYearEnd(books, listed(accounts.allocationClearing), reverting).map(link),
    ),
    checked(7, 'Reverting appropriations have no reserves, accruals or unremitted cash', [
      ...unsettled,
      ...cash.map(link),
    ]),
  ];
}

function carryItems({ plan: { books, ended, active, entries, gaps } }: ChecklistFacts): DraftItem[] {
  const { book, newYear } = books;
  const indicators = ended.map(({ year, appropriation, record }) => [year, appropriation, record.reversion]);
  const documents = (wanted: (tc: string, part: string) => boolean) =>
    entries
      .filter(({ fields, part }) => wanted(fields.tc ?? '', part))
      .map(({ fields: { ref_doc: doc = '', year = '', appropriation = '', amount } }) => ({
        title: doc,
        detail: appropriationName({ year, appropriation }),
        amount,
        screen: 'document',
        params: { doc },
      }));
  const unspent = ({ atYearEnd, since }: Standing) =>
    measured(book, 'budget', atYearEnd, since) - measured(book, 'spent', atYearEnd, since);
  const fates = ended
    .filter((standing) => unspent(standing) !== 0n)
    .map((standing) => ({
      title: appropriationName(standing),
      detail: `Indicator ${standing.record.reversion ?? '0'}: it ${standing.fate}`,
      amount: plainDecimal(unspent(standing)),
      screen: 'record',
      params: { table: 'appropriation', key: `${standing.year}|${standing.appropriation}` },
    }));
  const lacking = (sequences: boolean) =>
    gaps
      .filter(({ table }) => (table === 'budget_sequence') === sequences)
      .map((gap) => ({
        title: gapFinding(gap).message,
        screen: 'table',
        params: { table: gap.table, year: newYear },
      }));
  const activity = active.map(({ standing: { year, appropriation }, activity: amounts }) => ({
    title: appropriationName({ year, appropriation }),
    detail: activityText(amounts),
    ...report('B04', { period: 'CM', year, appropriation }),
  }));
  const { move, account } = book.closing.reclassified;

  return [
    required(checked(8, 'Reverting appropriations have no new-year activity', activity)),
    reviewed(
      9,
      'Receivables of reverting appropriations are to be reclassified',
      documents((tc) => tc === move),
      `The close moves these to account ${account}.`,
      indicators,
    ),
    reviewed(
      12,
      'The reversion indicators are right',
      fates,
      'Each is shown with its unspent budget.',
      indicators,
    ),
    reviewed(
      13,
      'The encumbrances of continuing appropriations should carry forward (D18)',
      documents((_, part) => part === 'lowered'),
      `The close moves these into ${newYear}. Indicator 0 would leave them where they are.`,
      indicators,
    ),
    required(
      checked(
        14,
        `Budget sequence ${book.closing.budget.sequence} is set up where it is needed`,
        lacking(true),
      ),
    ),
    required(checked(20, `The tables for ${newYear} hold every code that carries forward`, lacking(false))),
  ];
}

export function checklistItems(facts: ChecklistFacts): DraftItem[] {
  const { tieOuts, waiting, marked, unallocated, funds, controllerLoaded } = facts;
  const differences = (...ids: string[]) =>
    tieOutLinks(
      tieOuts.tie_outs.filter(({ id }) => ids.includes(id)),
      'PY',
    );
  const batches = (held: boolean) =>
    waiting
      .filter(({ status }) => (status === 'held') === held)
      .map(({ id, status, month, amount, checks }) => ({
        title: id,
        detail: `Month ${month}, ${checks ? `checks: ${CHECK_WORDS[checks].toLowerCase()}` : status}`,
        amount,
        screen: checks ? 'checks' : 'batch',
        params: { id },
      }));
  const toReport = { screen: 'year-end-report' };
  const edits = funds.flatMap(({ fund, edits: own }) =>
    own.map(({ subject, message }) => ({ title: `${subject}, fund ${fund}`, detail: message, ...toReport })),
  );
  const agrees = 'The year-end report passes its edits, and agrees with the controller (DB3)';
  const statements = [
    { title: 'Trial balance', ...report('G01') },
    { title: 'Appropriation status', ...report('B03') },
  ];

  return [
    ...ledgerItems(facts),
    ...carryItems(facts),
    checked(10, 'Documents agree with their control accounts', differences('documents')),
    checked(11, 'Subsidiaries agree with the ledger', differences('subsidiaries')),
    reviewed(
      15,
      'Nothing was posted to month 13 after the statements were sent',
      [
        {
          title: 'Month 13’s postings',
          ...report('G01', { period: `${facts.plan.books.year}/13`, closing: 'before' }),
        },
      ],
      'Any later posting to the year cancels every signature.',
    ),
    required(checked(16, 'Month 13 has nothing in error suspense or waiting for the cycle', batches(false))),
    reviewed(
      17,
      'The prior year’s reports have been taken',
      statements,
      'They also stay available after the close.',
    ),
    reviewed(
      18,
      'The accruals to be reversed have been reviewed (Y01)',
      marked.map(({ id, amount }) => ({ title: `Batch ${id}`, amount, ...report('Y01') })),
      'Opening the new year reverses these.',
    ),
    {
      ...checked(19, 'Management needs no further adjustment to the statements', []),
      status: 'unsigned' as const,
    },
    checked(
      21,
      'No batch for month 13 is still held',
      batches(true),
      'It cannot post once the year is closed.',
    ),
    checked(
      22,
      'Appropriations agree with the ledger, and each fund balances',
      differences('expenditure', 'encumbrances', 'funds'),
    ),
    controllerLoaded || edits.length > 0
      ? checked(23, agrees, edits)
      : reviewed(
          23,
          agrees,
          [{ title: 'Load the controller’s balances', ...toReport }],
          'Nothing has been compared.',
        ),
    checked(
      24,
      'The year’s costs are allocated and its funds split',
      unallocated,
      'No run of the new year takes them.',
    ),
  ].sort((a, b) => Number(a.id) - Number(b.id));
}
