// The year-end report to the controller: each fund's accruals, each appropriation reconciled, and the edits on both.
import { fiscalYearOf } from '../calendar/periods';
import { cents, groupedDecimal, sum, type Cents } from '../money/cents';
import { mainPart } from '../tags/codes';
import type { ControllerBalance } from './controller-sheet';
import { addTo, listed, measured, standingsOf, type Standing, type YearSums } from './year-books';
import { balancesAtYearEnd, beforeClosing } from './year-end-ledger';

export interface FundAccrual {
  readonly fund: string;
  readonly account: string;
  readonly subsidiary: string;
  readonly amount: Cents;
  readonly edits: readonly string[];
}

/** The controller keeps cash books, so its balance less our accruals should be our balance. */
export interface Reconciled {
  readonly fund: string;
  readonly year: string;
  /** The appropriation, or the reference that several share. Blank for the fund's cash in the treasury. */
  readonly code: string;
  readonly title: string;
  readonly controller: Cents | undefined;
  readonly accruals: Cents;
  readonly ours: Cents;
  readonly encumbered: Cents;
  readonly edits: readonly string[];
}

const NO_CONTROLLER_DATA = 'The books have it, and the controller’s balances do not.';
const NO_OWN_DATA = 'The controller’s balances have it, and the books do not.';

const outOfBalance = (difference: Cents) =>
  difference === 0n ? [] : [`Out of balance by ${groupedDecimal(difference)}.`];

export function fundAccruals(books: YearSums): FundAccrual[] {
  const { book, tables } = books;
  const { allocationClearing, neverOverdrawn, interfund, treasury } = book.closing.accounts;
  const [clearing, cash, between, inTreasury] = [allocationClearing, neverOverdrawn, interfund, treasury].map(
    listed,
  );
  const divided = new Set(tables.all('subsidiary').map(({ account }) => account));
  const wanted = (code: string) => {
    const type = tables.get('account', code)?.type ?? 'asset';
    return clearing?.(code) === true || type === 'asset' || type === 'liability';
  };
  // A line has one subsidiary, which may be that of its other account.
  const kept = (account: string) =>
    divided.has(account) ||
    between?.(account) ||
    tables.get('account', account)?.subsidiary_required === 'yes';
  const whole = balancesAtYearEnd(books, (account) => wanted(account) && !kept(account));
  const parts = balancesAtYearEnd(
    books,
    (account) => wanted(account) && kept(account) === true,
    (coding) => coding.subsidiary,
  );

  return [...whole, ...parts]
    .map(({ fund, account, part: subsidiary, amount }) => {
      const record = tables.get('account', account);
      const otherFund = subsidiary.slice(0, book.fields.fund.length);
      const edits = [
        !record && `Account ${account} is not in the table.`,
        cash?.(account) && amount < 0n && 'Cash has a credit balance.',
        clearing?.(account) && 'Cost allocation clearing must be reclassified as due from or to other funds.',
        record?.subsidiary_required === 'yes' && !subsidiary && 'The account needs a subsidiary.',
        subsidiary &&
          !tables.get('subsidiary', account, subsidiary) &&
          `Subsidiary ${subsidiary} is not in the table.`,
        subsidiary &&
          between?.(account) &&
          !tables.get('fund', otherFund) &&
          `Subsidiary ${subsidiary} does not start with a fund.`,
      ];
      return {
        fund,
        account,
        subsidiary,
        amount,
        edits: edits.filter((edit) => typeof edit === 'string' && edit !== '') as string[],
      };
    })
    .filter(({ account, edits }) => !inTreasury?.(account) || edits.length > 0)
    .sort((a, b) => `${a.fund} ${a.account}`.localeCompare(`${b.fund} ${b.account}`));
}

function reconciledCash(books: YearSums, theirs: readonly ControllerBalance[]): Reconciled[] {
  const held = balancesAtYearEnd(books, listed(books.book.closing.accounts.treasury));
  return theirs
    .filter(({ appropriation, reference }) => !appropriation && !reference)
    .map(({ fund, balance }) => {
      const ours = sum(held.filter((one) => one.fund === fund).map(({ amount }) => amount));
      const edits = books.tables.get('fund', fund) ? outOfBalance(cents(balance) - ours) : [NO_OWN_DATA];
      const title = 'Cash in the treasury';
      return {
        fund,
        year: '',
        code: '',
        title,
        controller: cents(balance),
        accruals: 0n,
        ours,
        encumbered: 0n,
        edits,
      };
    });
}

