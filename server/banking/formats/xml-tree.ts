// Reads XML in one pass into elements that know their lines. Namespace prefixes are dropped.
import { SaxesParser } from 'saxes';
import type { Finding } from '../../../src/edits/finding';
import { atLine, Malformed } from './statement';

export interface XmlElement {
  readonly name: string;
  readonly line: number;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: XmlElement[];
  text: string;
}

/** Every element at the end of a path such as `Acct/Id/IBAN`. */
export function every(from: XmlElement | undefined, path: string): XmlElement[] {
  const found: XmlElement[] = [];
  const steps = path.split('/');
  const walk = ({ children }: XmlElement, depth: number): void => {
    for (const child of children) {
      if (child.name !== steps[depth]) continue;
      if (depth + 1 === steps.length) found.push(child);
      else walk(child, depth + 1);
    }
  };
  if (from) walk(from, 0);
  return found;
}

/** An element that holds the document's own, or the first fault. */
export function readXml(text: string): XmlElement | Finding[] {
  const parser = new SaxesParser();
  const root: XmlElement = { name: '', line: 1, attributes: {}, children: [], text: '' };
  const open = [root];
  const addText = (part: string) => {
    const element = open.at(-1) ?? root;
    if (element.children.length === 0) element.text += part;
  };
  parser.on('opentag', ({ name, attributes }) => {
    const own = name.slice(name.indexOf(':') + 1);
    const element = { name: own, line: parser.line, attributes, children: [], text: '' };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('doctype', () => {
    throw new Malformed('a statement has no document type declaration.');
  });
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '').replace(/\d{7,}/g, '…');
    throw new Malformed(
      cause.startsWith('unclosed tag')
        ? 'the file ends before its elements are closed.'
        : `the XML is not well formed: ${cause.slice(0, 160)}`,
    );
  });
  try {
    parser.write(text.trimEnd()).close();
    return root;
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    return [atLine('K01', parser.line, error.message)];
  }
}
