import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { damagedBytes, damagedText, runs, unlessRefused } from '@/test/support/damage';
import { FileError } from './file-error';
import { ColumnsError, readTable } from './sheet/read';
import { writeXlsx } from './sheet/write-xlsx';
import { listZip, unpack } from './zip';

const LAYOUT = { headings: { name: ['name'], cost: ['cost'] }, required: [['name'], ['cost']] };
const ROWS = [
  ['name', 'cost'],
  ['Park', 1200],
  ['Pool', 35.5],
];
const WORKBOOK = writeXlsx([{ name: 'A', rows: ROWS }]);
const SHEET = 'xl/worksheets/sheet1.xml';
const PARTS = unzipSync(WORKBOOK);

const read = (bytes, options) =>
  [...readTable(bytes, LAYOUT, options).rows()].map((row) => [
    row.number,
    row.text('name'),
    row.amount('cost'),
  ]);
const withSheet = (xml) => zipSync({ ...PARTS, [SHEET]: strToU8(xml) }, { level: 0 });

test('whatever is packed unpacks the same', () => {
  const content = fc
    .tuple(fc.uint8Array(), fc.constantFrom(1, 4000))
    .map(([bytes, times]) => new Uint8Array(Buffer.concat(Array(times).fill(bytes))));
  const files = fc.dictionary(fc.stringMatching(/^[a-zł ]{1,5}\.pb$/), content, { maxKeys: 3 });
  fc.assert(
    fc.property(files, fc.constantFrom(0, 6), (given, level) => {
      const entries = listZip(zipSync(given, { level }));
      expect(entries.map(({ name }) => name)).toEqual(Object.keys(given));
      for (const entry of entries) expect(Buffer.compare(unpack(entry), given[entry.name])).toBe(0);
    }),
    runs(30),
  );
});

test('a damaged workbook is refused, or gives the very same rows', () => {
  const sound = read(WORKBOOK);
  const damaged = fc.oneof(damagedBytes(WORKBOOK), damagedBytes(zipSync(PARTS, { level: 0 })));
  fc.assert(
    fc.property(damaged, (bytes) => {
      expect(unlessRefused([FileError, ColumnsError], () => read(bytes)) ?? sound).toEqual(sound);
    }),
    runs(200),
  );
});

test('a sheet with odd XML is refused, or gives rows in order that can be stored', () => {
  const [before, data] = strFromU8(PARTS[SHEET]).split('<sheetData>');
  const pieces = fc.constantFrom(...'09A-.', '', 'e99', '_xD800_', '_x0000_', ' t="s"', ' t="d"');
  fc.assert(
    fc.property(damagedText(data, pieces), (xml) => {
      const rows =
        unlessRefused([FileError, ColumnsError], () =>
          read(withSheet(`${before}<sheetData>${xml}`)),
        ) ?? [];
      rows.forEach(([number, name], at) => {
        expect(Number.isInteger(number) && number > (rows[at - 1]?.[0] ?? 1)).toBe(true);
        expect(name).not.toMatch(/[\0\p{Cs}]/u);
      });
    }),
    runs(200),
  );
  const edited = (from, to) => read(withSheet(strFromU8(PARTS[SHEET]).replace(from, to)));
  expect(edited('Park', 'P_x0000__xD800__xD83C__xDF33_')[0][1]).toBe('P\ufffd🌳');
  expect(() => edited('<row r="3"', '<row r="1"')).toThrow('damaged');
});

test('nothing unpacks past its declared size or the limit', () => {
  const zip = Buffer.from(zipSync({ zeros: new Uint8Array(3 * 2 ** 20) }));
  expect(() => listZip(zip, 2 * 2 ** 20)).toThrow('unpacks to over 2 MB');
  expect(() => read(WORKBOOK, { mostUnpacked: 100 })).toThrow('unpacks to over');
  zip.writeUInt32LE(10, zip.lastIndexOf('PK\x01\x02') + 24);
  expect(() => unpack(listZip(zip)[0])).toThrow('damaged');
});
