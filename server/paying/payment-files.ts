// The paper and the files that paying makes. Each is drawn from the register, so making one again pays nothing again.
import type { PaymentFileRequest } from '../../src/api/paying';
import { refusal } from '../refusal';
import { type Context } from '../site';
import type { PaymentRow } from '../store/migrations/008-paying';
import { loadTables } from '../tables/table-store';
import { filedSchedule } from './claims/claim-schedules';
import { depositFileText } from './deposits/deposit-files';
import { isPrintable, readPayment } from './list-payments';
import { drawAdvicePage } from './printing/advice';
import { drawAlignment, drawCheck, drawVoid } from './printing/check-form';
import { drawFaceSheet } from './printing/face-sheet';
import { onPaper } from './printing/paper';
import { isLive, selectPayments, withLines } from './register';
import { calendarYear } from './tax/reportable-payments';
import { taxExport } from './tax/tax-export';

/** A warrant that was cancelled before its printing still has a form in the stock. */
const isSkipped = ({ kind, status, printed_on }: PaymentRow) =>
  kind === 'warrant' && printed_on === '' && (status === 'cancelled' || status === 'stopped');

async function printablePayments(context: Context, typedFirst: string, typedLast: string) {
  const [first, last] = [await readPayment(context, typedFirst), await readPayment(context, typedLast)];
  const rows = await selectPayments(context)
    .where('kind', '=', first.kind)
    .where('number', '>=', first.number)
    .where('number', '<=', last.number)
    .orderBy('number')
    .execute();
  if (!rows.some(isPrintable))
    throw refusal('P06', `Nothing from ${first.number} to ${last.number} can be printed.`, {
      remedy: 'A check can be printed until it is released, and a warrant until its printing is confirmed.',
    });
  return withLines(
    context,
    rows.filter((row) => isPrintable(row) || isSkipped(row)),
  );
}

export interface PaymentFile {
  readonly name: string;
  /** It does all its reading first, so that a request can be checked without drawing it. */
  readonly content: () => Promise<Buffer | string>;
}

export async function paymentFile(context: Context, request: PaymentFileRequest): Promise<PaymentFile> {
  const sender = { name: context.organization.name, book: context.book, tables: await loadTables(context) };
  const text = (name: string, content: string) => ({ name, content: () => Promise.resolve(content) });
  const pdf = (name: string, draw: Parameters<typeof onPaper>[1]) => ({
    name: `${name}.pdf`,
    content: () => onPaper(name, draw),
  });
  switch (request.file) {
    case 'alignment':
      return pdf('alignment', (paper) => drawAlignment(paper, sender.tables));
    case 'payments': {
      const payments = await printablePayments(context, request.first, request.last);
      return pdf(`payments-${payments[0]?.number}`, (paper) => {
        for (const payment of payments) {
          if (payment.kind === 'deposit') drawAdvicePage(paper, sender, payment, 'Paid by direct deposit.');
          else if (isSkipped(payment)) drawVoid(paper, `warrant ${payment.number} was cancelled`);
          else drawCheck(paper, sender, payment);
        }
      });
    }
    case 'advice': {
      const payment = await readPayment(context, request.number);
      if (!isLive(payment))
        throw refusal('P08', `Payment ${payment.number} is ${payment.status}, so it has no advice.`);
      return pdf(`advice-${payment.number.replace(/[^\w-]/g, '')}`, (paper) =>
        drawAdvicePage(paper, sender, payment, `Payment ${payment.number}.`),
      );
    }
    case 'schedule': {
      const payments = await filedSchedule(context, request.schedule);
      const title = `Claim schedule ${payments[0]?.run}`;
      return pdf(title.toLowerCase().replaceAll(' ', '-'), (paper) => {
        drawFaceSheet(paper, sender, payments);
        for (const payment of payments) drawAdvicePage(paper, sender, payment, `${title}.`);
      });
    }
    case 'deposits':
      return text(`deposits-${request.number}.ach`, await depositFileText(context, request.number));
    case '1099': {
      const year = calendarYear(context, request.year);
      return text(`1099-${year}.csv`, await taxExport(context, year));
    }
  }
}
