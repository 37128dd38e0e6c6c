// Invoices, statements and delinquency notices. Each is drawn from the books as they stand, so printing changes nothing.
import type { PaperRequest } from '../../../src/api/collecting';
import { addDays, daysBetween, type IsoDate } from '../../../src/calendar/dates';
import { readDate } from '../../../src/calendar/typed-date';
import { ageOf, AGES } from '../../../src/collecting/aging';
import { exceptionOf, termsOf } from '../../../src/collecting/terms';
import { cents, groupedDecimal, sum, type Cents } from '../../../src/money/cents';
import type { Tables } from '../../../src/tables/tables';
import { writtenCode } from '../../../src/tags/codes';
import { groupedBy } from '../../cycle/follow-ups';
import { onPaper } from '../../paying/printing/paper';
import { refusal } from '../../refusal';
import type { Context } from '../../site';
import { loadTables } from '../../tables/table-store';
import { whyNoNotice } from '../interest/delinquency';
import { readInvoices } from '../invoices/invoices';
import {
  balanceOf,
  billedOn,
  isReclassified,
  owedOn,
  partsOf,
  readReceivable,
  readReceivables,
  type Receivable,
} from '../receivables';
import { activityOf } from '../show-receivables';
import { drawLetter, mailedDate, type Letter } from './letter';

interface Desk {
  readonly context: Context;
  readonly tables: Tables;
  readonly request: PaperRequest;
  readonly vendor: string | undefined;
  readonly from: IsoDate | undefined;
}

const figure = (title: string, width = 80) => ({ title, width, right: true });
const nonZero = (...totals: [string, Cents][]) => totals.filter(([, amount]) => amount !== 0n);

const addressed = ({ context }: Desk, { customer, address }: Receivable) => ({
  sender: context.organization.name,
  customer,
  address,
});

/** A vendor's number may be a person's tax ID, so it is never printed. */
const byCustomer = (receivables: readonly Receivable[]) =>
  [
    ...groupedBy(
      receivables.filter(({ customer }) => customer !== ''),
      (own) => own.vendor || own.customer + own.address,
    ).values(),
  ]
    .flatMap((own) => own.slice(0, 1).map((first) => ({ first, own })))
    .sort((a, b) => a.first.customer.localeCompare(b.first.customer));

function messageFor({ tables }: Desk, { number }: Receivable, ...columns: string[]) {
  const terms = termsOf(tables, number);
  return tables.get('invoice_message', columns.map((column) => terms?.[column]).find(Boolean) ?? '');
}

function chargesSentence({ context, tables }: Desk, { first: { doc } }: Receivable): string {
  const [terms, exception] = [termsOf(tables, doc), exceptionOf(context.book, tables, doc)];
  if (!terms || exception?.no_charges === 'yes') return '';
  const [rate = '0', fee] = [exception?.rate ?? terms.rate, cents(terms.late_fee ?? '0')];
  const charges = [
    Number(rate) > 0 && `interest at ${rate}% a year`,
    fee > 0n && `a late fee of $${groupedDecimal(fee)}${terms.fee_repeats === 'once' ? '' : ' a month'}`,
  ].filter(Boolean);
  return charges.length > 0 ? ` An overdue amount is subject to ${charges.join(' and ')}.` : '';
}

