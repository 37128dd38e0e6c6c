import { writeFile } from 'node:fs/promises';
import type { Command } from 'commander';
import type { BatchResult } from '../../../src/api/batches';
import { PROCESSES, type InvoiceDetail, type PaperRequest } from '../../../src/api/collecting';
import { ENTRY_KINDS, ENTRY_NAMES } from '../../../src/collecting/entries';
import {
  invoiceLinesOfSheet,
  readInvoiceLines,
  typedInvoiceLine,
} from '../../../src/collecting/invoice-lines';
import { countText, postedText, PROCESS_WORDS } from '../../../src/collecting/wording';
import { isFatal } from '../../../src/edits/finding';
import { cents, groupedDecimal } from '../../../src/money/cents';
import { FIELDS, isField } from '../../../src/tags/fields';
import type { KeyedFields } from '../../../src/tags/keyed-line';
import { nearest } from '../../../src/tags/nearest';
import { writtenValue } from '../../../src/tags/written-value';
import { submitEntry } from '../../collecting/entries';
import { recallFromCollections } from '../../collecting/interest/delinquency';
import { addInvoice, putInvoiceLines, showInvoice } from '../../collecting/invoices/invoices';
import { receivablePapers } from '../../collecting/printing/papers';
import { proofOf, runProcess } from '../../collecting/process';
import { PROCESS_OF } from '../../collecting/processes';
import { listReceivables, showReceivable } from '../../collecting/show-receivables';
import { readSheetFile } from '../../files/read-file';
import { refusal, Refusal } from '../../refusal';
import type { Context } from '../../site';
import { earlierResult, fingerprintOf, rememberResult } from '../../store/once';
import { showBatchResult } from '../batch-output';
import { namedValues } from '../named-values';
import { findingsText, type Commands, type Terminal } from '../terminal';
import { textTable } from '../text-table';

const AGAIN = ['--again', 'post it even if the same was posted this month'] as const;
const MESSAGE = ['--message <keyword>', 'a standard message, from the table invoice_message'] as const;
const grouped = (amount: string) => groupedDecimal(cents(amount));

function fieldsIn({ book }: Context, words: readonly string[]): KeyedFields {
  const named = Object.entries(namedValues(words)).map(([name, value]) => {
    if (isField(name)) return [name, writtenValue(book, name, value)];
    const guess = nearest(name, FIELDS, 3);
    throw refusal('Q02', `${name} is not a batch column.${guess ? ` Did you mean ${guess}?` : ''}`);
  });
  return Object.fromEntries(named) as KeyedFields;
}

/** The same command in the same month posts once, as the same file does. */
async function onceAMonth<Result extends BatchResult>(
  context: Context,
  again: boolean | undefined,
  content: unknown,
  work: () => Promise<Result>,
): Promise<Result> {
  if (again) return work();
  const fingerprint = fingerprintOf([context.today.slice(0, 7), content]);
  const writeKey = { key: `form:${fingerprint}`, fingerprint };
  const earlier = await earlierResult(context, writeKey);
  if (earlier) return { ...(JSON.parse(earlier) as Result), repeated: true };
  const result = await work();
  await rememberResult(context, writeKey, result);
  return result;
}

async function linesOfFile(file: string) {
  const { lines, findings } = invoiceLinesOfSheet(await readSheetFile(file));
  if (findings.some(isFatal)) throw new Refusal(findings);
  if (lines.length === 0)
    throw refusal('C02', `${file} has no invoice lines.`, { remedy: 'Put them under its headings.' });
  return lines;
}

function paperCommand(
  parent: Command,
  terminal: Terminal,
  name: string,
  paper: PaperRequest['paper'],
  words: string,
) {
  return parent
    .command(name)
    .description(words)
    .argument('[doc]', 'only this receivable')
    .option('--vendor <code>', 'only this customer')
    .option('--out <file>', 'where to write the PDF')
    .action(
      async (doc: string | undefined, { out, ...more }: { out?: string; vendor?: string; from?: string }) => {
        const papers = await terminal.read((context) => receivablePapers(context, { paper, doc, ...more }));
        const file = out ?? papers.name;
        await writeFile(file, await papers.content()).catch((error: NodeJS.ErrnoException) => {
          throw refusal('Q02', `${file} cannot be written (${error.code}).`);
        });
        terminal.show({ file, count: papers.count }, `Wrote ${papers.count} to ${file}.`);
      },
    );
}

