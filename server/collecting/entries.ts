// Turns a short form into the lines that could have been keyed, and submits them as any keyed batch is.
import type { BatchResult } from '../../src/api/batches';
import type { Entry } from '../../src/api/collecting';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import { ENTRY_KINDS } from '../../src/collecting/entries';
import { groupedDecimal, lesser, plainDecimal, sum, type Cents } from '../../src/money/cents';
import { readAmount } from '../../src/money/typed-amount';
import { profileOf } from '../../src/posting/profile';
import { mainPart, writtenCode } from '../../src/tags/codes';
import { withoutBlanks, type KeyedFields } from '../../src/tags/keyed-line';
import { depositNumberOf } from '../banking/deposits/deposit-lines';
import { submitBatch } from '../batches/submit';
import { groupedBy } from '../cycle/follow-ups';
import { refusal, Refusal } from '../refusal';
import { requireRole, type Context } from '../site';
import { loadTables } from '../tables/table-store';
import {
  kindOf,
  namedDocument,
  partsOf,
  readReceivable,
  withMoves,
  type Part,
  type Receivable,
} from './receivables';
import { unidentifiedReceipts } from './show-receivables';
import { DRAWS_DOWN, refuseOverdrawing } from './undocumented';

type Share = readonly [Part, Cents];

export const currentYear = ({ book, today }: Context) =>
  String(fundingYearOf(book.calendar, periodOn(book.calendar, today)));

/** Undefined when it is blank. */
function amountIn({ amount }: KeyedFields, signed = false): Cents | undefined {
  if (amount === undefined) return undefined;
  const read = readAmount(amount);
  if (read === undefined || read === 0n || (read < 0n && !signed))
    throw refusal('E08', `"${amount}" is not an amount ${signed ? 'other than' : 'above'} zero.`, {
      field: 'amount',
    });
  return read;
}

function neededAmount(fields: KeyedFields, signed = false): Cents {
  const amount = amountIn(fields, signed);
  if (amount === undefined) throw refusal('E08', 'The amount is blank.', { field: 'amount' });
  return amount;
}

/** Each part takes what it can, in order. With no amount, each takes all. */
function spread(room: readonly Share[], amount: Cents | undefined, held: string, remedy: string): Share[] {
  const most = sum(room.map(([, figure]) => figure));
  let left = amount ?? most;
  if (most === 0n || left > most) {
    const message =
      most === 0n ? `Nothing ${held}.` : `Only ${groupedDecimal(most)} ${held}, not ${groupedDecimal(left)}.`;
    throw refusal('F08', message, { field: 'amount', remedy });
  }
  return room.flatMap(([part, figure]): Share[] => {
    const share = lesser(left, figure);
    left -= share;
    return share === 0n ? [] : [[part, share]];
  });
}

/** Fees, then interest, then principal. A suffix narrows it to that part and its charges. */
function partsNamed(context: Context, receivable: Receivable, typed: string, principalOnly = false): Part[] {
  const { number, doc } = namedDocument(context, typed);
  const named = (code: string) => (doc ? code === doc : mainPart(context.book, 'doc', code) === number);
  const rank = ({ charge }: Part) => (charge ? Number(charge.kind === 'interest') : 2);
  const parts = partsOf(receivable).filter(
    ({ doc: own, charge }) => named(own) || (charge && !principalOnly && named(charge.on)),
  );
  if (parts.length === 0)
    throw refusal('C05', `Receivable ${number} has no part ${doc}.`, { field: 'ref_doc' });
  return parts.sort((a, b) => rank(a) - rank(b));
}

/** The latest collection of just this amount is undone as it was applied. Otherwise principal comes back first. */
function dishonored(context: Context, parts: readonly Part[], amount: Cents, number: string): Share[] {
  const paid = parts
    .flatMap((part) => part.moves.map((move) => ({ part, ...move })))
    .filter((move) => move.what === 'collected' && move.amount < 0n)
    .sort((a, b) => b.line.number - a.line.number);
  const receipts = groupedBy(
    paid,
    ({ line }) => `${line.batch} ${mainPart(context.book, 'doc', line.fields.doc ?? '')}`,
  );
  const exact = [...receipts.values()].find(
    (own) =>
      sum(own.map((move) => -move.amount)) === amount &&
      own.every((move) => move.part.payments >= -move.amount),
  );
  if (exact) return exact.map((move) => [move.part, -move.amount]);
  const room = [...parts].reverse().map((part): Share => [part, part.payments]);
  return spread(
    room,
    amount,
    `has been collected on ${number}`,
    'Check the amount of the check, and its receivable.',
  );
}

