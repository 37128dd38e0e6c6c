import { plainLetters } from '../../../src/tags/plain-letters';

// The fonts that every PDF reader has cover only the Western European letters.
const PRINTABLE = /^[\x20-\x7e\xa0-\xff€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]*$/;

/** Any other letter loses its accent, or becomes a question mark. */
export function printable(text: string): string {
  if (PRINTABLE.test(text)) return text;
  const letters = [...text.normalize('NFC').replace(/\s|\p{Cc}/gu, ' ')].map(
    (letter) => [letter, plainLetters(letter)].find((form) => PRINTABLE.test(form)) ?? '?',
  );
  return letters.join('');
}

export const losesLetters = (text: string) => !PRINTABLE.test(text.normalize('NFC').replace(/\s/g, ' '));

/** Breaks between words, and within a word only when it is wider than a whole line. */
export function wrapped(text: string, width: number, widthOf: (text: string) => number): string[] {
  if (widthOf(text) <= width) return [text];
  const lines: string[] = [];
  let line = '';
  for (const word of text.split(' ')) {
    if (line !== '' && widthOf(`${line} ${word}`) > width) {
      lines.push(line);
      line = '';
    }
    for (const letter of line === '' ? word : ` ${word}`) {
      if (line !== '' && widthOf(line + letter) > width) {
        lines.push(line);
        line = '';
      }
      line += letter;
    }
  }
  return [...lines, line];
}
