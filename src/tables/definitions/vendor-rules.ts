// What a vendor record needs, by its type, its country and whether it is one of the organization's own.
import { plainLetters } from '../../tags/plain-letters';
import { finding, type Finding } from '../../edits/finding';
import { codeParts } from '../../tags/codes';
import { unpurgedIfActive, type RuleContext, type TableRecord } from '../definition';

export const VENDOR_TYPES: Readonly<Record<string, string>> = {
  C: 'Corporation',
  I: 'Individual or sole proprietor',
  P: 'Partnership',
  E: 'Estate or trust',
  '1': 'Employee',
  '2': 'Federal agency',
  '3': 'State department',
  '4': 'Local government',
  '5': 'Other government',
};

/** The vendor number under which an organization keeps its own name, officers and bank accounts. */
export const OWN_VENDOR_NUMBER = 'AAAAAAAAAA';

const STATES = new Set(
  `AL AK AZ AR CA CO CT DE DC FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV NH NJ NM NY NC ND OH OK OR
   PA RI SC SD TN TX UT VT VA WA WV WI WY AS FM GU MH MP PW PR VI AA AE AP`.split(/\s+/),
);
const STATES_WITH_ZERO_ZIPS = new Set('CT MA ME NH NJ RI VT PR VI AE'.split(' '));
const DOMESTIC =
  /^(US|USA|UNITEDSTATES(OFAMERICA)?|GUAM|PUERTORICO|AMERICANSAMOA|(US)?VIRGINISLANDS|NORTHERNMARIANAISLANDS)$/;

/** The types whose payments may be reportable. */
export const isTaxpayer = ({ type = '' }: TableRecord) => ['C', 'I', 'P', 'E'].includes(type);

/** From `Doe, John` or `John Doe Jr.`, in the owner's name where one is given. */
export function nameControl({ type, tax_name, name = '' }: TableRecord): string | undefined {
  if (type !== 'I') return undefined;
  const [first = '', ...rest] = plainLetters(tax_name ?? name)
    .toUpperCase()
    .replace(/[^A-Z0-9&, -]/g, '')
    .replace(/(,? +(JR|SR|II|III|IV|MD|DDS|PHD|ESQ|CPA))+$/, '')
    .split(',');
  const lastName = rest.length > 0 ? first.replaceAll(' ', '') : first.trim().split(' ').at(-1);
  return lastName?.slice(0, 4);
}

export function mailingLine({ address1 = '', address2, address3 = '' }: TableRecord): string | undefined {
  if (!address2) return undefined;
  const lines = [address1, address2, address3];
  return String(lines.findIndex((line) => /^(\d|P\.? ?O\.? ?BOX|BOX )/i.test(line)) + 1 || 1);
}

export function stateWithholding(record: TableRecord): string {
  return isTaxpayer(record) && record.resident === 'no' ? 'yes' : 'no';
}

function writtenZip(zip: string, state: string): string {
  const digits = zip.replace(/[ -]/g, '');
  if (!/^\d+$/.test(digits)) return zip;
  // A spreadsheet drops the leading zeros of New England's codes. Anywhere else, a short code is a slip.
  const whole = STATES_WITH_ZERO_ZIPS.has(state) ? digits.padStart(digits.length > 6 ? 9 : 5, '0') : digits;
  if (whole.length === 5) return whole;
  return whole.length === 9 ? `${whole.slice(0, 5)}-${whole.slice(5)}` : zip;
}

export function tidyVendor(record: TableRecord): TableRecord {
  const tidied = { ...unpurgedIfActive(record) };
  if (record.country) return tidied;
  if (record.state) tidied.state = record.state.toUpperCase();
  if (record.zip) tidied.zip = writtenZip(record.zip, tidied.state ?? '');
  const phone = /^1?(\d{10})$/.exec(record.phone?.replace(/[ ().+-]/g, '') ?? '')?.[1];
  if (phone) tidied.phone = phone;
  return tidied;
}

type Report = (code: 'V01' | 'V02', field: string, message: string) => void;

/** What a reserved suffix holds. */
function ownRecordKind(suffix: number) {
  if (suffix === 0) return 'organization';
  if (suffix === 10 || suffix === 20) return 'officer';
  return suffix >= 70 && suffix <= 79 ? 'bank account' : 'other';
}

