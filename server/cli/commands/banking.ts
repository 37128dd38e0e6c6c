import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { Option } from 'commander';
import {
  RELEASE_STATUSES,
  type BankEntry,
  type BankReading,
  type Deposit,
  type DepositSearch,
} from '../../../src/api/banking';
import { importText, matchingText, readingText, STATUS_TITLES } from '../../../src/banking/wording';
import { isFatal } from '../../../src/edits/finding';
import { cents, groupedDecimal } from '../../../src/money/cents';
import { releaseByHand } from '../../banking/deposits/release';
import { searchDeposits, showDeposit } from '../../banking/deposits/research';
import { bankFileOfBytes, summaryOf } from '../../banking/formats/read-bank-file';
import { matchBankItems } from '../../banking/match';
import { importStatements } from '../../banking/statements/import-statements';
import { listImports, removeImport, statementItems } from '../../banking/statements/imports';
import { listTreasuryFiles, sendTransfers } from '../../banking/treasury-files';
import { readBytes } from '../../files/read-file';
import { refusal, Refusal } from '../../refusal';
import { spoolReport } from '../../reports/formats/write-report';
import { openReport } from '../../reports/run-report';
import { findingsText, type Commands } from '../terminal';
import { textTable } from '../text-table';
import { showReconciliation, withMatchingOptions, type MatchingOptions } from './reconciliation';
import { counted } from '../../../src/words';

const grouped = (amount = '') => amount && groupedDecimal(cents(amount));
const readFile = async (path: string) => bankFileOfBytes(await readBytes(path), basename(path));

