// Finds each statement's bank account by its secret number, and keeps such numbers out of what is stored.
import type { ImportOptions } from '../../../src/api/banking';
import { bankAccounts } from '../../../src/banking/bank-accounts';
import { numberKey } from '../../../src/banking/references';
import { isFatal } from '../../../src/edits/finding';
import { refusal, Refusal } from '../../refusal';
import type { Context } from '../../site';
import { changeRecords } from '../../tables/change-records';
import { maskOf } from '../../tables/secret-box';
import { loadTables, sealedSecrets } from '../../tables/table-store';
import { bankAccountAsked } from '../bank-store';
import type { Statement } from '../formats/statement';

export interface Placed {
  /** Each statement's bank account, in order. */
  readonly codes: readonly string[];
  readonly added: readonly string[];
  /** The numbers of all the organization's accounts. */
  readonly numbers: readonly string[];
}

const plain = (number: string) => number.toUpperCase().replace(/[^0-9A-Z]/g, '');

/** A bank may itself hide all but the last digits. */
const lastDigits = (given: string) => /^(?:[*x•…]|\.\.)[*x•…. -]*(\d{2,})$/i.exec(given)?.[1];

function fits(known: string, given: string): boolean {
  const last = lastDigits(given);
  return last ? known.endsWith(last) : numberKey(known) === numberKey(plain(given));
}

async function addAccounts(
  context: Context,
  numbers: ReadonlyMap<string, string>,
  isFirst: boolean,
): Promise<void> {
  const rows = [...numbers].map(([code, number], place) => ({
    row: place + 1,
    // Whether receipts are held is for whoever keeps the tables to say.
    values: { code, title: `Bank account ${number && maskOf(number)}`.trim(), number, hold: 'no' },
  }));
  // The first import needs no second person to set its accounts up.
  const actor = isFirst ? { ...context.actor, operator: true } : context.actor;
  const { findings } = await changeRecords({ ...context, actor }, 'bank_account', rows);
  if (findings.some(isFatal)) throw new Refusal(findings.filter(isFatal));
}

export async function placeStatements(
  context: Context,
  statements: readonly Statement[],
  options: ImportOptions,
): Promise<Placed> {
  const accounts = bankAccounts(context.book, await loadTables(context));
  const sealed = await sealedSecrets(
    context,
    'bank_account',
    accounts.map(({ code }) => code),
  );
  const known = new Map(
    accounts.map(({ code }) => {
      const number = sealed.get(code)?.number;
      return [code, number ? context.site.secrets.open(number) : ''];
    }),
  );
  const named = options.account?.trim() ? await bankAccountAsked(context, options.account) : undefined;
  const usual = (named ?? (accounts.length === 1 ? accounts[0] : undefined))?.code;
  const several = new Set(statements.map(({ number }) => numberKey(number))).size > 1;
  const added = new Map<string, string>();

  const codes = statements.map(({ number, line }) => {
    const refuse = (message: string) => refusal('K04', `Line ${line}: ${message}`, { row: line });
    const which = `account ${maskOf(plain(number))}`;
    const owners = [...known, ...added].flatMap(([code, own]) =>
      (own === '' ? number === '' && added.has(code) : number !== '' && fits(own, number)) ? code : [],
    );
    if (named && owners.includes(named.code)) return named.code;
    if (owners.length > 1) throw refuse(`${which} could be ${owners.join(' or ')}.`);
    if (named && owners[0] && !several)
      throw refuse(`the statement is of ${which}, which is ${owners[0]} and not ${named.code}.`);
    if (owners[0]) return owners[0];
    if (usual && (number === '' || (!several && known.get(usual) === ''))) return usual;
    if (accounts.length > 0 && number === '')
      throw refuse('the statement gives no account number, and no account was chosen.');
    if (accounts.length > 0 && !options.add_accounts)
      throw refuse(`${which} is not in the table Bank accounts.`);
    let code = '00001';
    while (known.has(code) || added.has(code)) code = String(Number(code) + 1).padStart(5, '0');
    added.set(code, lastDigits(number) ?? plain(number));
    return code;
  });
  if (added.size > 0) await addAccounts(context, added, accounts.length === 0);
  return {
    codes,
    added: [...added.keys()],
    numbers: [...known.values(), ...statements.map(({ number }) => number)],
  };
}

const LONGEST_TEXT = 200;

/** `own` hides these accounts' numbers, as in an ID that is made of one. `any` also hides whatever might be another's. */
export function concealers(numbers: readonly string[]) {
  const parts = numbers
    .flatMap((number) => [plain(number), ...number.split(/\D+/)].map(numberKey))
    .filter((part) => part.length > 5);
  const longestFirst = [...new Set(parts)].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(longestFirst.map((part) => [...part].join('[ .~-]?')).join('|') || '$.', 'gi');
  const own = (text: string) =>
    text
      .slice(0, 2 * LONGEST_TEXT)
      .replace(/[\s\p{Cc}\p{Cs}]+/gu, ' ')
      .replace(pattern, (number) => maskOf(plain(number)))
      .slice(0, LONGEST_TEXT)
      .trim();
  const any = (text: string) =>
    own(text).replace(/\d{4}(?:[ -]\d{4}){2,}\d*|\d{7,}/g, (digits) =>
      /^20\d\d[01]\d[0-3]\d$/.test(digits) ? digits : maskOf(plain(digits)),
    );
  return { own, any };
}