type OwnKind = ReturnType<typeof ownRecordKind> | undefined;

function ownRecordRules(record: TableRecord, own: OwnKind, report: Report): void {
  const { code, name = '' } = record;
  if (record.type !== '3')
    report(
      'V02',
      'type',
      `${code} is one of the organization’s own records, so its type is 3, not ${record.type}.`,
    );
  if (own === 'organization' && !record.phone)
    report('V01', 'phone', `${code} needs a phone number for payees to call.`);
  if (own === 'bank account' && !/^AGENCY CHECKING ACCT NBR: ?\d{3}$/i.test(name))
    report(
      'V02',
      'name',
      `${code} stands for a bank account, so its name reads AGENCY CHECKING ACCT NBR: and three digits.`,
    );
}

function taxRules(record: TableRecord, own: OwnKind, report: Report): void {
  const { type = '', tin } = record;
  const kind = `A vendor of type ${type} (${VENDOR_TYPES[type]})`;
  if (own === 'organization') {
    if (!tin) report('V01', 'tin', `${record.code} needs the organization’s own FEIN.`);
  } else if (isTaxpayer(record)) {
    if (!tin) report('V01', 'tin', `${kind} needs its ${type === 'I' ? 'SSN' : 'FEIN'}.`);
  } else if (tin && type !== '1') report('V02', 'tin', `${kind} takes no tax ID.`);
  if (record.name_control && type !== 'I') report('V02', 'name_control', `${kind} takes no name control.`);
  if (record.state_withholding === 'yes' && record.resident === 'yes')
    report('V02', 'state_withholding', 'State withholding is for nonresidents only.');
}

function addressRules(record: TableRecord, own: OwnKind, report: Report): void {
  const { country, state, zip, phone, mailing_line } = record;
  const needs = (field: string, what: string) => record[field] ?? report('V01', field, `${what} is blank.`);
  if (own === 'officer') {
    needs('address1', 'The officer’s title, which goes on the first address line,');
    needs('city', 'The city');
  } else if (own !== 'bank account' && record.type !== '1') {
    needs('address1', 'The address');
    if (!country) {
      needs('city', 'The city');
      needs('state', 'The state');
      needs('zip', 'The ZIP code');
    }
  }
  if (record.address3 && !record.address2)
    report('V01', 'address2', 'The address has a line 3 but no line 2.');
  if (mailing_line && !record[`address${mailing_line}`])
    report('V02', 'mailing_line', `Address line ${mailing_line} is blank.`);
  if (country) {
    if (DOMESTIC.test(country.toUpperCase().replace(/[^A-Z]/g, '')))
      report('V02', 'country', `"${country}" is not foreign: leave the country blank, and give the state.`);
    return;
  }
  if (state && !STATES.has(state))
    report(
      'V02',
      'state',
      `"${state}" is not the two letters of a state or territory. An address abroad needs its country.`,
    );
  if (zip && !/^(?!00000)\d{5}(-(?!0000)\d{4})?$/.test(zip))
    report(
      'V02',
      'zip',
      `ZIP code "${zip}" is not five digits, or five and four, with neither part all zeros.`,
    );
  if (phone && !/^\d{10}$/.test(phone) && own !== 'other')
    report('V02', 'phone', `Phone "${phone}" is not ten digits, area code first.`);
}

export function vendorRules(record: TableRecord, { book }: RuleContext): Finding[] {
  const findings: Finding[] = [];
  const report: Report = (code, field, message) => void findings.push(finding(code, message, { field }));
  const { main, suffix } = codeParts(book, 'vendor', record.code ?? '');
  const own = main === OWN_VENDOR_NUMBER ? ownRecordKind(Number(suffix)) : undefined;
  if (own) ownRecordRules(record, own, report);
  taxRules(record, own, report);
  addressRules(record, own, report);
  if (!record.bank_routing !== !record.bank_account)
    report(
      'V01',
      record.bank_routing ? 'bank_account' : 'bank_routing',
      'Bank details need both the routing and the account number.',
    );
  return findings;
}
