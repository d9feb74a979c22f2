import { readFileSync } from 'node:fs';
import ExcelJS from 'exceljs';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { FileError } from '../file-error';
import { readTable } from './read';
import { writeCsv } from './write-csv';

const LAYOUT = {
  headings: { id: ['id'], name: ['name'], cost: ['cost'], district: ['district'] },
  required: [['name'], ['cost']],
};
const saved = (format) => readFileSync(`test/fixtures/libreoffice/projects.${format}`);

function read(bytes, reading) {
  const table = readTable(bytes, LAYOUT, reading);
  const rows = [...table.rows()];
  const values = rows.map((row) => [
    row.id('id'),
    row.text('name'),
    row.amount('cost'),
    row.text('district'),
  ]);
  const problems = rows.flatMap((row) =>
    row.problems.map(({ cell, row, code }) => `${cell ?? row} ${code}`),
  );
  return { table, values, problems };
}

async function workbook(rows, change = () => {}) {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet('A');
  sheet.addRows(rows);
  change(sheet, book);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

function edited(zip, path, edit) {
  const parts = unzipSync(zip);
  return zipSync({ ...parts, [path]: strToU8(edit(strFromU8(parts[path]))) });
}

describe.each(['xlsx', 'ods', 'xls'])('a workbook that LibreOffice saved as %s', (format) => {
  // In XLS, LibreOffice stores 0 in place of this formula's text.
  const [park, lost] = format === 'xls' ? ['=', ['B7 uncalculated']] : ['Park', []];

  test('gives what its author sees', () => {
    const { values, problems } = read(saved(format));
    expect(values).toEqual([
      ['000007', 'Łąka,  ścieżka 🌳', '1070000', 'North'],
      ['012-34-5678', 'Two\nlines', '1500', 'North'],
      ['V000042', 'Hidden', '12.5', 'North'],
      ['V000043', park, '1.234', ''],
      ['1234', 'Grouped', '500', 'South'],
      ['V8', 'Text', '9', ''],
      ['V8', 'Text', '9', ''],
      ['123456789012', `Long ${'abc '.repeat(2500)}${'ż'.repeat(5000)}`, '0.07', ''],
      ['1980-02-29', '#DIV/0!', '100000000000000000', ''],
      ['44', 'Shares', '100', ''],
      ['45', 'a cost', '100', ''],
    ]);
    expect(problems).toEqual([
      '6 hidden-row',
      ...lost,
      'A12 date',
      'B12 error-value',
      'C12 rounded',
      'C14 merged-amount',
    ]);
  });

  test.each([
    ['skip', false],
    ['include', true],
  ])('can %s its hidden rows', (hiddenRows, isRead) => {
    const { table, values, problems } = read(saved(format), { hiddenRows });
    expect(values.some(([id]) => id === 'V000042')).toBe(isRead);
    expect(problems).not.toContain('6 hidden-row');
    expect(table.hiddenRows).toBe(1);
  });

  test('gives rows or a FileError when it is damaged, and is refused when cut short', () => {
    const file = saved(format);
    expect(() => read(file.subarray(0, file.length / 2))).toThrow('damaged');
    const damage = fc.array(fc.tuple(fc.nat(file.length - 1), fc.nat(255)), {
      minLength: 1,
      maxLength: 40,
    });
    fc.assert(
      fc.property(damage, (changes) => {
        const bytes = Uint8Array.from(file);
        for (const [at, value] of changes) bytes[at] = value;
        try {
          read(bytes);
        } catch (error) {
          expect(error).toBeInstanceOf(FileError);
        }
      }),
      { seed: 7, numRuns: 150 },
    );
  });
});

test('a formula that no program has calculated is a problem, in a row of its own too', async () => {
  const header = ['id', 'name', 'cost'];
  const lacking = await workbook([header, [{ formula: 'A1' }, 'A', 1], [{ formula: 'A1' }]]);
  expect(read(lacking).problems).toEqual(['A2 uncalculated', 'A3 uncalculated', 'C3 empty']);
  const zero = [header, [{ formula: '1+1', result: 0 }, 'A', 0]];
  const asking = await workbook(zero, (_, book) => (book.calcProperties.fullCalcOnLoad = true));
  expect(read(asking).problems).toEqual(['A2 uncalculated']);
  expect(read(await workbook(zero)).problems).toEqual([]);
  const ods = edited(saved('ods'), 'content.xml', (xml) =>
    xml.replace(/(table:formula="of:=3\*500").*?<\/table:table-cell>/, '$1/>'),
  );
  expect(read(ods).problems).toContain('C5 uncalculated');
});

test('merged cells reach down from a hidden row, but not from the header', async () => {
  const rows = Array.from({ length: 3000 }, (_, at) => [at, 'A', 1, at % 2 ? null : `D${at}`]);
  const bytes = await workbook([['id', 'name', 'cost', 'district'], [], ...rows], (sheet) => {
    for (const column of 'ABCD') sheet.mergeCells(`${column}1:${column}2`);
    for (let row = 3; row < 3003; row += 2) sheet.mergeCells(`D${row}:D${row + 1}`);
    sheet.getRow(3).hidden = true;
  });
  const { values } = read(bytes, { hiddenRows: 'skip' });
  expect(values.map((row) => row[3])).toEqual(rows.slice(1).map(([at]) => `D${at - (at % 2)}`));
});

test('a sheet that is filled to its last row may have lost some', async () => {
  const bytes = await workbook([
    ['name', 'cost'],
    ['A', 1],
  ]);
  const full = edited(bytes, 'xl/worksheets/sheet1.xml', (xml) =>
    xml.replace('<row r="2"', '<row r="1048576"'),
  );
  expect(read(bytes).table.warnings).toEqual([]);
  expect(read(full).table.warnings[0].message).toContain('rows may be missing');
});

test('CSV gives the text of ="007", unless that was itself written as text', () => {
  const csv = 'id,name,cost\n="007",A,1\n"=""008""",B,="2"\n';
  expect(read(Buffer.from(csv)).values).toEqual([
    ['007', 'A', '1', ''],
    ['008', 'B', '2', ''],
  ]);
  expect(
    read(
      writeCsv([
        ['id', 'name', 'cost'],
        ['="007"', 'A', 1],
      ]),
    ).values[0][0],
  ).toBe('="007"');
});

test('columns can be assigned, under unknown headings or none', async () => {
  const rows = [['Hankkeet 2026'], ['Nro', 'Hinta', 'Nimi'], ['7', 5, 'Puisto']];
  const columns = ['id', 'cost', 'name'];
  const headings = rows[1].map((heading) => ({ heading, key: undefined }));
  for (const bytes of [writeCsv(rows), await workbook(rows)]) {
    expect(() => read(bytes)).toThrow(
      expect.objectContaining({ outline: { headerRow: 2, columns: headings } }),
    );
    expect(read(bytes, { columns }).values).toEqual([['7', 'Puisto', '5', '']]);
    expect(() => read(bytes, { columns: ['name', 'cost', 'name'] })).toThrow('mean the same');
  }
  const { values } = read(Buffer.from('7;5;Puisto\n8;6;Koulu'), { headerRow: 0, columns });
  expect(values.map(([id]) => id)).toEqual(['7', '8']);
});

test('what only looks like a workbook is refused with its cause', () => {
  const manifest = (edit) => edited(saved('ods'), 'META-INF/manifest.xml', edit);
  const locked = manifest((xml) =>
    xml.replace('</manifest:manifest>', '<manifest:encryption-data/>$&'),
  );
  expect(() => read(locked)).toThrow('password');
  expect(() => read(manifest((xml) => xml.replace('.spreadsheet', '.text')))).toThrow(
    'not an XLSX',
  );
  expect(() => read(Buffer.from('<html><table><tr><td>name'))).toThrow('web page');
  expect(() => read(Uint8Array.of(9, 0, 4, 0, 2, 0, 16, 0))).toThrow('Excel 95 or earlier');
});

test('accents that a Mac stores apart, and padding with NUL, make no difference', async () => {
  const rows = [
    ['name', 'cost'],
    ['Łąka'.normalize('NFD'), 1],
  ];
  const padded = Buffer.from('name,cost\nŁąka \0\0,1\0\n');
  for (const bytes of [writeCsv(rows), await workbook(rows), padded]) {
    expect(read(bytes).values).toEqual([['', 'Łąka', '1', '']]);
  }
});
