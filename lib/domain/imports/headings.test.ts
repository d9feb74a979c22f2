import { expect, test } from 'vitest';
import { keyFinder } from '@/lib/core/formats/sheet/header';
import { catalogueFor, locales } from '@/lib/platform/i18n/catalogue';
import { headingsOf } from './headings';

test.each(locales)('each heading in %s finds its own column, in capitals too', (locale) => {
  const misread = [];
  for (const [table, columns] of Object.entries(catalogueFor(locale).headings)) {
    const keysOf = keyFinder({ ...headingsOf(table), required: [] });
    for (const [column, list] of Object.entries(columns)) {
      for (const heading of `${list},${list.toUpperCase()}`.split(',')) {
        const [found] = keysOf([heading.trim()]);
        if (found !== column) misread.push(`${table}: ${heading.trim()} is ${found}`);
      }
    }
  }
  expect(misread).toEqual([]);
});
