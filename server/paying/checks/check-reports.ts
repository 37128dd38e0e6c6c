// The check writer's proof, registers and recap.
import { groupedDecimal, plainDecimal, sum } from '../../../src/money/cents';
import { checkKindOf } from '../../../src/paying/edits';
import { signedAmount } from '../../../src/posting/read-line';
import { writtenCode } from '../../../src/tags/codes';
import { readUnpostedLines } from '../../batches/batch-store';
import { transactionId } from '../../journal/posted-lines';
import { column, type Asked, type ReportDefinition } from '../../reports/definition';
import type { PaymentKind } from '../../store/migrations/008-paying';
import { isLive, netOf, payeeOf, type PaidLine, type Payment } from '../register';
import {
  AMOUNT,
  FAMILY,
  FROM_AND_TO,
  issued,
  ISSUED,
  NUMBER,
  PAYEE,
  STATUS,
  TRANSACTION,
  VENDOR,
} from '../report-parts';
import { waitingChecks } from './waiting-checks';
import { counted } from '../../../src/words';

const LINE = [
  TRANSACTION,
  column('tc', 'TC', 'text', 4),
  column('invoice', 'Invoice or message', 'text', 15),
  column('fund', 'Fund', 'text', 7),
  AMOUNT,
  column('withheld', 'Withheld', 'amount'),
  column('check_amount', 'Check amount', 'amount'),
];

/** A check's amount stands beside its last line. A void one has no figures. */
const lineCells = (lines: readonly PaidLine[], counts = true) =>
  lines.map(
    ({ batch, sequence, amount, federal, state, fields: { tc = '', invoice, message, fund = '' } }, at) => [
      transactionId(batch, sequence),
      tc,
      [invoice, message].filter(Boolean).join(' '),
      fund,
      counts ? plainDecimal(amount) : '',
      counts && federal + state !== 0n ? plainDecimal(federal + state) : '',
      counts && at === lines.length - 1 ? plainDecimal(sum(lines.map(netOf))) : '',
    ],
  );

type Note = [string, string];

function tally(title: string, checks: readonly (readonly PaidLine[])[]): Note {
  const lines = checks.flat();
  const batches = new Set(lines.map(({ batch }) => batch)).size;
  return [
    title,
    `${counted(checks.length, 'check')} for ${groupedDecimal(sum(lines.map(netOf)))}, on ${counted(lines.length, 'line')} in ${batches} ${batches === 1 ? 'batch' : 'batches'}`,
  ];
}

const toBePrinted: ReportDefinition = {
  id: 'CSO401',
  title: 'Checks to be printed',
  family: FAMILY,
  purpose: 'The checks that the released batches will make, for proof before they are numbered.',
  async run({ context, tables }) {
    const checks = (await waitingChecks(context)).flatMap((part) => part.checks);
    return {
      columns: [
        column('check', 'Check', 'code', 6),
        VENDOR,
        PAYEE,
        column('address', 'Address', 'text', 34),
        ...LINE,
      ],
      notes: [tally('To be printed', checks)],
      rows: checks.flatMap((lines, place) => {
        const { vendor, payee, address } = payeeOf(tables, lines[0]?.fields);
        return lineCells(lines).map((cells, at) => [
          String(place + 1),
          vendor,
          payee,
          at === 0 ? address.replaceAll('\n', ', ') : '',
          ...cells,
        ]);
      }),
    };
  },
};

/** The check lines that have no place in the register yet, whatever their dates. */
async function unnumbered({ context, tables }: Asked): Promise<Note[]> {
  const { store, org, book } = context;
  const held = await store.db
    .selectFrom('batch')
    .select('id')
    .where('org', '=', org)
    .where('status', '=', 'held')
    .execute();
  const amounts = [];
  for (const { id } of held)
    for (const { fields } of await readUnpostedLines(context, id))
      if (checkKindOf(tables, writtenCode(book, 'tc', fields.tc ?? ''))) amounts.push(signedAmount(fields));
  return [
    tally(
      'Not printed',
      (await waitingChecks(context)).flatMap((part) => part.checks),
    ),
    ['On hold', `${counted(amounts.length, 'line')} for ${groupedDecimal(sum(amounts))}`],
  ];
}

interface Register extends Pick<ReportDefinition, 'id' | 'title' | 'purpose'> {
  readonly kinds: readonly PaymentKind[];
  readonly takes?: (check: Payment) => boolean;
  readonly moreNotes?: (asked: Asked) => Promise<Note[]>;
}

const checkRegister = ({ kinds, takes = () => true, moreNotes, ...names }: Register): ReportDefinition => ({
  ...names,
  family: FAMILY,
  options: FROM_AND_TO,
  async run(asked) {
    const { payments, dates } = await issued(asked, kinds);
    const checks = payments.filter(takes);
    const linesOf = (kind: PaymentKind) =>
      checks.filter((check) => check.kind === kind && isLive(check)).map(({ lines }) => lines);
    return {
      ...dates,
      notes: [
        ...(dates.notes ?? []),
        ...kinds.map((kind) => tally(kind === 'check' ? 'Automated' : 'Manual', linesOf(kind))),
        ...((await moreNotes?.(asked)) ?? []),
      ],
      columns: [NUMBER, ISSUED, STATUS, column('replaces', 'Replaces', 'text', 11), PAYEE, ...LINE],
      rows: checks.flatMap((check) => {
        const { number, issued_on, status, replaces, payee, lines } = check;
        return lineCells(lines, isLive(check)).map((cells) => [
          number,
          issued_on,
          isLive(check) ? status : 'void',
          replaces,
          payee,
          ...cells,
        ]);
      }),
    };
  },
});

export const CHECK_REPORTS = [
  toBePrinted,
  checkRegister({
    id: 'CSO402',
    title: 'Check register',
    purpose: 'Automated checks by number. A void one is listed with no amount.',
    kinds: ['check'],
  }),
  checkRegister({
    id: 'CSO403',
    title: 'Reissued check register',
    purpose: 'The checks of restarts, each with the number that it voided.',
    kinds: ['check'],
    takes: ({ replaces }) => replaces !== '',
  }),
  checkRegister({
    id: 'CSO404',
    title: 'Check recap',
    purpose:
      'Manual and automated checks together, with the totals of those that are held or wait to be printed.',
    kinds: ['manual', 'check'],
    moreNotes: unnumbered,
  }),
];
