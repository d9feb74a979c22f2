import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const DOCS = readdirSync('docs').filter((name) => name.endsWith('.md'));
const PAGES = ['README.md', ...DOCS.map((name) => join('docs', name))];

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^ *```[^]*?^ *```/gm, '');
const foundIn = (page, pattern) => [...proseOf(page).matchAll(pattern)].map(([, found]) => found);
const linksIn = (page) => foundIn(page, /\]\((?!\w+:)([^)]+)\)/g);

/** As GitHub makes them from the headings. */
const anchorsIn = (page) =>
  foundIn(page, /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function resolves(page, link) {
  const [file, anchor] = link.split('#');
  const target = file ? join(dirname(page), file) : page;
  return existsSync(target) && (!anchor || anchorsIn(target).includes(anchor));
}

test('every relative link and anchor in the manual resolves', () => {
  const broken = PAGES.flatMap((page) =>
    linksIn(page)
      .filter((link) => !resolves(page, link))
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README leads to every page', () => {
  expect(linksIn('README.md')).toEqual(expect.arrayContaining(PAGES.slice(1)));
});

test('every source file and folder that the manual names exists', () => {
  const named = PAGES.flatMap((page) =>
    foundIn(page, /`((?:app|components|e2e|lib|prisma|scripts|test)\/[\w./-]*)`/g),
  );
  expect(named).toContain('lib/core');
  expect(named.filter((path) => !existsSync(path))).toEqual([]);
});
