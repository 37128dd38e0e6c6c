// What Excel must fetch from us before the pane shows. Microsoft's office.js is not counted.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

const TARGET_KILOBYTES = 400;

export default async (record) => {
  const read = (path) => readFileSync(join(process.cwd(), 'dist/web', path));
  // The page names its script, and preloads every chunk that the script imports at once.
  const named = read('excel/index.html')
    .toString()
    .match(/(?<=")\/excel\/[^"]+/g);
  const files = ['excel/index.html', 'excel/functions.json', ...named];
  const kilobytes = files.reduce((bytes, file) => bytes + gzipSync(read(file)).length, 0) / 1000;
  record({
    work: 'The Excel add-in’s first load, gzipped',
    measured: `${Math.round(kilobytes)} kB in ${files.length} files`,
    target: `under ${TARGET_KILOBYTES} kB`,
    met: kilobytes < TARGET_KILOBYTES,
  });
};
