import fc from 'fast-check';
import { expect, test } from 'vitest';
import { awkwardText, runs, unlessRefused } from '@/test/support/damage';
import { joinList, splitList } from './cell-text';
import { parseDegrees } from './degrees';
import { FileError } from './file-error';
import { csvLine } from './sheet/write-csv';
import { toUtf8 } from './text';
import { Warnings } from './warnings';

test('a list reads back', () => {
  const item = awkwardText.map((text) => text.trim()).filter(Boolean);
  fc.assert(
    fc.property(fc.array(item), (items) => {
      expect(splitList(joinList(items))).toEqual(items);
    }),
    runs(300),
  );
});

test('no cell of a CSV line is a formula, even if it is split at semicolons', () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@;\t\r\n "\'a') });
  fc.assert(
    fc.property(text, (given) => {
      const cells = csvLine([given]).split(/[;\t\r\n]/);
      expect(cells.filter((cell) => /^"?[=+\-@]/.test(cell))).toEqual([]);
    }),
    runs(300),
  );
});

test('coordinates read back with either decimal mark, and nothing else passes for one', () => {
  fc.assert(
    fc.property(fc.double({ min: -200, max: 200, noNaN: true }), awkwardText, (value, text) => {
      const expected = Math.abs(value) <= 180 ? value + 0 : undefined;
      expect(parseDegrees(`${value}`, 180)).toBe(expected);
      expect(parseDegrees(` ${value}°`.replace('.', ',').replace(/^ -/, '−'), 180)).toBe(expected);
      expect(Math.abs(parseDegrees(text, 90) ?? 0)).toBeLessThanOrEqual(90);
    }),
    runs(200),
  );
  for (const text of ['', ' ', '0x10', '1,2,3', '52 N'])
    expect(parseDegrees(text, 90)).toBeUndefined();
});

test('text reads back from each Unicode encoding, and any bytes are decoded or refused', () => {
  const decoded = (bytes) => new TextDecoder().decode(toUtf8(bytes, new Warnings()));
  const line = fc.string({ unit: 'grapheme' }).map((text) => `name;cost\n${text}\n`);
  fc.assert(
    fc.property(line, fc.uint8Array(), (text, bytes) => {
      const utf16 = () => Buffer.from(`\ufeff${text}`, 'utf16le');
      for (const saved of [Buffer.from(text), utf16(), utf16().swap16()]) {
        expect(decoded(saved)).toBe(text);
      }
      expect(unlessRefused([FileError], () => decoded(bytes)) ?? '').not.toContain('\0');
    }),
    runs(100),
  );
});
