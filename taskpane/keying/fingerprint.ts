import type { Field } from '../../src/tags/fields';
import type { KeyedFields } from '../../src/tags/keyed-line';

const known = new WeakMap<KeyedFields, string>();

function mixed(hash: number): string {
  const once = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return ((twice ^ (twice >>> 16)) >>> 0).toString(16).padStart(8, '0');
}

/** 64 bits that stand for a line's content, in any order of columns. Row IDs hold them, so the method never changes. */
export function fingerprintOf(fields: KeyedFields): string {
  const remembered = known.get(fields);
  if (remembered) return remembered;
  let text = '';
  for (const field of Object.keys(fields).sort()) text += `${field}\u001f${fields[field as Field]}\u001e`;
  let [first, second] = [0x811c9dc5, 0x9e3779b9];
  for (let place = 0; place < text.length; place += 1) {
    const code = text.charCodeAt(place);
    first = Math.imul(first ^ code, 0x01000193);
    second = Math.imul(((second << 5) | (second >>> 27)) ^ code, 0x5bd1e995);
  }
  const fingerprint = mixed(first) + mixed(second);
  known.set(fields, fingerprint);
  return fingerprint;
}
