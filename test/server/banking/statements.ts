// Writes a statement in each format. An item is [date, cents, reference, bank's ID, description].
import { bankFileOfBytes } from '../../../server/banking/formats/read-bank-file';
import { importStatements } from '../../../server/banking/statements/import-statements';

export const NUMBER = '4417052938';

const dollars = (cents) => (cents / 100).toFixed(2);
const total = (items) => items.reduce((sofar, [, cents]) => sofar + cents, 0);
const isCheck = (cents, reference) => cents < 0 && /^\d/.test(reference);

/** A group for each day. With no `opening` it has no balances. */
export function bai2(items, { opening, number = NUMBER } = {}) {
  const lines = ['01,121000248,9990,261221,0600,1,,,2/'];
  const days = [...new Set(items.map(([date]) => date))];
  let [balance, fileTotal] = [opening, 0];
  for (const day of days) {
    const own = items.filter(([date]) => date === day);
    const [before, after] = [balance, (balance += total(own))];
    const control = own.reduce(
      (sofar, [, cents]) => sofar + Math.abs(cents),
      opening === undefined ? 0 : before + after,
    );
    lines.push(`02,9990,121000248,1,${day.slice(2).replaceAll('-', '')},,USD,2/`);
    lines.push(`03,${number},USD,${opening === undefined ? ',,,' : `010,${before},,,015,${after},,`}/`);
    for (const [, cents, reference = '', id = '', text = ''] of own)
      lines.push(
        `16,${cents > 0 ? 301 : isCheck(cents, reference) ? 475 : 698},${Math.abs(cents)},Z,${id},${reference},${text || '/'}`,
      );
    lines.push(`49,${control},${own.length + 2}/`, `98,${control},1,${own.length + 4}/`);
    fileTotal += control;
  }
  return [...lines, `99,${fileTotal},${days.length},${lines.length + 1}/\n`].join('\n');
}

export function ofx(items, { opening = 0, number = NUMBER, currency = 'USD' } = {}) {
  const day = (date) => date.replaceAll('-', '');
  return [
    'OFXHEADER:100\nDATA:OFXSGML\nVERSION:102\n\n<OFX><BANKMSGSRSV1><STMTTRNRS>',
    `<STMTRS><CURDEF>${currency}<BANKACCTFROM><BANKID>121000248<ACCTID>${number}</BANKACCTFROM>\n<BANKTRANLIST>`,
    ...items.map(
      ([date, cents, reference = '', id = '', text = '']) =>
        `<STMTTRN><TRNTYPE>${cents > 0 ? 'DEP' : isCheck(cents, reference) ? 'CHECK' : 'FEE'}<DTPOSTED>${day(date)}120000[-8:PST]` +
        `<TRNAMT>${dollars(cents)}<FITID>${id}<${cents > 0 ? 'REFNUM' : 'CHECKNUM'}>${reference}<NAME>${text.replace('&', '&amp;')}</STMTTRN>`,
    ),
    `</BANKTRANLIST><LEDGERBAL><BALAMT>${dollars(opening + total(items))}<DTASOF>${day(items.at(-1)[0])}</LEDGERBAL>`,
    '</STMTRS></STMTTRNRS></BANKMSGSRSV1></OFX>\n',
  ].join('\n');
}

export function camt(items, { opening = 0, number = NUMBER } = {}) {
  const amount = (cents) =>
    `<Amt Ccy="USD">${dollars(Math.abs(cents))}</Amt><CdtDbtInd>${cents < 0 ? 'DBIT' : 'CRDT'}</CdtDbtInd>`;
  const balance = (type, cents, date) =>
    `<Bal><Tp><CdOrPrtry><Cd>${type}</Cd></CdOrPrtry></Tp>${amount(cents)}<Dt><Dt>${date}</Dt></Dt></Bal>`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n<Document xmlns="urn:iso:std:iso:20022:tech:xsd:camt.053.001.02"><BkToCstmrStmt>',
    `<Stmt><Id>1</Id><Acct><Id><Othr><Id>${number}</Id></Othr></Id><Ccy>USD</Ccy></Acct>`,
    balance('OPBD', opening, items[0][0]),
    balance('CLBD', opening + total(items), items.at(-1)[0]),
    `<TxsSummry><TtlNtries><NbOfNtries>${items.length}</NbOfNtries></TtlNtries></TxsSummry>`,
    ...items.map(([date, cents, reference = '', id = '', text = '']) => {
      const element = isCheck(cents, reference) ? 'ChqNb' : 'EndToEndId';
      return (
        `<Ntry>${amount(cents)}<Sts>BOOK</Sts><BookgDt><Dt>${date}</Dt></BookgDt><AcctSvcrRef>${id}</AcctSvcrRef><NtryDtls><TxDtls><Refs>` +
        `<${element}>${reference || 'NOTPROVIDED'}</${element}></Refs></TxDtls></NtryDtls><AddtlNtryInf>${text.replace('&', '&amp;')}</AddtlNtryInf></Ntry>`
      );
    }),
    '</Stmt></BkToCstmrStmt></Document>\n',
  ].join('\n');
}

export function csv(items, { opening } = {}) {
  let balance = opening;
  const rows = items.map(
    ([date, cents, reference = '', id = '', text = '']) =>
      `${date},${reference},${id},"${text}",${dollars(cents)},${opening === undefined ? '' : dollars((balance += cents))}`,
  );
  return ['Date,Reference,Transaction ID,Description,Amount,Balance', ...rows, ''].join('\n');
}

export const WRITERS = { bai2, ofx, camt, csv };

export const read = (text) => bankFileOfBytes(Buffer.from(text), 'statement');

export async function imported(books, text, options = {}) {
  const file = await read(text);
  return books.write((context) => importStatements(context, file, options));
}
