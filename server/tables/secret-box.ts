// Encrypts tax IDs and bank accounts at rest, with AES-256-GCM. A sealed value names its key: `sealed.KEY-ID.BASE64`.
import { createCipheriv, createDecipheriv, hash, randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { refusal } from '../refusal';

const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** All that is shown of a secret: `*****6789`. */
export function maskOf(secret: string): string {
  return `*****${secret.length > 5 ? secret.slice(-4) : ''}`;
}

export const isKeyText = (text: string) => /^[0-9a-f]{64}$/i.test(text);
export const randomKeyText = () => randomBytes(32).toString('hex');

export const wrongKey = (what: string) =>
  refusal('Q03', `The encryption key in use is not the one that ${what} sealed with.`, {
    remedy: 'Put back the key file or FUNDSHEET_KEY that belongs to these books, and start the server again.',
  });

export class SecretKey {
  private readonly bytes: Buffer;
  /** Tells keys apart, and says nothing of the key itself. */
  readonly id: string;
  /** Every value that this key sealed starts with it. */
  readonly mark: string;

  constructor(readonly text: string) {
    this.bytes = Buffer.from(text, 'hex');
    this.id = hash('sha256', this.bytes).slice(0, 12);
    this.mark = `sealed.${this.id}.`;
  }

  seal(secret: string): string {
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv('aes-256-gcm', this.bytes, nonce);
    const body = Buffer.concat([cipher.update(secret, 'utf8'), cipher.final()]);
    return this.mark + Buffer.concat([nonce, cipher.getAuthTag(), body]).toString('base64');
  }

  open(sealed: string): string {
    const bytes = Buffer.from(sealed.slice(this.mark.length), 'base64');
    try {
      const decipher = createDecipheriv('aes-256-gcm', this.bytes, bytes.subarray(0, NONCE_BYTES));
      decipher.setAuthTag(bytes.subarray(NONCE_BYTES, NONCE_BYTES + TAG_BYTES));
      const body = decipher.update(bytes.subarray(NONCE_BYTES + TAG_BYTES));
      return Buffer.concat([body, decipher.final()]).toString('utf8');
    } catch {
      throw refusal('Q03', 'A stored tax ID or bank account is damaged.', {
        remedy: 'Restore the books from a backup, or clear the value and key it again.',
      });
    }
  }
}

export class SecretBox {
  private loaded: readonly SecretKey[] = [];

  /** The key comes from `FUNDSHEET_KEY`, or else from a file that is made when it is first needed. */
  constructor(private readonly file: string | undefined) {}

  /** Undefined when the key comes from the environment. */
  get keyFile(): string | undefined {
    return process.env.FUNDSHEET_KEY ? undefined : this.file;
  }

  /** The first one seals. A key file holds a second only while a change of key is under way. */
  keys(): readonly SecretKey[] {
    if (this.loaded.length > 0) return this.loaded;
    const { keyFile } = this;
    const text = keyFile && existsSync(keyFile) ? readFileSync(keyFile, 'utf8') : process.env.FUNDSHEET_KEY;
    return (this.loaded = (text ?? '')
      .split(/\s+/)
      .filter(isKeyText)
      .map((hex) => new SecretKey(hex)));
  }

  sealingKey({ create }: { readonly create: boolean }): SecretKey {
    if (create && this.loaded.length === 0 && this.keyFile && !existsSync(this.keyFile))
      writeFileSync(this.keyFile, randomKeyText(), { mode: 0o600, flag: 'wx', flush: true });
    const [key] = this.keys();
    if (key) return key;
    throw refusal('Q03', 'Tax IDs and bank accounts need the site’s encryption key, and it is missing.', {
      remedy: 'Put back the key file, or set FUNDSHEET_KEY to the key’s 64 hexadecimal digits.',
    });
  }

  private keyOf(sealed: string): SecretKey | undefined {
    return this.keys().find(({ mark }) => sealed.startsWith(mark));
  }

  seal(secret: string): string {
    return this.sealingKey({ create: true }).seal(secret);
  }

  open(sealed: string): string {
    const key = this.keyOf(sealed);
    if (key) return key.open(sealed);
    this.sealingKey({ create: false });
    throw wrongKey('a stored tax ID or bank account was');
  }

  /** False for a value under a lost key, so that it can be keyed again. */
  holds(sealed: string, secret: string): boolean {
    return this.keyOf(sealed)?.open(sealed) === secret;
  }
}
