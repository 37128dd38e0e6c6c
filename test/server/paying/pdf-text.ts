import { inflateSync } from 'node:zlib';

/** Each page's pieces of text in the order drawn, joined by bars. */
export const pagesOf = (pdf) =>
  [...pdf.toString('latin1').matchAll(/stream\n(.*?)\nendstream/gs)]
    .map(([, stream]) => inflateSync(Buffer.from(stream, 'latin1')).toString('latin1'))
    .map((page) =>
      [...page.matchAll(/\[(.*?)\] TJ/g)]
        .map(([, shown]) =>
          Buffer.from([...shown.matchAll(/<(\w*)>/g)].map(([, hex]) => hex).join(''), 'hex').toString(
            'latin1',
          ),
        )
        .join('|'),
    );
