import { randomBytes, randomInt, scrypt, timingSafeEqual } from 'node:crypto';
import type { Site } from '../site';

const FULL_COST = 2 ** 15;
const costs = new WeakMap<Site, number>();
const costAt = (site: Site) => costs.get(site) ?? FULL_COST;

/** For tests, whose passwords guard nothing. No flag or variable reaches it, so a real site cannot be weakened. */
export function useCheapPasswords(site: Site): void {
  costs.set(site, 2 ** 4);
}

function derive(password: string, salt: Buffer, cost: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(
      password.normalize('NFKC'),
      salt,
      32,
      { N: cost, r: 8, p: 3, maxmem: 256 * 8 * Math.max(cost, FULL_COST) },
      (error, key) => (error ? reject(error) : resolve(key)),
    );
  });
}

/** A user keeps one salt, so that a new password is checked against all former ones for the price of one hash. */
export async function hashPassword(site: Site, password: string, former = ''): Promise<string> {
  const salt = former ? Buffer.from(former.split('$')[2] ?? '', 'base64') : randomBytes(16);
  return [
    'scrypt',
    costAt(site),
    salt.toString('base64'),
    (await derive(password, salt, costAt(site))).toString('base64'),
  ].join('$');
}

/** Takes as long for a user with no password, or no such user, as for a wrong one. */
export async function passwordMatches(
  site: Site,
  password: string,
  stored: string | undefined,
): Promise<boolean> {
  const [, cost = String(costAt(site)), salt = '', key = ''] = (stored ?? '').split('$');
  const [derived, expected] = [
    await derive(password, Buffer.from(salt, 'base64'), Number(cost)),
    Buffer.from(key, 'base64'),
  ];
  return expected.length === derived.length && timingSafeEqual(derived, expected);
}

/** No letter that is easily misread as another, since a first password is often read out. */
const LETTERS = 'abcdefghjkmnpqrstuvwxyz23456789';

/** `k7mq-x2ra-9dwe-p4hn`: 79 bits. */
export function randomPassword(): string {
  const group = () => Array.from({ length: 4 }, () => LETTERS[randomInt(LETTERS.length)]).join('');
  return Array.from({ length: 4 }, group).join('-');
}