async function invoices(desk: Desk): Promise<Letter[]> {
  const { context, tables, request, vendor, from = context.today } = desk;
  const receivables = request.doc
    ? [await readReceivable(context, request.doc)]
    : (await readReceivables(context, { vendor, postedSince: from })).filter(
        (own) => own.first.createdOn >= from && own.customer !== '' && owedOn(own) > 0n,
      );
  const stored = await readInvoices(
    context,
    receivables.map(({ number }) => number),
  );
  return receivables.map((receivable) => {
    const { number, first, principal, charges } = receivable;
    const invoice = stored.get(number);
    const moved = (parts: typeof principal, ...kinds: string[]) =>
      sum(
        parts.flatMap(({ moves }) =>
          moves.flatMap(({ what, amount }) => (kinds.includes(what) ? amount : [])),
        ),
      );
    const rows =
      invoice?.lines.map(({ date, narrative, quantity, unit_cost, extension }) => [
        mailedDate(date),
        narrative,
        quantity,
        unit_cost.replace(/\B(?=(\d{3})+\.)/g, ','),
        groupedDecimal(cents(extension)),
      ]) ??
      principal
        .filter((part) => !isReclassified(part))
        .map(({ docDate, description, original }) => [
          mailedDate(docDate),
          description || 'Amount billed',
          '',
          '',
          groupedDecimal(original),
        ]);
    const total = invoice?.total ?? billedOn(receivable);
    return {
      ...addressed(desk, receivable),
      title: 'Invoice',
      facts: [
        ['Invoice', number],
        ['Date', mailedDate(first.docDate)],
        ['Due', mailedDate(receivable.due)],
      ],
      columns: [
        { title: 'Date', width: 66 },
        { title: 'Description', width: 240 },
        figure('Quantity', 60),
        figure('Unit cost'),
        figure('Extension'),
      ],
      rows,
      totals: [
        ['Total billed', total],
        ...nonZero(
          ['Adjustments', moved(principal, 'opened', 'adjusted') - total],
          ['Interest and late fees', moved(charges, 'opened', 'adjusted')],
          ['Payments', moved(partsOf(receivable), 'collected')],
          ['Written off', moved(partsOf(receivable), 'written off')],
        ),
        ['Amount due', owedOn(receivable)],
      ],
      closing:
        owedOn(receivable) === 0n
          ? 'Nothing is due on this invoice.'
          : `Please quote ${number} with your payment.${chargesSentence(desk, receivable)}`,
      message:
        tables.get('invoice_message', invoice?.message ?? '') ??
        messageFor(desk, receivable, 'invoice_message'),
    };
  });
}

/** The activity of every receivable that is owed or that moved since `from`, by default the first of last month. */
async function statements(desk: Desk): Promise<Letter[]> {
  const { context, vendor } = desk;
  const { today } = context;
  const from = desk.from ?? `${addDays(`${today.slice(0, 8)}01`, -1).slice(0, 8)}01`;
  const found = [
    ...(await readReceivables(context, { vendor })),
    ...(await readReceivables(context, { vendor, postedSince: from })),
  ];
  const customers = byCustomer([...new Map(found.map((own) => [own.number, own])).values()]);
  return customers
    .filter(({ own }) => vendor !== undefined || own.some((receivable) => owedOn(receivable) > 0n))
    .map(({ first, own }) => {
      const activity = own
        .flatMap((receivable) => activityOf(receivable).map((row) => ({ ...row, receivable })))
        .sort((a, b) => a.date.localeCompare(b.date));
      let balance = sum(activity.flatMap(({ date, amount }) => (date < from ? amount : [])));
      const rows = [[mailedDate(from), '', 'Balance brought forward', '', groupedDecimal(balance)]];
      for (const { date, what, amount, receivable } of activity.filter((row) => row.date >= from)) {
        balance += amount;
        const words =
          what === 'Billed'
            ? `${receivable.first.description || what}, due ${mailedDate(receivable.due)}`
            : what;
        rows.push([
          mailedDate(date),
          receivable.number,
          words,
          groupedDecimal(amount),
          groupedDecimal(balance),
        ]);
      }
      const parts = own.flatMap(partsOf);
      return {
        ...addressed(desk, first),
        title: 'Statement of account',
        facts: [
          ['Date', mailedDate(today)],
          ['Activity from', mailedDate(from)],
        ],
        columns: [
          { title: 'Date', width: 66 },
          { title: 'Invoice', width: 70 },
          { title: 'Description', width: 230 },
          figure('Amount'),
          figure('Balance'),
        ],
        rows,
        totals: [
          ['Principal', sum(own.map(({ principal }) => balanceOf(principal)))],
          ['Interest and late fees', sum(own.map(({ charges }) => balanceOf(charges)))],
          ['Total owed', balanceOf(parts)],
        ],
        aging: AGES.map(([name, title]) => [
          title,
          balanceOf(parts.filter(({ due }) => ageOf(daysBetween(due, today)) === name)),
        ]),
        closing: 'Please quote the invoice numbers with your payment.',
        message: messageFor(desk, first, 'invoice_message'),
      };
    });
}

