// Encrypts tax IDs and bank accounts at rest, with AES-256-GCM.
import { createCipheriv, createDecipheriv, randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { refusal } from '../refusal';

const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** All that is shown of a secret: `*****6789`. */
export function maskOf(secret: string): string {
  return `*****${secret.length > 5 ? secret.slice(-4) : ''}`;
}

export class SecretBox {
  private loaded: Buffer | undefined;

  /** The key comes from `FUNDSHEET_KEY`, or else from a file that is made when it is first needed. */
  constructor(private readonly keyFile: string | undefined) {}

  private key(create: boolean): Buffer {
    if (this.loaded) return this.loaded;
    const { keyFile } = this;
    let hex = process.env.FUNDSHEET_KEY;
    if (!hex && keyFile) {
      if (create && !existsSync(keyFile))
        writeFileSync(keyFile, randomBytes(32).toString('hex'), { mode: 0o600, flag: 'wx', flush: true });
      if (existsSync(keyFile)) hex = readFileSync(keyFile, 'utf8').trim();
    }
    if (!/^[0-9a-f]{64}$/i.test(hex ?? '')) {
      throw refusal('Q03', 'Tax IDs and bank accounts need the site’s encryption key, and it is missing.', {
        remedy: 'Set FUNDSHEET_KEY to the key’s 64 hexadecimal digits.',
      });
    }
    return (this.loaded = Buffer.from(hex ?? '', 'hex'));
  }

  seal(secret: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.key(true), nonce);
    const body = Buffer.concat([cipher.update(secret, 'utf8'), cipher.final()]);
    return Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64');
  }

  open(sealed: string): string {
    const bytes = Buffer.from(sealed, 'base64');
    const decipher = createDecipheriv('aes-256-gcm', this.key(false), bytes.subarray(0, NONCE_BYTES));
    decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
    const body = decipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES));
    try {
      return Buffer.concat([body, decipher.final()]).toString('utf8');
    } catch {
      throw refusal('Q03', 'The site’s encryption key is not the one that a stored secret was sealed with.', {
        remedy: 'Put back the key file or FUNDSHEET_KEY that belongs to these books.',
      });
    }
  }
}
