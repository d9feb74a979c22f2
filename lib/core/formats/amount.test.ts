import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decimalMarksIn, parseAmount } from './amount';

const outcome = (text, options?) => {
  const parsed = parseAmount(text, options);
  return parsed.ok ? parsed.value : parsed.reason;
};

test.each(
  Object.entries({
    '1070000': [
      '1 070 000,00',
      "1'070'000",
      '1’070’000.–',
      '€1,070,000.00',
      '1.070.000',
      '1\u00a0070\u202f000 zł',
      'CHF 1 070 000',
      '10,70,000',
      '1.07e+06',
      ' +001070000.0 ',
      '1.070.000,- €',
    ],
    '0.125': ['0.125', '0,125', ',125'],
    '1234.567': ['1234.567', '1 234,567', '1,234.567'],
    '0': ['0', '0,00'],
    empty: ['', ' \u00a0'],
    ambiguous: ['1,234', '12.500', '€ 999.000'],
    negative: ['-5', '−1 000', '(250.00)', '-€5', '€-5', '5-'],
    'not-a-number': [
      '5 mln',
      '20k',
      '3 TEUR',
      '1.07E+06',
      '1,2,3',
      '12 34',
      '1.000.00',
      '€',
      '5-6',
    ],
    'too-many-digits': ['9'.repeat(41), '1e999999999', '1'.repeat(100_000)],
  }),
)('spellings that give %s', (expected, spellings) => {
  expect(spellings.map((text) => outcome(text))).toEqual(spellings.map(() => expected));
});

test('a known decimal mark settles only what is ambiguous', () => {
  expect(outcome('12.500', { decimalMark: ',' })).toBe('12500');
  expect(outcome('12.500', { decimalMark: '.' })).toBe('12.5');
  expect(outcome('12.50', { decimalMark: ',' })).toBe('12.5');
  expect(decimalMarksIn(['12.500', '7', '1 000', '1.000.000', '2,5'])).toEqual([',']);
});

test('an amount formatted for any country reads back, and other text never throws', () => {
  const locale = fc.constantFrom('en-US', 'de-DE', 'de-CH', 'pl-PL', 'fr-FR', 'nl-NL', 'en-IN');
  fc.assert(
    fc.property(fc.bigInt(0n, 10n ** 30n), locale, (whole, locale) => {
      const text = `${whole}.25`;
      const written = new Intl.NumberFormat(locale, { style: 'currency', currency: 'EUR' });
      expect(outcome(written.format(text))).toBe(text);
    }),
    { seed: 1, numRuns: 300 },
  );
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."0019 ,.'-€e") }), (text) => {
      const parsed = parseAmount(text);
      if (parsed.ok) expect(parsed.value).toMatch(/^(0|[1-9]\d*)(\.\d*[1-9])?$/);
    }),
    { seed: 2, numRuns: 3000 },
  );
});