const receivableCommands: Commands = (program, terminal) => {
  const receivable = program.command('receivable').description('receivables and receipts');
  receivable
    .command('list [search]')
    .description('open receivables, and unidentified receipts')
    .action(async (search?: string) => {
      const desk = await terminal.read((context) => listReceivables(context, search));
      const rows = [
        ['Document', 'Customer', 'Due', 'Principal', 'Interest and fees'],
        ...desk.receivables.map((own) => [
          own.doc,
          own.customer,
          own.due,
          grouped(own.principal),
          grouped(own.charges),
        ]),
        ...desk.unidentified.map(({ doc, balance }) => [
          doc,
          '(unidentified receipt)',
          '',
          grouped(`-${balance}`),
          '',
        ]),
      ];
      terminal.show(desk, textTable(rows, [3, 4]));
    });
  receivable
    .command('show <doc>')
    .description('one receivable, with its activity')
    .action(async (doc: string) => {
      const shown = await terminal.read((context) => showReceivable(context, doc));
      const owed = `Principal ${grouped(shown.principal)}, interest and fees ${grouped(shown.charges)}, due ${shown.due}.`;
      const rows = shown.activity.map(({ date, what, batch, amount }) => [
        date,
        what,
        batch,
        grouped(amount),
      ]);
      terminal.show(shown, `${shown.doc} ${shown.customer}\n${owed}\n${textTable(rows, [3])}`);
    });
  for (const kind of ENTRY_NAMES) {
    const { title, on } = ENTRY_KINDS[kind];
    const command = receivable.command(kind).description(title.toLowerCase());
    if (on) command.argument('<doc>', on === 'receivable' ? 'the receivable' : 'the unidentified receipt');
    if (kind === 'identify') command.option('--pays <doc>', 'the receivable that it pays');
    if (['collect', 'write-off', 'identify'].includes(kind))
      command.option('--principal-only', 'leave interest and fees alone');
    command
      .argument('[fields...]', 'batch columns, as NAME=VALUE')
      .option(...AGAIN)
      .action(async () => {
        const { again, pays, principalOnly } = command.opts<{
          again?: boolean;
          pays?: string;
          principalOnly?: boolean;
        }>();
        const words = command.args.map((word, place) => (on && place === 0 ? `ref_doc=${word}` : word));
        const result = await terminal.write((context) => {
          const entry = {
            kind,
            fields: fieldsIn(context, words),
            receivable: pays,
            principal_only: principalOnly,
          };
          return onceAMonth(context, again, entry, () => submitEntry(context, entry));
        });
        showBatchResult(terminal, result);
      });
  }
  paperCommand(receivable, terminal, 'statements', 'statement', 'statements of account, as PDF').option(
    '--from <date>',
    'show activity from this date; by default the first of last month',
  );
  paperCommand(receivable, terminal, 'notices', 'notice', 'delinquency notices, as PDF');
};

const invoiceCommands: Commands = (program, terminal) => {
  const invoice = program.command('invoice').description('invoices');
  const show = (shown: InvoiceDetail) => {
    const rows = shown.lines.map(
      ({ date = '', narrative = '', quantity = '', unit_cost = '', extension = '' }) => [
        date,
        narrative,
        quantity,
        unit_cost,
        extension,
      ],
    );
    terminal.show(
      shown,
      `${textTable(rows, [2, 3, 4])}Invoice ${shown.doc} (${shown.status}): ${rows.length} lines, ${grouped(shown.total)}.`,
    );
  };
  invoice
    .command('add <file> [fields...]')
    .description('post an invoice: its lines from a file, and its receivable’s columns as NAME=VALUE')
    .option(...MESSAGE)
    .option(...AGAIN)
    .action(
      async (file: string, words: string[], { message, again }: { message?: string; again?: boolean }) => {
        const lines = await linesOfFile(file);
        const result = await terminal.write((context) => {
          const fields = fieldsIn(context, words);
          const content = [fields, readInvoiceLines(lines).lines.map(typedInvoiceLine), lines.length];
          return onceAMonth(context, again, content, () => addInvoice(context, { fields, message, lines }));
        });
        const { doc, repeated, status, amount, batch, findings } = result;
        const sentence = `Invoice ${doc} ${repeated ? 'was already' : 'is'} ${status}: ${grouped(amount)}, in batch ${batch}.`;
        terminal.show(result, findingsText(findings) + sentence);
      },
    );
  invoice
    .command('lines <doc> <file>')
    .description('give invoice lines to a receivable that is keyed in a batch')
    .option(...MESSAGE)
    .action(async (doc: string, file: string, { message }: { message?: string }) => {
      const lines = await linesOfFile(file);
      show(await terminal.write((context) => putInvoiceLines(context, doc, { message, lines })));
    });
  invoice
    .command('remove <doc>')
    .description('remove the lines of an invoice that has not been released')
    .action(async (doc: string) =>
      show(await terminal.write((context) => putInvoiceLines(context, doc, { lines: [] }))),
    );
  invoice
    .command('show <doc>')
    .description('an invoice’s lines')
    .action(async (doc: string) => show(await terminal.read((context) => showInvoice(context, doc))));
  paperCommand(invoice, terminal, 'pdf', 'invoice', 'invoices, as PDF').option(
    '--from <date>',
    'those posted from this date; by default today',
  );
};

const processCommands: Commands = (program, terminal) => {
  for (const name of PROCESSES) {
    const group = program.command(name).description(PROCESS_WORDS[name].title.toLowerCase());
    const only = [
      '[only]',
      name === 'billing' ? 'one project or grant' : 'one document number or type',
    ] as const;
    group
      .command('proof')
      .description('show what would be done, and change nothing')
      .argument(...only)
      .action(async (typed?: string) => {
        const proof = await terminal.read(async (context) =>
          proofOf(await PROCESS_OF[name](context, { only: typed })),
        );
        const rows = proof.rows.map(({ title, detail, amount }) => [title, detail, grouped(amount)]);
        terminal.show(
          proof,
          textTable(rows, [2]) +
            [...proof.notes, `${countText(name, proof)}. Proof ${proof.proof}.`].join('\n'),
        );
      });
    group
      .command('post')
      .description('do it')
      .argument(...only)
      .option('--proof <code>', 'only if the figures are still those of this proof')
      .action(async (typed: string | undefined, { proof }: { proof?: string }) => {
        const run = await terminal.write((context) =>
          runProcess(context, PROCESS_OF[name], { only: typed, proof }),
        );
        terminal.show(run, findingsText(run.findings) + postedText(name, run));
        if (run.findings.length > 0) terminal.exitCode = 1;
      });
    if (name !== 'collections') continue;
    group
      .command('recall <doc>')
      .description('take a receivable back from collections')
      .action(async (doc: string) => {
        await terminal.write((context) => recallFromCollections(context, doc));
        terminal.show({ doc }, `Recalled ${doc}.`);
      });
  }
};

export const collectingCommands: Commands = (program, terminal) => {
  for (const add of [receivableCommands, invoiceCommands, processCommands]) add(program, terminal);
};
