import { refusal } from '../refusal';

/** Reads `NAME=VALUE` arguments. */
export function namedValues(words: readonly string[]): Record<string, string> {
  const named = new Map<string, string>();
  for (const word of words) {
    const at = word.indexOf('=');
    if (at < 1) throw refusal('Q02', `"${word}" is not NAME=VALUE.`);
    const name = word.slice(0, at).trim().toLowerCase();
    if (named.has(name))
      throw refusal('Q02', `${name} is given twice.`, {
        remedy: 'List its values with commas between them.',
      });
    named.set(name, word.slice(at + 1));
  }
  return Object.fromEntries(named);
}
