import { tidyText, withoutFormulaGuard, withoutInnerGuards } from '../cell-text';
import { FileError } from '../file-error';
import { FILE_LIMITS } from '../limits';
import { RowScanner, type Separator, SEPARATORS } from '../row-scanner';
import { checkFileSize, startsWith, toUtf8 } from '../text';
import type { Warnings } from '../warnings';
import { listZip } from '../zip';
import { ODS_MANIFEST, openOds } from './ods';
import type { Grid, SheetRow } from './sheet-row';
import { notAWorkbook } from './workbook-parts';
import { openXls, tooOld } from './xls';
import { openXlsx, XLSX_WORKBOOK } from './xlsx';

export interface FileOptions {
  readonly encoding?: string;
  /** A lower limit on a workbook's unpacked bytes. */
  readonly mostUnpacked?: number;
}

/** The ways to see a file as rows, whatever it is called. */
export function gridsOf(bytes: Uint8Array, warnings: Warnings, options: FileOptions): Grid[] {
  checkFileSize(bytes.length);
  if (startsWith(bytes, 0x50, 0x4b, 3, 4)) {
    const entries = listZip(bytes, options.mostUnpacked);
    const parts = new Map(entries.map((entry) => [entry.name.toLowerCase(), entry]));
    if (parts.has(XLSX_WORKBOOK)) return openXlsx(parts);
    if (parts.has(ODS_MANIFEST)) return openOds(parts);
    throw notAWorkbook();
  }
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) return openXls(bytes);
  if ([0, 2, 4, 8].some((version) => startsWith(bytes, 9, version)) && bytes[3] === 0) {
    if (bytes[2] <= 16 && bytes[2] !== 9) throw tooOld();
  }
  const text = toUtf8(bytes, warnings, options.encoding);
  // Many registers export a web page and call it XLS.
  const start = new TextDecoder().decode(text.subarray(0, 200));
  if (/^\s*(<(\?xml|!doctype|html|head|meta|style|table|div)\b|MIME-Version:)/i.test(start)) {
    const advice = 'Open it in a spreadsheet program and save it as XLSX or CSV.';
    throw new FileError('wrong-format', `This is a web page or XML. ${advice}`);
  }
  return SEPARATORS.map((separator) => ({ rows: () => delimitedRows(text, separator) }));
}

function* delimitedRows(text: Uint8Array, separator: Separator): Generator<SheetRow> {
  const scanner = new RowScanner(text, separator);
  while (scanner.next()) {
    if (scanner.filled > FILE_LIMITS.columns) {
      const reason = `There are over ${FILE_LIMITS.columns} columns.`;
      throw new FileError('too-large', reason, scanner.line);
    }
    const cells = [];
    for (let at = 0; at < scanner.filled; at++) cells.push(shownText(scanner.guardedText(at)));
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > 0)
      yield { number: scanner.row, share: scanner.position / text.length, cells };
  }
}

function shownText(cell: string): string {
  // Some databases pad what they export with NUL, which PostgreSQL cannot store.
  const text = cell.replaceAll('\0', '').trim().normalize();
  // Exports write ="007" so that a spreadsheet keeps the zeros.
  const literal = text[0] === '=' && /^="([^"]*(?:""[^"]*)*)"$/.exec(text);
  if (literal) return tidyText(literal[1].replaceAll('""', '"'));
  return withoutInnerGuards(withoutFormulaGuard(text));
}
