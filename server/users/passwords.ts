import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

const COST = 2 ** 15;

function derive(password: string, salt: Buffer, cost: number): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(
      password.normalize('NFKC'),
      salt,
      32,
      { N: cost, r: 8, p: 3, maxmem: 256 * 8 * cost },
      (error, key) => (error ? reject(error) : resolve(key)),
    );
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  return [
    'scrypt',
    COST,
    salt.toString('base64'),
    (await derive(password, salt, COST)).toString('base64'),
  ].join('$');
}

/** Takes as long for a user with no password, or no such user, as for a wrong one. */
export async function passwordMatches(password: string, stored: string | undefined): Promise<boolean> {
  const [, cost = String(COST), salt = '', key = ''] = (stored ?? '').split('$');
  const [derived, expected] = [
    await derive(password, Buffer.from(salt, 'base64'), Number(cost)),
    Buffer.from(key, 'base64'),
  ];
  return expected.length === derived.length && timingSafeEqual(derived, expected);
}

export function randomPassword(): string {
  return randomBytes(15).toString('base64url');
}
