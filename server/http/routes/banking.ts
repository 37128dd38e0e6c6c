import { bankingApi, type BankSource } from '../../../src/api/banking';
import { releaseByHand } from '../../banking/deposits/release';
import { listDeposits, showDeposit } from '../../banking/deposits/research';
import { bankFileOfBytes, bankFileOfSheet, summaryOf } from '../../banking/formats/read-bank-file';
import { matchBankItems } from '../../banking/match';
import { bankPosition } from '../../banking/reconciliation/bank-reconciliation';
import { importStatements } from '../../banking/statements/import-statements';
import { listImports, removeImport, statementItems } from '../../banking/statements/imports';
import { listTreasuryFiles, sendTransfers } from '../../banking/treasury-files';
import { route, type Route } from '../route';

const fileOf = async ({ name, content = '', cells, date_system: dateSystem }: BankSource) =>
  cells
    ? bankFileOfSheet({ cells, habits: { dateSystem } }, name)
    : bankFileOfBytes(Buffer.from(content, 'base64'), name);

export const bankingRoutes: readonly Route[] = [
  route(bankingApi.read, async (_, { body }) => summaryOf(await fileOf(body))),
  route(bankingApi.import, async (context, { body }) => importStatements(context, await fileOf(body), body)),
  route(bankingApi.imports, listImports),
  route(bankingApi.remove, (context, { body }) => removeImport(context, body.number)),
  route(bankingApi.match, (context) => matchBankItems(context)),
  route(bankingApi.items, (context, { query }) => statementItems(context, query)),
  route(bankingApi.position, (context, { query }) => bankPosition(context, query)),
  route(bankingApi.deposits, (context, { query }) => listDeposits(context, query)),
  route(bankingApi.deposit, (context, { query }) => showDeposit(context, query)),
  route(bankingApi.release, (context, { body }) => releaseByHand(context, body)),
  route(bankingApi.treasuryFiles, listTreasuryFiles),
  route(bankingApi.sendTransfers, sendTransfers),
];
