import { payingApi } from '../../../src/api/paying';
import { sheetOfBytes } from '../../files/read-file';
import { cancelPayment } from '../../paying/cancel-payment';
import { printChecks, restartChecks } from '../../paying/checks/print-checks';
import { releaseChecks } from '../../paying/checks/release-checks';
import { checkDesk } from '../../paying/checks/waiting-checks';
import { claimDesk } from '../../paying/claims/claim-desk';
import { fileSchedule, paySchedule, withdrawSchedule } from '../../paying/claims/claim-schedules';
import { depositOverview, sendDeposits } from '../../paying/deposits/deposit-files';
import { decodeNacha } from '../../paying/deposits/read-nacha';
import { readReturns } from '../../paying/deposits/returns';
import { listPayments, showPayment } from '../../paying/list-payments';
import { clearPayment } from '../../paying/outstanding';
import { readPaidItems } from '../../paying/paid-items';
import { paymentFile } from '../../paying/payment-files';
import { remitTax, taxesOwed } from '../../paying/tax/remit';
import {
  confirmWarrants,
  restartWarrants,
  startWarrantsAt,
  warrantDesk,
} from '../../paying/warrants/print-warrants';
import { cancelStaleWarrants, staleWarrants } from '../../paying/warrants/stale-warrants';
import { fileRoutes } from '../file-routes';
import { route, type Route } from '../route';

const bytesOf = (content: string) => Buffer.from(content, 'base64');

export const payingRoutes: readonly Route[] = [
  route(payingApi.checks, checkDesk),
  route(payingApi.print, (context, { body }) => printChecks(context, body.first, body.batches)),
  route(payingApi.restart, (context, { body }) => restartChecks(context, body.last, body.first)),
  route(payingApi.release, (context, { body }) => releaseChecks(context, body.batches)),
  route(payingApi.warrants, warrantDesk),
  route(payingApi.startWarrants, (context, { body }) => startWarrantsAt(context, body.first)),
  route(payingApi.confirmWarrants, (context, { body }) => confirmWarrants(context, body.last)),
  route(payingApi.restartWarrants, (context, { body }) => restartWarrants(context, body.last, body.first)),
  route(payingApi.stale, (context, { query }) => staleWarrants(context, query.days)),
  route(payingApi.cancelStale, (context, { body }) => cancelStaleWarrants(context, body.days)),
  route(payingApi.list, (context, { query }) => listPayments(context, query.search)),
  route(payingApi.show, (context, { query }) => showPayment(context, query.number)),
  route(payingApi.cancel, async (context, { body }) => {
    await cancelPayment(context, body.number, body);
    return showPayment(context, body.number);
  }),
  route(payingApi.clear, async (context, { body }) => {
    await clearPayment(context, body.number, body.date);
    return showPayment(context, body.number);
  }),
  route(payingApi.redeem, async (context, { body }) =>
    readPaidItems(context, await sheetOfBytes(bytesOf(body.content), body.name)),
  ),
  route(payingApi.deposits, depositOverview),
  route(payingApi.send, (context, { body }) => sendDeposits(context, body)),
  route(payingApi.returns, (context, { body }) =>
    readReturns(context, decodeNacha(bytesOf(body.content), body.name), body.name),
  ),
  route(payingApi.claims, claimDesk),
  route(payingApi.fileClaims, (context, { body }) => fileSchedule(context, body.schedule, body.batches)),
  route(payingApi.payClaims, (context, { body }) => paySchedule(context, body.schedule, body.date)),
  route(payingApi.withdrawClaims, (context, { body }) =>
    withdrawSchedule(context, body.schedule, body.reason),
  ),
  route(payingApi.taxes, taxesOwed),
  route(payingApi.remit, async (context, { body }) => showPayment(context, await remitTax(context, body))),
  ...fileRoutes(payingApi.link, {
    folder: 'payment-files',
    summary: 'Checks or a payment file',
    file: paymentFile,
  }),
];
