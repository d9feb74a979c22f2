import { expect, test } from 'vitest';
import { matchesProject, searchKey, searchWords } from './search';
import { searchPattern } from './search-pattern';

const finds = (query, text) => {
  const words = searchWords(query);
  return [
    matchesProject(words, 'W-12', searchKey(text)),
    words.every((word) => new RegExp(searchPattern(word)).test(text)),
  ];
};

test.each([
  ['l’école', "L'école"],
  ["l'ecole", 'L’École'],
  ['childrens', 'Children´s park'],
  ['"zielona"', '„Zielona” łąka'],
  ['saint–denis', 'Saint-Denis'],
  ['LAKA. ', 'Łąka'.normalize('NFD')],
  ['hauptstrasse', 'Haupt\u00adstraße 5'],
  ['straße', 'STRASSE'],
  ['οδος', 'ΟΔΌΣ'],
  ['київ', 'КИЇВ'],
  ['서울', '서울시'],
  ['(a+b)', '1 (a+b)'],
])('%s finds %s, in folded and in plain text', (query, text) => {
  expect(finds(query, text)).toEqual([true, true]);
  expect(finds(`${query} x`, text)).toEqual([false, false]);
});

test('signs are no wildcards', () => {
  for (const query of ['p.rk', '[p]ark', 'par*', '\\w', '%']) {
    expect(finds(query, 'park')).toEqual([false, false]);
  }
});

test('a project is found by its whole number, as a poster writes it', () => {
  const found = (query, id) => matchesProject(searchWords(query), id, 'park');
  for (const query of ['12', '#12', 'nr 12', 'No. 12', '№12', 'n° 12', 'park 12']) {
    expect([found(query, '12'), found(query, '112')], query).toEqual([true, false]);
  }
  expect(found('w12', 'W-12')).toBe(true);
});
