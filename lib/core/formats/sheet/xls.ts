import { FileError } from '../file-error';
import { damagedFile } from '../zip';
import { openCompoundFile, viewOf } from './compound-file';
import { dayZero, numberCell, numberFormat, type NumberFormat, textCell } from './number-formats';
import type { CellRange, CellValue, Grid, SheetRow } from './sheet-row';
import {
  addRange,
  addSheet,
  hasPassword,
  notAWorkbook,
  openRow,
  type OpenRow,
  putCell,
  UNCALCULATED,
} from './workbook-parts';
import { BEGIN, recordsFrom, type XlsRecord } from './xls-record';

/** The record types of [MS-XLS], under its names. */
const TYPE = {
  formula: 0x06,
  date1904: 0x22,
  filePass: 0x2f,
  boundSheet: 0x85,
  mulRk: 0xbd,
  rString: 0xd6,
  xf: 0xe0,
  mergeCells: 0xe5,
  sst: 0xfc,
  labelSst: 0xfd,
  number: 0x203,
  label: 0x204,
  boolErr: 0x205,
  string: 0x207,
  row: 0x208,
  rk: 0x27e,
  format: 0x41e,
} as const;
const CELL_TYPES = new Set<number>([
  TYPE.formula,
  TYPE.rString,
  TYPE.labelSst,
  TYPE.number,
  TYPE.label,
  TYPE.boolErr,
  TYPE.rk,
]);
const ERRORS: Readonly<Record<number, string>> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
};
const EXCEL_97 = 0x600;
const CAPACITY = 65_536;
const ROW_IS_HIDDEN = 0x20;

interface Lookups {
  readonly texts: string[];
  readonly formats: (NumberFormat | undefined)[];
  firstDay: number;
}

export const tooOld = (): FileError =>
  new FileError(
    'wrong-format',
    'This is a workbook of Excel 95 or earlier. Save it as XLSX or CSV.',
  );

/** The visible sheets of a workbook of Excel 97 to 2003. */
export function openXls(bytes: Uint8Array): Grid[] {
  const stream = workbookStream(bytes);
  const lookups: Lookups = { texts: [], formats: [], firstDay: dayZero(false) };
  const custom = new Map<number, NumberFormat | undefined>();
  const styles: number[] = [];
  const sheets: Grid[] = [];
  for (const record of recordsFrom(stream, 0)) {
    if (record.type === BEGIN && record.short() !== EXCEL_97) throw tooOld();
    if (record.type === TYPE.filePass) throw hasPassword();
    if (record.type === TYPE.date1904) lookups.firstDay = dayZero(record.short() === 1);
    if (record.type === TYPE.xf) styles.push(record.long() >>> 16);
    if (record.type === TYPE.format) {
      const id = record.short();
      custom.set(id, numberFormat(id, record.text()));
    }
    if (record.type === TYPE.sst) {
      record.skip(4);
      const count = record.long();
      while (lookups.texts.length < count && !record.isRead) lookups.texts.push(record.text());
    }
    if (record.type === TYPE.boundSheet) {
      const [offset, isHidden, isNoWorksheet] = [record.long(), record.byte() & 3, record.byte()];
      if (isHidden || isNoWorksheet) continue;
      addSheet(sheets, {
        name: record.text(record.byte()),
        capacity: CAPACITY,
        rows: () => readRows(recordsFrom(stream, offset), lookups),
        mergedRanges: () => readMergedRanges(recordsFrom(stream, offset)),
      });
    }
  }
  for (const id of styles) lookups.formats.push(custom.has(id) ? custom.get(id) : numberFormat(id));
  return sheets;
}

function workbookStream(bytes: Uint8Array): Uint8Array {
  try {
    const streams = openCompoundFile(bytes);
    if (streams.has('workbook')) return streams.get('workbook')!();
    if (streams.has('encryptedpackage')) throw hasPassword();
    throw streams.has('book') ? tooOld() : notAWorkbook();
  } catch (error) {
    throw error instanceof RangeError ? damagedFile() : error;
  }
}

function readMergedRanges(records: Iterable<XlsRecord>): CellRange[] {
  const ranges: CellRange[] = [];
  for (const record of records) {
    if (record.type !== TYPE.mergeCells) continue;
    for (let count = record.short(); count > 0; count--) {
      const [top, bottom] = [record.short() + 1, record.short() + 1];
      addRange(ranges, { top, bottom, left: record.short(), right: record.short() });
    }
  }
  return ranges;
}

/** Cells may come in any order, so a sheet is read whole. The format keeps it small. */
function readRows(records: Iterable<XlsRecord>, lookups: Lookups): SheetRow[] {
  const rows: OpenRow[] = [];
  const rowAt = (index: number): OpenRow => (rows[index] ??= openRow(index + 1));
  let lastCell: [OpenRow, column: number, style: number] | undefined;
  for (const record of records) {
    if (record.type === TYPE.row) {
      const row = rowAt(record.short());
      record.skip(10);
      row.hidden = (record.byte() & ROW_IS_HIDDEN) !== 0;
    } else if (CELL_TYPES.has(record.type)) {
      const [row, column, style] = (lastCell = [
        rowAt(record.short()),
        record.short(),
        record.short(),
      ]);
      putCell(row, column, cellValue(record, lookups.formats[style], lookups));
    } else if (record.type === TYPE.string && lastCell) {
      // The text that a formula gives follows it in a record of its own.
      const [row, column, style] = lastCell;
      putCell(row, column, textCell(record.text(), lookups.formats[style]));
    } else if (record.type === TYPE.mulRk) {
      const [row, first] = [rowAt(record.short()), record.short()];
      for (let at = 0; at < Math.floor(record.length / 6) - 1; at++) {
        putCell(row, first + at, cellValue(record, lookups.formats[record.short()], lookups));
      }
    }
  }
  return rows
    .filter(({ cells }) => cells.length > 0)
    .map((row) => ({ ...row, share: row.number / rows.length }));
}

function cellValue(
  record: XlsRecord,
  style: NumberFormat | undefined,
  { texts, firstDay }: Lookups,
): CellValue {
  const number = (value: number): CellValue => numberCell(String(value), style, firstDay);
  switch (record.type) {
    case TYPE.labelSst: {
      const text = texts.at(record.long());
      if (text === undefined) throw damagedFile();
      return textCell(text, style);
    }
    case TYPE.label:
    case TYPE.rString:
      return textCell(record.text(), style);
    case TYPE.number:
      return number(record.eightBytes().getFloat64(0, true));
    case TYPE.boolErr:
      return truthOrError(record.byte(), record.byte() === 1);
    case TYPE.formula: {
      const result = record.eightBytes();
      // LibreOffice stores 0 for some formulas that give text, and other programs for all.
      if (result.getFloat64(0, true) === 0) return UNCALCULATED;
      if (result.getUint16(6) !== 0xffff) return number(result.getFloat64(0, true));
      const kind = result.getUint8(0);
      return kind === 1 || kind === 2 ? truthOrError(result.getUint8(2), kind === 2) : [''];
    }
    default:
      return number(unpackNumber(record.long()));
  }
}

function truthOrError(value: number, isError: boolean): CellValue {
  return isError ? [ERRORS[value] ?? '#N/A', 'error'] : [value ? 'TRUE' : 'FALSE'];
}

/** Thirty bits of a whole number or of a double, which may be in hundredths. */
function unpackNumber(packed: number): number {
  const double = viewOf(new Uint8Array(8));
  double.setInt32(0, packed & ~3);
  const value = packed & 2 ? packed >> 2 : double.getFloat64(0);
  return packed & 1 ? value / 100 : value;
}