function wholeNumber(word: string): number {
  if (!/^#?\d{1,9}$/.test(word)) throw refusal('Q02', `"${word}" is not the number of an import or an item.`);
  return Number(word.replace('#', ''));
}

const statementsText = ({ statements }: BankReading) =>
  textTable(
    [
      ['Account', 'Currency', 'Items', 'Opening', 'Credits', 'Debits', 'Closing'],
      ...statements.map((each) => [
        each.account,
        each.currency,
        String(each.count),
        ...[each.opening, each.credits, each.debits, each.closing].map(grouped),
      ]),
    ],
    [2, 3, 4, 5, 6],
  );

const bankCommands: Commands = (program, terminal) => {
  const bank = program.command('bank').description('bank statements: BAI2, camt.053, OFX, CSV or xlsx');
  bank
    .command('read <file>')
    .description('read a statement and check its totals, and store nothing')
    .action(async (path: string) => {
      const reading = summaryOf(await readFile(path));
      terminal.show(
        reading,
        `${readingText(reading)}\n${statementsText(reading)}${findingsText(reading.findings)}`,
      );
      if (reading.findings.some(isFatal)) terminal.exitCode = 1;
    });
  bank
    .command('import <file>')
    .description('import a statement, match its deposits and clear its checks')
    .option('--account <code>', 'the bank account, for a statement that gives no number')
    .option('--closing <amount>', 'the closing balance, for a statement that gives none')
    .option('--add-accounts', 'add any account that is not in the table')
    .action(
      async (
        path: string,
        { addAccounts, ...options }: { account?: string; closing?: string; addAccounts?: boolean },
      ) => {
        const file = await readFile(path);
        try {
          const result = await terminal.write((context) =>
            importStatements(context, file, { ...options, add_accounts: addAccounts }),
          );
          terminal.show(
            result,
            `${readingText(result)}\n${importText(result)}\n${findingsText(result.findings)}`,
          );
        } catch (error) {
          // A refusal still tells what the file holds.
          if (!(error instanceof Refusal) || !error.findings.every(({ code }) => code.startsWith('K')))
            throw error;
          terminal.show({ ...summaryOf(file), status: 'refused', findings: error.findings }, '');
          terminal.progress(findingsText(error.findings).trimEnd());
          terminal.exitCode = 1;
        }
      },
    );
  bank
    .command('list')
    .description('the latest imports')
    .action(async () => {
      const imports = await terminal.read(listImports);
      const rows = imports.map((each) => [
        String(each.number),
        each.date,
        each.user,
        each.name,
        String(each.count),
        String(each.added),
        grouped(each.credits),
        grouped(each.debits),
        each.removed_by,
      ]);
      terminal.show(
        imports,
        textTable(
          [['Import', 'Date', 'By', 'File', 'Items', 'New', 'Credits', 'Debits', 'Removed by'], ...rows],
          [0, 4, 5, 6, 7],
        ),
      );
    });
  bank
    .command('remove <import>')
    .description('remove the latest import, if none of its items has been matched')
    .action(async (number: string) => {
      const result = await terminal.write((context) => removeImport(context, wholeNumber(number)));
      terminal.show(result, `${counted(result.removed, 'item')} removed.`);
    });
  bank
    .command('match')
    .description('match the imported items with what has posted since')
    .action(async () => {
      const result = await terminal.write((context) => matchBankItems(context));
      terminal.show(result, `${matchingText(result)}\n${findingsText(result.findings)}`);
    });
  withMatchingOptions(
    bank
      .command('reconcile [bank-account]')
      .description('match the period’s imported items with a ledger account’s lines'),
  ).action(async (account: string | undefined, options: MatchingOptions) => {
    await showReconciliation(terminal, options, (context) =>
      statementItems(context, { account, period: options.period }),
    );
  });
};

const depositsText = (deposits: readonly Deposit[]) =>
  textTable(
    [
      ['Account', 'Deposit', 'Treasury fund', 'In the books', 'At the bank', 'Status', 'Released', 'Reason'],
      ...deposits.map((each) => [
        each.account,
        each.deposit,
        each.treasury_fund,
        grouped(each.book),
        grouped(each.bank),
        STATUS_TITLES[each.status],
        each.date,
        each.reason,
      ]),
    ],
    [3, 4],
  );

const entriesText = (title: string, entries: readonly BankEntry[]) =>
  entries.length === 0
    ? ''
    : `\n${title}\n${textTable(
        entries.map((each) => [each.id, each.date, each.reference, each.description, grouped(each.amount)]),
        [4],
      )}`;

const depositCommands: Commands = (program, terminal) => {
  const deposit = program.command('deposit').description('deposit reconciliation');
  deposit
    .command('list')
    .description('deposit records, the unreconciled first')
    .addOption(
      new Option('--status <status>', 'N waits, Y matched, M by hand, A corrections').choices(
        RELEASE_STATUSES,
      ),
    )
    .option('--account <code>', 'the bank account')
    .option('--treasury-fund <code>')
    .option('--from <date>')
    .option('--to <date>')
    .action(async ({ treasuryFund, ...search }: DepositSearch & { treasuryFund?: string }) => {
      const deposits = await terminal.read((context) =>
        searchDeposits(context, { ...search, treasury_fund: treasuryFund }),
      );
      terminal.show(deposits, depositsText(deposits));
    });
  deposit
    .command('show <deposit>')
    .description('one deposit, with both its sides')
    .option('--account <code>', 'the bank account')
    .action(async (number: string, { account }: { account?: string }) => {
      const found = await terminal.read((context) => showDeposit(context, { account, deposit: number }));
      const sides = [
        entriesText('In the books', found.lines),
        entriesText('At the bank', found.items),
        entriesText('Bank items that could be it', found.candidates),
      ];
      terminal.show(found, depositsText([found]) + sides.join(''));
    });
  deposit
    .command('release <deposit>')
    .description('release a deposit that the bank has not matched')
    .requiredOption('--reason <text>')
    .option('--account <code>', 'the bank account')
    .option('--item <numbers>', 'bank items that are this deposit, with commas between')
    .action(
      async (number: string, { item, ...asked }: { reason: string; account?: string; item?: string }) => {
        const released = await terminal.write((context) =>
          releaseByHand(context, { ...asked, deposit: number, items: item?.split(',').map(wholeNumber) }),
        );
        terminal.show(released, depositsText([released]));
      },
    );
};

const treasuryCommands: Commands = (program, terminal) => {
  const treasury = program.command('treasury').description('the treasury transfer file');
  treasury
    .command('list')
    .description('the latest files, and what waits')
    .action(async () => {
      const files = await terminal.read(listTreasuryFiles);
      const rows = files.map((each) => [
        String(each.number || 'Waiting'),
        each.number ? each.date : '',
        String(each.count),
        grouped(each.paid_in),
        grouped(each.paid_out),
      ]);
      terminal.show(files, textTable([['File', 'Date', 'Records', 'In', 'Out'], ...rows], [2, 3, 4]));
    });
  treasury
    .command('send')
    .description('put the waiting transfers in a CSV file; report TREASURY file=N gives it again')
    .requiredOption('--out <file>')
    .action(async ({ out }: { out: string }) => {
      const file = await terminal.write(sendTransfers);
      const request = { id: 'TREASURY', arguments: { file: String(file.number) } };
      const content = await terminal.read(async (context) =>
        spoolReport(await openReport(context, request), 'csv'),
      );
      await writeFile(out, await buffer(content)).catch((error: Error) => {
        throw refusal(
          'Q02',
          `File ${file.number} was made, but ${out} could not be written: ${error.message}.`,
          {
            remedy: `Get it with: fundsheet report TREASURY file=${file.number} --out FILE.csv`,
          },
        );
      });
      terminal.show(
        file,
        `File ${file.number}: ${counted(file.count, 'record')}, ${grouped(file.paid_in)} in and ${grouped(file.paid_out)} out.`,
      );
    });
};

export const bankingCommands: Commands = (program, terminal) => {
  for (const add of [bankCommands, depositCommands, treasuryCommands]) add(program, terminal);
};