async function notices(desk: Desk): Promise<Letter[]> {
  const { context, tables, request, vendor } = desk;
  const found = request.doc
    ? [await readReceivable(context, request.doc)]
    : await readReceivables(context, { vendor });
  return byCustomer(found.filter((own) => whyNoNotice(context, tables, own) === '')).map(({ first, own }) => {
    const lateOn = ({ principal }: Receivable) =>
      balanceOf(principal.filter(({ due }) => due < context.today));
    const pastDue = (receivable: Receivable) => lateOn(receivable) + balanceOf(receivable.charges);
    const collectable = own.some(
      ({ number, first: { doc } }) =>
        termsOf(tables, number)?.transfer === 'yes' &&
        exceptionOf(context.book, tables, doc)?.no_transfer !== 'yes',
    );
    const sentences = new Set(own.map((receivable) => chargesSentence(desk, receivable)));
    return {
      ...addressed(desk, first),
      title: 'Past due notice',
      facts: [['Date', mailedDate(context.today)]],
      opening:
        'Our records show that the amounts below are past due. If you have paid them in the last few days, thank you.',
      columns: [
        { title: 'Invoice', width: 70 },
        { title: 'Description', width: 110 },
        figure('Due', 66),
        figure('Days late', 60),
        figure('Principal', 70),
        figure('Interest, fees', 75),
        figure('Total', 75),
      ],
      rows: own.map((receivable) => [
        receivable.number,
        receivable.first.description,
        mailedDate(receivable.due),
        String(receivable.daysLate),
        ...[lateOn(receivable), balanceOf(receivable.charges), pastDue(receivable)].map(groupedDecimal),
      ]),
      totals: [['Amount past due', sum(own.map(pastDue))]],
      closing: `Please pay now, and quote the invoice numbers.${sentences.size === 1 ? [...sentences].join('') : ''}${collectable ? ' What stays unpaid may be sent to collections.' : ''}`,
      message: messageFor(desk, first, 'notice_message', 'invoice_message'),
    };
  });
}

const PAPERS = {
  invoice: { letters: invoices, none: 'No unpaid invoice has posted since that date.' },
  statement: { letters: statements, none: 'Nothing is owed, so there is no statement.' },
  notice: {
    letters: notices,
    none: 'No notice is due: nothing is late enough, or it is exempt or with collections.',
  },
};

/** It does all its reading first, so that a request can be checked without drawing it. */
export async function receivablePapers(context: Context, request: PaperRequest) {
  const tables = await loadTables(context);
  const { paper, doc } = request;
  const from = request.from?.trim() ? readDate(request.from) : undefined;
  if (request.from?.trim() && !from) throw refusal('Q02', `"${request.from}" is not a date.`);
  const typed = paper === 'statement' && doc ? (await readReceivable(context, doc)).vendor : request.vendor;
  if (typed === '' && doc) throw refusal('C07', `${doc} has no customer from the vendor table.`);
  const vendor = writtenCode(context.book, 'vendor', typed ?? '') || undefined;
  if (vendor && !tables.get('vendor', vendor))
    throw refusal('C07', `Customer ${vendor} is not in the vendor table.`);
  const letters = await PAPERS[paper].letters({ context, tables, request, vendor, from });
  if (letters.length === 0) throw refusal('C07', PAPERS[paper].none);
  const name = `${paper}-${doc ? doc.toUpperCase().replace(/[^\w-]/g, '-') : context.today}`;
  return {
    name: `${name}.pdf`,
    count: letters.length,
    content: () => onPaper(name, (sheet) => letters.forEach((letter) => drawLetter(sheet, letter))),
  };
}
