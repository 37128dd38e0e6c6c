// Secrets for tests to put in, and the search for them.
import { hash } from 'node:crypto';

export const TAX_ID = '731942865';
export const ROUTING = '011000015';
export const ACCOUNT = '40917735268841';

export const VENDOR = {
  code: '0000000077-00',
  name: 'Harbor Instruments',
  type: 'C',
  address1: '9 Quay St',
  city: 'Eureka',
  state: 'CA',
  zip: '95501',
  tin: TAX_ID,
  bank_routing: ROUTING,
  bank_account: ACCOUNT,
};

export const VENDOR_SECRETS = [TAX_ID, `${TAX_ID.slice(0, 2)}-${TAX_ID.slice(2)}`, ACCOUNT];

/** Those of the secrets that the content holds, as they are or in a plain encoding. */
export function leaked(content, secrets) {
  const bytes = Buffer.from(content);
  const formsOf = (secret) => [
    secret,
    Buffer.from(secret, 'utf16le'),
    Buffer.from(secret).toString('hex'),
    Buffer.from(secret).toString('base64url'),
  ];
  return secrets.filter((secret) => formsOf(secret).some((form) => bytes.includes(form)));
}

/** A plain hash hides nothing that can be guessed. */
export const plainHashes = (secrets) =>
  secrets.flatMap((secret) => [hash('sha256', secret), hash('sha256', JSON.stringify(secret))]);
