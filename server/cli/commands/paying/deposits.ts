import type { Sending } from '../../../../src/api/paying';
import { groupedDecimal, plainDecimal } from '../../../../src/money/cents';
import { depositsText } from '../../../../src/paying/wording';
import { readBytes } from '../../../files/read-file';
import { depositOverview, sendDeposits } from '../../../paying/deposits/deposit-files';
import { decodeNacha, nachaTotals, readNacha } from '../../../paying/deposits/read-nacha';
import { readReturns } from '../../../paying/deposits/returns';
import { refusal } from '../../../refusal';
import type { Commands } from '../../terminal';
import { grouped, OUT, saved, showOutcome, stepWithFile, type Out } from './output';

export const depositCommands: Commands = (program, terminal) => {
  const ach = program.command('ach').description('direct deposit');
  const textOf = async (file: string) => decodeNacha(await readBytes(file), file);
  ach
    .command('list')
    .description('list what waits to be sent, the files, and the accounts that sent an entry back')
    .action(async () => {
      const overview = await terminal.read(depositOverview);
      const lines = [
        ...overview.files.map(
          (each) =>
            `${each.file === 0 ? 'Waiting' : `File ${each.file} of ${each.date}`}: ${depositsText(each)}`,
        ),
        `Accounts with no pre-note or deposit yet: ${overview.newAccounts}`,
        ...overview.returned.map(({ vendor, name }) => `Paid by warrant since a return: ${vendor} ${name}`),
      ];
      terminal.show(overview, lines.join('\n'));
    });
  ach
    .command('send')
    .description('put the waiting direct deposits in a NACHA file')
    .option('--prenotes', 'add a pre-note for each account that nothing has been sent to')
    .option('--effective <date>', 'by default the next banking day')
    .option('--again <vendor...>', 'add a pre-note for an account that sent an entry back')
    .requiredOption(...OUT)
    .action(async (options: Out & Sending) => {
      const sent = await stepWithFile(
        terminal,
        options,
        (context) => sendDeposits(context, options),
        ({ file }) => ({ file: 'deposits', number: file }),
      );
      terminal.show(sent, `File ${sent.file}: ${depositsText(sent)}.`);
    });
  ach
    .command('file <number>')
    .description('write an earlier NACHA file again, exactly as it was')
    .option(...OUT)
    .action((number: string, options: Out) => {
      if (!/^\d{1,9}$/.test(number)) throw refusal('Q02', `"${number}" is not a file’s number.`);
      return saved(terminal, options, { file: 'deposits', number: Number(number) });
    });
  ach
    .command('read <file>')
    .description('prove any NACHA file against its control records, storing nothing')
    .action(async (file: string) => {
      const entries = readNacha(await textOf(file), file);
      const { hash, credits, debits } = nachaTotals(entries);
      const answers = entries.flatMap(({ answer, amount }) =>
        answer ? [{ code: answer.code, amount: plainDecimal(amount) }] : [],
      );
      terminal.show(
        {
          count: entries.length,
          credits: plainDecimal(credits),
          debits: plainDecimal(debits),
          hash: String(hash),
          answers,
        },
        [
          `Entries ${entries.length}, credits ${groupedDecimal(credits)}, debits ${groupedDecimal(debits)}, hash ${hash}.`,
          ...answers.map(({ code, amount }) => `${code} for ${grouped(amount)}`),
        ].join('\n'),
      );
    });
  ach
    .command('returns <file>')
    .description('record a NACHA file’s returns and notifications of change')
    .action(async (file: string) => {
      const text = await textOf(file);
      showOutcome(terminal, await terminal.write((context) => readReturns(context, text, file)));
    });
};
