// Every finding code. E codes keep the numbers that CALSTARS gave them; the rest are Fundsheet's.
import { PAYING_CODES } from './paying';
import { COLLECTING_CODES } from './collecting';
import { BANKING_CODES } from './banking';
import { ALLOCATING_CODES } from './allocating';
import { CLOSING_CODES } from './closing';
import { DATA_CODES } from './data';
import type { CodeEntry } from './entry';
import { FIELD_CODES } from './fields';
import { FILE_CODES } from './files';
import { POSTING_CODES } from './posting';
import { REQUEST_CODES } from './requests';
import { SECURITY_CODES } from './security';
import { TABLE_CODES } from './tables';

const codes = {
  ...DATA_CODES,
  ...FIELD_CODES,
  ...POSTING_CODES,
  ...FILE_CODES,
  ...TABLE_CODES,
  ...SECURITY_CODES,
  ...REQUEST_CODES,
  ...PAYING_CODES,
  ...COLLECTING_CODES,
  ...BANKING_CODES,
  ...ALLOCATING_CODES,
  ...CLOSING_CODES,
};

export type FindingCode = keyof typeof codes;

export const FINDING_CODES: Readonly<Record<FindingCode, CodeEntry>> = codes;

export function explainCode(code: string): CodeEntry | undefined {
  return Object.hasOwn(codes, code) ? FINDING_CODES[code as FindingCode] : undefined;
}