/** What the edits need of each appropriation beyond its own file, by `year|code`. */
function ledgerFigures(books: YearSums) {
  const { book, year } = books;
  const keyOf = (coding: { year: string; appropriation: string }) => `${coding.year}|${coding.appropriation}`;
  const [claims, reimbursed, active] = [
    new Map<string, Cents>(),
    new Map<string, Cents>(),
    new Set<string>(),
  ];
  for (const { part, amount } of balancesAtYearEnd(books, listed(book.closing.accounts.unpaidClaims), keyOf))
    addTo(claims, part, -amount);
  for (const { bucket, coding, period, amount } of books.appropriations) {
    if (fiscalYearOf(period) === year) active.add(keyOf(coding));
    if (
      coding.fund_source === book.closing.reimbursedSource &&
      book.balanceTypes[bucket]?.measure === 'encumbered'
    )
      addTo(reimbursed, keyOf(coding), amount);
  }
  return (standing: Standing) => {
    const { atYearEnd, fate } = standing;
    const key = keyOf(standing);
    const accruals = (atYearEnd.get(book.closing.balanceTypes.accrued) ?? 0n) + (claims.get(key) ?? 0n);
    const ours = measured(book, 'budget', atYearEnd) - measured(book, 'spent', atYearEnd);
    const encumbered = measured(book, 'encumbered', atYearEnd);
    const unfunded = (reimbursed.get(key) ?? 0n) - measured(book, 'receivable', atYearEnd);
    const edits = [
      ...(ours < encumbered ? [`Overspent by ${groupedDecimal(encumbered - ours)}.`] : []),
      ...(reimbursed.get(key) && unfunded > 0n
        ? [
            `Encumbrances funded by reimbursements exceed the accrued reimbursements by ${groupedDecimal(unfunded)}.`,
          ]
        : []),
      ...(fate === 'reverts' && accruals !== 0n ? ['It reverts, so it may have no accruals.'] : []),
    ];
    return {
      accruals,
      ours,
      encumbered,
      edits,
      live: active.has(key) || [accruals, ours, encumbered].some(Boolean),
    };
  };
}

/** With none of the controller's balances, only the edits that need none are made. */
export function reconcile(given: YearSums, theirs: readonly ControllerBalance[] | undefined): Reconciled[] {
  const books = { ...given, appropriations: given.appropriations.filter((one) => beforeClosing(given, one)) };
  const figuresOf = ledgerFigures(books);
  const accounts = theirs?.filter(({ appropriation, reference }) => appropriation || reference) ?? [];
  const named = new Map(
    accounts.map((one) => [[one.fund, one.year, one.appropriation, one.reference].join('|'), one]),
  );
  const byReference = accounts.some(({ reference }) => reference);

  const groups = new Map<ControllerBalance | Standing, Standing[]>(accounts.map((one) => [one, []]));
  for (const standing of standingsOf(books)) {
    const { year, appropriation, record } = standing;
    const fund = mainPart(books.book, 'fund', standing.fund);
    const match =
      named.get([fund, year, appropriation, ''].join('|')) ??
      named.get([fund, record.enactment_year ?? year, '', record.reference].join('|'));
    if (match) groups.get(match)?.push(standing);
    else if (figuresOf(standing).live) groups.set(standing, [standing]);
  }

  const rows = [...groups].map(([head, standings]): Reconciled => {
    const figures = standings.map(figuresOf);
    const total = (figure: 'accruals' | 'ours' | 'encumbered') => sum(figures.map((one) => one[figure]));
    const [accruals, ours, encumbered] = [total('accruals'), total('ours'), total('encumbered')];
    const controller = 'balance' in head ? cents(head.balance) : undefined;
    const compared = () => {
      if (controller === undefined) {
        if (accounts.length === 0) return [];
        const unnamed = byReference && !standings[0]?.record.reference;
        return [unnamed ? 'Its record has no reference, which the controller goes by.' : NO_CONTROLLER_DATA];
      }
      return standings.length === 0 && controller !== 0n
        ? [NO_OWN_DATA]
        : outOfBalance(controller - accruals - ours);
    };
    return {
      fund: mainPart(books.book, 'fund', head.fund),
      year: head.year,
      code: head.appropriation || ('balance' in head ? `Ref ${head.reference}` : ''),
      title: standings.map(({ record }) => record.title).join('; '),
      controller,
      accruals,
      ours,
      encumbered,
      edits: [...compared(), ...figures.flatMap(({ edits }) => edits)],
    };
  });
  const order = ({ fund, year, code }: Reconciled) => `${fund} ${year} ${code}`;
  return [...reconciledCash(books, theirs ?? []), ...rows].sort((a, b) => (order(a) < order(b) ? -1 : 1));
}

export interface FundEdits {
  readonly fund: string;
  readonly title: string;
  readonly edits: { subject: string; message: string }[];
}

/** One edit holds back its whole fund. */
export function editsByFund(books: YearSums, theirs: readonly ControllerBalance[] | undefined): FundEdits[] {
  const rows = [
    ...fundAccruals(books).map(({ fund, account, edits }) => ({
      fund,
      subject: `Account ${account}`,
      edits,
    })),
    ...reconcile(books, theirs).map(({ fund, year, code, title, edits }) => ({
      fund,
      subject: code ? `Appropriation ${code} (${year})` : title,
      edits,
    })),
  ];
  return [...new Set(rows.map(({ fund }) => fund))].sort().map((fund) => ({
    fund,
    title: books.tables.get('fund', fund)?.title ?? '',
    edits: rows
      .filter((row) => row.fund === fund)
      .flatMap(({ subject, edits }) => edits.map((message) => ({ subject, message }))),
  }));
}
