import { FINDING_CODES } from '../edits/codes/catalog';
import type { CodeEntry } from '../edits/codes/entry';

/** The finding codes that have every word in their code, cause or remedy. Codes that start with it come first. */
export function findFindingCodes(typed: string): (CodeEntry & { readonly code: string })[] {
  const wanted = typed.trim().toUpperCase();
  const words = wanted.split(/\s+/);
  const rank = (code: string) => (code.startsWith(wanted) ? 0 : 1);
  return Object.entries(FINDING_CODES)
    .map(([code, entry]) => ({ code, ...entry }))
    .filter(({ code, cause, remedy }) =>
      words.every((word) => `${code} ${cause} ${remedy}`.toUpperCase().includes(word)),
    )
    .sort((a, b) => rank(a.code) - rank(b.code) || (a.code < b.code ? -1 : 1));
}
