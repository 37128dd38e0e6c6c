// Lines that must add up among themselves: documents, transfers and journal entries.
import type { Book } from '../books/book';
import { absolute, cents, groupedDecimal, sum, type Cents } from '../money/cents';
import type { EditedLine } from '../posting/edit-line';
import { mainPart } from '../tags/codes';
import type { FindingCode } from './codes/catalog';
import { finding, type Finding } from './finding';

function grouped(lines: readonly EditedLine[], keyOf: (line: EditedLine) => string): EditedLine[][] {
  const groups = new Map<string, EditedLine[]>();
  for (const line of lines) {
    const key = keyOf(line);
    if (!groups.get(key)?.push(line)) groups.set(key, [line]);
  }
  return [...groups.values()];
}

function findingAt({ source }: EditedLine, code: FindingCode, field: string, message: string): Finding {
  return finding(code, message, { row: source.row, line: source.sequence, field });
}

const numberOf = (book: Book, line: EditedLine) => mainPart(book, 'doc', line.fields.doc);
const unreadable = (line: EditedLine) => line.profile === undefined || line.fields.amount === '';

function documentAmountFindings(book: Book, lines: readonly EditedLine[]): Finding[] {
  if (!lines.some((line) => line.fields.doc_amount !== '')) return [];
  return grouped(lines, (line) => numberOf(book, line) || `line ${line.source.sequence}`).flatMap(
    (document) => {
      if (document.some((line) => line.fields.amount === '')) return [];
      const net = sum(
        document.map((line) => (line.profile?.record.document_sign === '-' ? -line.amount : line.amount)),
      );
      // The manuals show a transfer's document amount both as its net of zero and as the total of its sides.
      const twoSided = document.some((line) => line.profile?.record.document_sign === '-');
      const gross = twoSided ? sum(document.map((line) => absolute(line.amount))) : net;
      const wrong = document.find(
        ({ fields }) => fields.doc_amount !== '' && ![net, gross].includes(cents(fields.doc_amount)),
      );
      if (!wrong) return [];
      const entered = groupedDecimal(cents(wrong.fields.doc_amount));
      return [
        findingAt(
          wrong,
          'B03',
          'doc_amount',
          `The lines of document ${numberOf(book, wrong)} total ${groupedDecimal(net)}, and its document amount is ${entered}.`,
        ),
      ];
    },
  );
}

function transferFindings(book: Book, lines: readonly EditedLine[]): Finding[] {
  const sides = lines.filter((line) => line.profile?.record.balancing_tc);
  const pairOf = (line: EditedLine) => [line.fields.tc, line.profile?.record.balancing_tc].sort().join('/');
  return grouped(sides, (line) => `${numberOf(book, line)} ${pairOf(line)}`).flatMap((transfer) => {
    const [first] = transfer;
    if (!first || transfer.some(unreadable)) return [];
    const total = (tc: string | undefined) =>
      sum(transfer.filter((line) => line.fields.tc === tc).map((line) => line.amount));
    const [tc, partner] = [first.fields.tc, first.profile?.record.balancing_tc];
    if (total(tc) === total(partner)) return [];
    const amounts = `TC ${tc} totals ${groupedDecimal(total(tc))} and its partner TC ${partner} totals ${groupedDecimal(total(partner))}`;
    return [findingAt(first, 'B05', 'amount', `In document ${numberOf(book, first)}, ${amounts}.`)];
  });
}

/** What a line leaves in system clearing accounts, debits positive. */
export function clearingAmount({ profile, books, amount, fields }: EditedLine): Cents | undefined {
  let total: Cents | undefined;
  for (const { debit, credit } of profile?.pairs ?? []) {
    if (books?.tables.get('account', debit || fields.account)?.type === 'clearing')
      total = (total ?? 0n) + amount;
    if (books?.tables.get('account', credit || fields.account)?.type === 'clearing')
      total = (total ?? 0n) - amount;
  }
  return total;
}

export function clearingFindings(book: Book, lines: readonly EditedLine[]): Finding[] {
  const clearing = lines.filter((line) => clearingAmount(line) !== undefined);
  if (clearing.some((line) => unreadable(line) || line.fields.fund === '')) return [];
  return grouped(clearing, (line) => `${line.org} ${mainPart(book, 'fund', line.fields.fund)}`).flatMap(
    (entry) => {
      const left = sum(entry.map((line) => clearingAmount(line) ?? 0n));
      const last = entry.at(-1);
      if (left === 0n || !last) return [];
      const [more, less] = left < 0n ? ['debits', 'credits'] : ['credits', 'debits'];
      return [
        findingAt(
          last,
          'B05',
          'amount',
          `In fund ${last.fields.fund}, the journal ${more} exceed the ${less} by ${groupedDecimal(absolute(left))}.`,
        ),
      ];
    },
  );
}

export function documentBalanceFindings(book: Book, lines: readonly EditedLine[]): Finding[] {
  return [
    ...documentAmountFindings(book, lines),
    ...transferFindings(book, lines),
    ...clearingFindings(book, lines),
  ];
}
