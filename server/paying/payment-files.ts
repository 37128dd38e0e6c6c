// The paper and the files that paying makes. Each is drawn from the register, so making one again pays nothing again.
import { hash, randomBytes } from 'node:crypto';
import { API_ROOT } from '../../src/api/endpoint';
import type { PaymentFileRequest } from '../../src/api/paying';
import { refusal } from '../refusal';
import { hasRole, type Caller, type Context, type Site } from '../site';
import type { PaymentRow } from '../store/migrations/008-paying';
import { loadTables } from '../tables/table-store';
import { actorOf, readUser } from '../users/users';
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

export const PAYMENT_FILES_PATH = `${API_ROOT}/payment-files`;
const LIFE_MILLISECONDS = 10 * 60_000;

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

/** For the system's browser, which has no sign-in. */
export async function makePaymentLink(site: Site, caller: Caller, request: PaymentFileRequest) {
  await site.read(caller, (context) => paymentFile(context, request));
  const [token, now] = [randomBytes(24).toString('base64url'), site.clock.now()];
  await site.database.write(['payment links'], async ({ db }) => {
    await db.deleteFrom('payment_link').where('expires_at', '<', now.toISOString()).execute();
    await db
      .insertInto('payment_link')
      .values({
        token_hash: hash('sha256', token),
        org: caller.org,
        user: caller.actor.name,
        request: JSON.stringify(request),
        expires_at: new Date(now.getTime() + LIFE_MILLISECONDS).toISOString(),
      })
      .execute();
  });
  return { path: `${PAYMENT_FILES_PATH}/${token}` };
}

export async function followPaymentLink(site: Site, token: string): Promise<PaymentFile> {
  const link = await site.database.read(({ db }) =>
    db
      .selectFrom('payment_link')
      .selectAll()
      .where('token_hash', '=', hash('sha256', token))
      .where('expires_at', '>=', site.clock.now().toISOString())
      .executeTakeFirst(),
  );
  const actor = link && actorOf(await site.database.read((store) => readUser(store, link.user)));
  if (!link || !actor || !hasRole({ actor, org: link.org }, 'checks'))
    throw refusal('Q01', 'This link has expired, or was never made.', {
      remedy: 'Ask for the file again in the pane.',
    });
  return site.read({ org: link.org, actor }, (context) =>
    paymentFile(context, JSON.parse(link.request) as PaymentFileRequest),
  );
}
