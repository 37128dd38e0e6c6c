// How the paying commands write their files and show their results.
import { access, constants, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { FileOutcome, PaymentFileRequest } from '../../../../src/api/paying';
import { isFatal } from '../../../../src/edits/finding';
import { cents, groupedDecimal } from '../../../../src/money/cents';
import { outcomeText } from '../../../../src/paying/wording';
import { paymentFile } from '../../../paying/payment-files';
import { refusal } from '../../../refusal';
import type { Context } from '../../../site';
import { findingsText, type Terminal } from '../../terminal';

export interface Out {
  readonly out?: string;
}

export const OUT = ['--out <file>', 'where to write it'] as const;
export const grouped = (amount: string) => groupedDecimal(cents(amount));

const unwritable = (path: string, error: unknown, remedy: string) =>
  refusal('Q02', `${path} cannot be written (${(error as NodeJS.ErrnoException).code}).`, { remedy });

async function save(
  terminal: Terminal,
  out: string | undefined,
  request: PaymentFileRequest,
): Promise<string> {
  const { name, content } = await terminal.read((context) => paymentFile(context, request));
  const path = out ?? name;
  await writeFile(path, await content(), { mode: 0o600 }).catch((error: unknown) => {
    throw unwritable(
      path,
      error,
      'The books are unharmed. Write it elsewhere with payments pdf, claims pdf or ach file.',
    );
  });
  terminal.progress(`Wrote ${path}.`);
  return path;
}

/** The step commits before its file is written, so no paper ever exists that the register does not know of. */
export async function stepWithFile<Result>(
  terminal: Terminal,
  { out }: Out,
  step: (context: Context) => Promise<Result>,
  requestOf: (result: Result) => PaymentFileRequest,
): Promise<Result> {
  if (out)
    await access(dirname(out), constants.W_OK).catch((error: unknown) => {
      throw unwritable(out, error, 'Name a file in a folder that exists. Nothing was done.');
    });
  const result = await terminal.write(step);
  if (out) await save(terminal, out, requestOf(result));
  return result;
}

export function showOutcome(terminal: Terminal, outcome: FileOutcome): void {
  terminal.show(outcome, `${outcomeText(outcome)}\n${findingsText(outcome.findings)}`);
  if (outcome.findings.some(isFatal)) terminal.exitCode = 1;
}

export const saved = async (terminal: Terminal, { out }: Out, request: PaymentFileRequest) =>
  terminal.show({ file: await save(terminal, out, request) }, '');

export const paperOf = ({ first, last }: { first: string; last: string }) =>
  ({ file: 'payments', first, last }) as const;
