import { expect, test } from 'vitest';
import { inCodePage } from '@/test/support/saved-as';
import { toUtf8 } from './text';
import { Warnings } from './warnings';

test.each([
  ['windows-1252', 'Café près de l’école;€ 5'],
  ['windows-1252', 'Grünfläche Straße'],
  ['windows-1252', 'Niños;£5'],
  ['windows-1250', 'Łódź'],
  ['windows-1250', 'Plac zabaw, ścieżka'],
  ['windows-1250', 'Dětské hřiště'],
  ['windows-1251', 'name;Детская площадка'],
  ['windows-1253', 'name;Παιδική χαρά στην πλατεία'],
  ['macintosh', 'Café près de l’école'],
  ['macintosh', 'Jürgen Groß;Bäckerweg'],
  ['windows-1254', 'Çocuk parkı, Beşiktaş'],
])('%s is recognised from "%s", with a warning', (encoding, text) => {
  const warnings = new Warnings();
  expect(new TextDecoder().decode(toUtf8(inCodePage(text, encoding), warnings))).toBe(text);
  expect(warnings.list()[0].message).toContain(encoding);
});

test('a stated code page replaces the guess', () => {
  const bytes = toUtf8(Uint8Array.of(0xe8), new Warnings(), 'windows-1250');
  expect(new TextDecoder().decode(bytes)).toBe('č');
});

test('a character across a megabyte boundary is still UTF-8', () => {
  const warnings = new Warnings();
  toUtf8(Buffer.from(`${'a'.repeat(2 ** 20 - 1)}🌳`), warnings);
  expect(warnings.list()).toEqual([]);
});

test('one stray byte does not turn UTF-8 into a code page', () => {
  const warnings = new Warnings();
  const bytes = toUtf8(Buffer.concat([Buffer.from('Łódź'), Buffer.of(0xe9)]), warnings);
  expect(new TextDecoder().decode(bytes)).toBe('Łódź\ufffd');
  expect(warnings.list()[0].message).toContain('damaged');
});
