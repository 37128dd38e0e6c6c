export const HASH_LENGTH = 8;

/** Tells texts apart where there is no room to keep them. It is no defence against forgery. */
export function shortHash(text: string): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ text.charCodeAt(at), 0x85ebca6b) ^ (high >>> 13);
  }
  return ((high >>> 23) * 2 ** 32 + (low >>> 0)).toString(36).padStart(HASH_LENGTH, '0');
}