async function linesOnReceivable(
  context: Context,
  entry: Entry,
  fields: KeyedFields,
): Promise<KeyedFields[]> {
  const typed = fields.ref_doc ?? '';
  const [tables, receivable] = [await loadTables(context), await readReceivable(context, typed)];
  const { number } = receivable;
  const parts = partsNamed(
    context,
    receivable,
    typed,
    entry.principal_only === true || entry.kind === 'adjust',
  );
  const owed = (amount: Cents | undefined, remedy: string) =>
    spread(
      parts.map((part) => [part, part.balance]),
      amount,
      `is owed on ${number}`,
      remedy,
    );
  const linesOf = (use: 'collect' | 'adjust' | 'writeOff', shares: readonly Share[], sign = 1n) =>
    shares.map(([part, amount]): KeyedFields => {
      const tc = kindOf(context, tables, part)?.[use];
      if (!tc)
        throw refusal('C05', `${part.doc} was opened by a TC that the forms do not know.`, {
          remedy: 'Key the line on a posting tag.',
        });
      return {
        ...fields,
        ...(profileOf(context.book, tables, tc)?.hasOpenAccount && { account: part.account }),
        tc,
        year: part.coding.year,
        ref_doc: part.doc,
        amount: plainDecimal(sign * amount),
      };
    });

  if (entry.kind === 'write-off') return linesOf('writeOff', owed(amountIn(fields), 'Lower the amount.'));
  if (entry.kind === 'dishonor-collection') {
    const shares = dishonored(context, parts, neededAmount(fields), number);
    const tc = context.book.collecting.returnedCheck;
    const shared = withoutBlanks({ ...fields, ref_doc: '' });
    const fromCash = shares.map(
      ([
        {
          coding: { year, fund },
        },
        amount,
      ]) => ({ ...shared, tc, year, fund, amount: plainDecimal(amount) }),
    );
    return [...linesOf('collect', shares, -1n), ...(tc ? fromCash : [])];
  }
  if (entry.kind !== 'adjust')
    return linesOf(
      'collect',
      owed(amountIn(fields), 'Collect what is owed, and enter the rest as another receipt.'),
    );
  const amount = neededAmount(fields, true);
  if (parts.length > 1)
    throw refusal(
      'C05',
      `Receivable ${number} has several parts, so name one: ${parts.map(({ doc }) => doc).join(', ')}.`,
      {
        field: 'ref_doc',
      },
    );
  return linesOf(
    'adjust',
    parts.map((part) => [part, amount]),
  );
}

/** The receipt is reversed and entered rightly under its own deposit, so the deposit's total does not change. */
async function identifyingLines(context: Context, entry: Entry, fields: KeyedFields): Promise<KeyedFields[]> {
  const { book } = context;
  const { ref_doc = '', ...own } = fields;
  const doc = writtenCode(book, 'doc', ref_doc);
  const [receipt] = await withMoves(
    context,
    (await unidentifiedReceipts(context)).filter((document) => document.doc === doc),
  );
  if (!receipt)
    throw refusal(
      'C05',
      doc ? `${doc} is not an unidentified receipt with a balance.` : 'No receipt is named.',
      {
        field: 'ref_doc',
      },
    );
  const shares = spread(
    [[receipt, receipt.balance]],
    amountIn(fields),
    `is left of ${doc}`,
    'Lower the amount.',
  );
  const opening = receipt.moves[0]?.line;
  const { deposit_location = '', deposit_account = '', check = '' } = opening?.fields ?? {};
  const deposit = (opening && depositNumberOf(book, opening)) ?? '';
  const deposited = withoutBlanks({ deposit, deposit_location, deposit_account, check });
  const amount = plainDecimal(sum(shares.map(([, share]) => share)));
  const { doc: current, description = '', modifier = '' } = own;
  const shared = { ...deposited, ...withoutBlanks({ description, modifier }), doc: current, amount };
  const undone = {
    ...shared,
    tc: book.collecting.unidentified,
    year: receipt.coding.year,
    ref_doc: doc,
    reverse: 'R',
  };
  if (!entry.receivable?.trim()) return [undone, { ...own, ...shared, tc: book.collecting.receipt }];
  // The customer paid on the day that the money came in, and interest stops then.
  const paid = { ...shared, doc_date: receipt.docDate, ref_doc: entry.receivable };
  return [undone, ...(await linesOnReceivable(context, entry, paid))];
}

async function linesFor(context: Context, entry: Entry): Promise<KeyedFields[]> {
  const rules = context.book.collecting;
  const { on, tc, documentType } = ENTRY_KINDS[entry.kind];
  const fields = { year: currentYear(context), doc: documentType, ...withoutBlanks(entry.fields) };
  if (on && fields.reverse)
    throw refusal('C05', 'This entry cannot be reversed here.', {
      field: 'reverse',
      remedy: 'Reverse its batch.',
    });
  if (on === 'receivable') return linesOnReceivable(context, entry, fields);
  if (on === 'unidentified') return identifyingLines(context, entry, fields);
  const line = { tc: tc?.(rules), ...fields };
  if (DRAWS_DOWN.includes(entry.kind) && !fields.reverse)
    await refuseOverdrawing(context, entry.kind, fields, neededAmount(fields, true));
  if (entry.kind !== 'bill-unbilled') return [line];
  return [line, { ...line, tc: rules.unbilled.accrue, amount: plainDecimal(-neededAmount(fields)) }];
}

/** A form has no rows, so its findings name none. A refusal is thrown, which undoes whatever went with the batch. */
export async function submitForm(context: Context, description: string, lines: readonly KeyedFields[]) {
  const result = await submitBatch(context, {
    header: { description },
    lines: lines.map((fields, place) => ({ row: place + 1, fields })),
    action: 'release',
  });
  const distinct = new Map(
    result.findings.map((found) => [found.message, { ...found, row: null, line: undefined }]),
  );
  if (result.status === 'refused') throw new Refusal([...distinct.values()]);
  return { ...result, findings: [...distinct.values()] };
}

export async function submitEntry(context: Context, entry: Entry): Promise<BatchResult> {
  requireRole(context, 'prepare');
  const { firstSuffix = '' } = context.book.fields.doc;
  // Lines that give only a type continue the first one's document.
  const lines = (await linesFor(context, entry)).map((fields, place) =>
    place > 0 && /^[A-Za-z]{2}$/.test(fields.doc?.trim() ?? '')
      ? {
          ...fields,
          doc: `${fields.doc?.trim()}-${String(Number(firstSuffix) + 1).padStart(firstSuffix.length, '0')}`,
        }
      : fields,
  );
  return submitForm(context, ENTRY_KINDS[entry.kind].title, lines);
}
