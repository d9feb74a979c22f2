import { expect, test } from 'vitest';
import { negotiateLocale } from '@/lib/platform/i18n/negotiate';
import { formatsFor } from './locale-formats';

test.each([
  ['en', '1070000.00', 'EUR', '€1,070,000'],
  ['en', '90071992547409931.1', 'GBP', '£90,071,992,547,409,931.10'],
  ['en', '0.125', 'EUR', '€0.125'],
  ['pl', '995079', 'PLN', '995 079 zł'],
  ['de', '1234.5', 'EUR', '1.234,50 €'],
  ['en', '1200', 'points', '1,200 points'],
  ['en', '1200', '', '1,200'],
])('%s writes %s %s as %s', (locale, amount, currency, expected) => {
  expect(formatsFor(locale).money(amount, currency).replace(/\s/g, ' ')).toBe(expected);
});

test("dates are in the city's time zone", () => {
  const lateEvening = '2026-06-30T22:30:00Z';
  expect(formatsFor('en', 'Europe/Warsaw').dateTime(lateEvening)).toMatch(/^1 July 2026.* 0?0:30$/);
  expect(formatsFor('pl', 'Europe/London').date(lateEvening)).toBe('30 czerwca 2026');
});

test.each([
  [{ cookie: 'de', acceptLanguage: 'pl' }, 'de'],
  [{ cookie: 'xx', acceptLanguage: 'uk, de-CH;q=0.4, PL;q=0.8' }, 'pl'],
  [{ acceptLanguage: 'de-AT' }, 'de'],
  [{ acceptLanguage: 'de;q=0, *' }, 'nl'],
  [{ acceptLanguage: null, cityDefault: 'xx' }, 'en'],
])('%j is served %s', (preferences, expected) => {
  expect(negotiateLocale(['en', 'de', 'nl', 'pl'], { cityDefault: 'nl', ...preferences })).toBe(
    expected,
  );
});
