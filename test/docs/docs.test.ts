import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { REFERENCE_PAGES } from './reference-pages';

test.each(Object.keys(REFERENCE_PAGES))(
  'docs/reference/%s.md is current (`npm run docs` makes it again)',
  (name) => {
    const path = `docs/reference/${name}.md`;
    if (process.env.npm_lifecycle_event === 'docs') writeFileSync(path, REFERENCE_PAGES[name]());
    expect(readFileSync(path, 'utf8')).toBe(REFERENCE_PAGES[name]());
  },
);

const PAGES = readdirSync('docs', { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => join('docs', name));
const linksOf = (page) =>
  [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map((match) =>
    join(dirname(page), match[1]),
  );

test('every link leads to a file, and the README leads to every page', () => {
  expect(['README.md', ...PAGES].flatMap(linksOf).filter((target) => !existsSync(target))).toEqual([]);
  expect(PAGES.filter((page) => !linksOf('README.md').includes(page))).toEqual([]);
});
