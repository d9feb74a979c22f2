import ExcelJS from 'exceljs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SAVED_AS } from '@/test/support/saved-as';
import { tidyText } from '../cell-text';
import { FileError } from '../file-error';
import { readTable } from './read';
import { decimalMarkOf } from './table-row';
import { writeCsv } from './write-csv';
import { writeXlsx } from './write-xlsx';

const LAYOUT = {
  headings: { id: ['id'], name: ['name', 'title'], cost: ['cost'] },
  required: [['name'], ['cost']],
};
const CLEAN = 'id;name;cost\n007;Łąka, ścieżka;1 070 000,00\n8;Park;1.500\n';
const PROJECTS = [
  ['007', 'Łąka, ścieżka', '1070000'],
  ['8', 'Park', '1500'],
];

function read(bytes) {
  const rows = [...readTable(bytes, LAYOUT).rows()];
  const mark = decimalMarkOf(rows, 'cost');
  const values = rows.map((row) => [row.id('id'), row.text('name'), row.amount('cost', mark)]);
  const problems = rows.flatMap((row) => row.problems.map(({ cell, code }) => `${cell} ${code}`));
  return { values, problems };
}

async function workbook(fill) {
  const book = new ExcelJS.Workbook();
  fill(book);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

test.each(Object.entries(SAVED_AS))('CSV saved with %s', (_, save) => {
  expect(read(save(CLEAN))).toEqual({ values: PROJECTS, problems: [] });
});

test('problems name the cell as a spreadsheet shows it', () => {
  const csv = 'Title,ID,"Cost (EUR)"\n"Two\nlines",1,"1,234"\n\nB,1.2E+17,5\nC,3,1,070,000\n';
  expect(read(Buffer.from(csv)).problems).toEqual(['C2 ambiguous', 'B4 rounded', 'E5 extra-cells']);
  expect(() => read(Buffer.from('name;price\nA;1'))).toThrow('No column is headed "cost"');
  expect(() => read(Buffer.from('name;title;cost'))).toThrow('"name" and "title" mean the same');
  expect(() => read(Buffer.from('"name;cost'))).toThrow('not closed');
});

test('a workbook from another program gives what its author sees', async () => {
  const bytes = await workbook((book) => {
    book.addWorksheet('Notes').addRow(['Read me']);
    book.addWorksheet('Old', { state: 'hidden' }).addRow(['name', 'cost']);
    const sheet = book.addWorksheet('Projects');
    sheet.addRows([
      ['Projects 2026'],
      [],
      [null, 'Id ', 'NAME', 'Cost'],
      [null, 7, { richText: [{ text: 'Łąka, ' }, { text: 'ścieżka' }] }, '1 070 000,00', 'a note'],
      [null, 8, 'Park', { formula: '3*500', result: 1500.0000000000002 }],
      [null, 9, 'Three decimals', 1.234],
      [null, new Date('2026-01-02'), { error: '#REF!' }, 1e17],
    ]);
    sheet.getCell('B4').numFmt = '000';
    sheet.getCell('D5').numFmt = '#,##0.00 "zł sum";[Red]-0';
  });
  const { values, problems } = read(bytes);
  expect(values.slice(0, 3)).toEqual([...PROJECTS, ['9', 'Three decimals', '1.234']]);
  expect(problems).toEqual(['B7 date', 'C7 error-value', 'D7 rounded']);
});

test('thousands of shared texts each come back in their own cell', async () => {
  const rows = Array.from({ length: 2500 }, (_, at) => [`0${at}`, `Łąka ${at}`, '1']);
  const bytes = await workbook((book) =>
    book.addWorksheet().addRows([['id', 'name', 'cost'], ...rows]),
  );
  expect(read(bytes).values).toEqual(rows);
});

test('a workbook that is ambiguous, cut short or larger than it seems is refused', () => {
  const sheet = {
    name: 'A',
    rows: [
      ['name', 'cost'],
      ['x'.repeat(5000), 1],
    ],
  };
  expect(() => read(writeXlsx([sheet, sheet]))).toThrow('"A" and "A 2" both hold');
  expect(() => read(writeXlsx([sheet]).subarray(0, 900))).toThrow('damaged');
  const declaring = (size) => {
    const bytes = Buffer.from(writeXlsx([sheet]));
    bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
    return bytes;
  };
  expect(() => read(declaring(2 ** 31))).toThrow('unpacks to over 1024 MB');
  expect(() => read(declaring(100))).toThrow('damaged');
});

test('text stays text in what is written', async () => {
  const rows = [
    ['name', 'cost'],
    ['=1+1', { amount: '12.5' }],
    ['007', -3],
  ];
  expect(Buffer.from(writeCsv(rows)).toString()).toBe(
    "\ufeffname,cost\r\n'=1+1,12.5\r\n007,-3\r\n",
  );
  const book = await new ExcelJS.Workbook().xlsx.load(writeXlsx([{ name: 'a/b', rows }]));
  const cells = ['A2', 'B2', 'A3'].map((cell) => book.getWorksheet('a b').getCell(cell).value);
  expect(cells).toEqual(['=1+1', 12.5, '007']);
});

test('written text reads back from both formats', () => {
  const pieces = [...';,|"\'\n\t =+-@<&a0ł🌳\x07', '_x0041_'];
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 }).map(tidyText);
  fc.assert(
    fc.property(fc.array(fc.tuple(text, text.filter(Boolean))), (body) => {
      const rows = [['cost', 'name'], ...body];
      for (const bytes of [writeCsv(rows), writeXlsx([{ name: 'A', rows }])]) {
        const table = [...readTable(bytes, LAYOUT).rows()];
        expect(table.map((row) => [row.text('cost'), row.text('name')])).toEqual(body);
      }
    }),
    { seed: 5, numRuns: 150 },
  );
});

test('a damaged file gives rows or a FileError', () => {
  const files = [
    Buffer.from(CLEAN),
    writeXlsx([
      {
        name: 'A',
        rows: [
          ['name', 'cost'],
          ['a', 1],
        ],
      },
    ]),
  ];
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(fc.constantFrom(...files), damage, (file, changes) => {
      const bytes = Uint8Array.from(file);
      for (const [at, value] of changes) bytes[at % bytes.length] = value;
      try {
        read(bytes);
      } catch (error) {
        expect(error).toBeInstanceOf(FileError);
      }
    }),
    { seed: 6, numRuns: 600 },
  );
});
