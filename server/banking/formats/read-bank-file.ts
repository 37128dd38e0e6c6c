// Reads a bank's file in any format. The format is told from the content, whatever the name says.
import type { BankFormat, BankReading } from '../../../src/api/banking';
import { inRowOrder, isFatal } from '../../../src/edits/finding';
import { plainDecimal } from '../../../src/money/cents';
import type { Sheet } from '../../../src/reading/sheet';
import { decodeText } from '../../files/decode';
import { sheetOfBytes } from '../../files/read-file';
import { maskOf } from '../../tables/secret-box';
import { readBai2 } from './bai2';
import { readOfx } from './ofx';
import { readBankSheet } from './sheet';
import { atLine, creditsOf, debitsOf, type Reading } from './statement';

export interface BankFile extends Reading {
  readonly name: string;
  readonly format: BankFormat;
}

const MOST_FINDINGS = 1000;
/** The first bytes of xlsx, of old Office files and of PDF, each of which the reader of sheets answers. */
const NOT_TEXT = ['504b0304', 'd0cf11e0', '25504446'];

function finished(name: string, format: BankFormat, { statements, findings }: Reading): BankFile {
  const none =
    statements.length === 0 && !findings.some(isFatal)
      ? [atLine('K01', 1, 'the file holds no statement.')]
      : [];
  const fatalFirst = [...none, ...findings.filter(isFatal), ...findings.filter((found) => !isFatal(found))];
  return { name, format, statements, findings: inRowOrder(fatalFirst.slice(0, MOST_FINDINGS)) };
}

export const bankFileOfSheet = (sheet: Sheet, name: string) => finished(name, 'sheet', readBankSheet(sheet));

export async function bankFileOfBytes(bytes: Buffer, name: string): Promise<BankFile> {
  const text = NOT_TEXT.includes(bytes.toString('hex', 0, 4))
    ? ''
    : decodeText(bytes, name).replace(/\r\n?/g, '\n');
  const start = text.trimStart().slice(0, 4000);
  if (start.startsWith('01,')) return finished(name, 'bai2', readBai2(text));
  if (/^OFXHEADER|<OFX[\s>]/i.test(start)) return finished(name, 'ofx', readOfx(text));
  if (!start.startsWith('<')) return bankFileOfSheet(await sheetOfBytes(bytes, name), name);
  // Blank lines before the declaration are not XML, but they keep their count.
  const lead = text.slice(0, text.length - text.trimStart().length);
  const xml = text.trimStart().replace(/^<\?xml[^>]*>|^/, (declaration) => declaration + lead);
  return finished(name, 'camt', (await import('./camt')).readCamt(xml));
}

/** What can be shown of a file: its totals, and no account number. */
export function summaryOf({ format, statements, findings }: BankFile): BankReading {
  const totalsOf = (items: Parameters<typeof creditsOf>[0]) => ({
    count: items.length,
    credits: plainDecimal(creditsOf(items)),
    debits: plainDecimal(debitsOf(items)),
  });
  return {
    format,
    ...totalsOf(statements.flatMap(({ items }) => items)),
    statements: statements.map(({ number, currency, opening, closing, items }) => ({
      account: number && maskOf(number.replace(/[^\p{L}\p{N}]/gu, '')),
      currency: /^[A-Z]{3}$/.test(currency) ? currency : '?',
      ...totalsOf(items),
      ...(opening !== undefined && { opening: plainDecimal(opening) }),
      ...(closing !== undefined && { closing: plainDecimal(closing) }),
    })),
    findings: [...findings],
  };
}
