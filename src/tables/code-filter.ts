// A selection of codes: `1110`, `1110,1130`, `1311:1319`, `13??`, `1*`, or `1*,-1130`.

export interface CodeFilter {
  /** The codes that the filter names one by one. Each should be in its table. */
  readonly named: readonly string[];
  /** Its ranges and patterns, each with a test. */
  readonly spreads: readonly { readonly text: string; readonly matches: (code: string) => boolean }[];
  /** Set when the filter is just a list of codes. */
  readonly only: readonly string[] | undefined;
  readonly matches: (code: string) => boolean;
}

type Test = (code: string) => boolean;

/** A code also selects its suffixes: fund `0001` takes in `0001-01`. */
function isOrExtends(code: string, wanted: string): boolean {
  return code.startsWith(wanted) && (code.length === wanted.length || code[wanted.length] === '-');
}

function patternTest(pattern: string): Test {
  const source = pattern
    .replace(/[.+^${}()|[\]\\]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  const expression = new RegExp(`^${source}(-.*)?$`, 'i');
  return (code) => code !== '' && expression.test(code);
}

/** Gives undefined for a malformed filter. `write` restores a typed code's zeros. */
export function readCodeFilter(
  text: string,
  write: (code: string) => string = (code) => code,
): CodeFilter | undefined {
  const terms = text
    .split(/[,;]/)
    .map((term) => term.trim())
    .filter((term) => term !== '');
  if (terms.length === 0) return undefined;
  const included: Test[] = [];
  const excluded: Test[] = [];
  const named: string[] = [];
  const spreads: { text: string; matches: Test }[] = [];

  for (const term of terms) {
    const body = term.replace(/^-\s*/, '');
    const ends = body.split(':').map((end) => end.trim());
    const wild = /[*?]/.test(body);
    if (ends.includes('') || ends.length > 2 || (wild && ends.length === 2)) return undefined;
    if ((body.match(/\*+/g)?.length ?? 0) > 3) return undefined;
    const [low = '', high = low] = ends.map(write);
    if (low > high) return undefined;
    let test: Test = (code) => isOrExtends(code, low);
    if (wild) test = patternTest(body);
    else if (ends.length === 2) test = (code) => code >= low && (code <= high || isOrExtends(code, high));
    if (wild || ends.length === 2) spreads.push({ text: body, matches: test });
    else named.push(low);
    (body === term ? included : excluded).push(test);
  }
  return {
    named,
    spreads,
    only: spreads.length === 0 && excluded.length === 0 ? [...new Set(named)] : undefined,
    matches: (code) =>
      (included.length === 0 || included.some((test) => test(code))) && !excluded.some((test) => test(code)),
  };
}
