import { tidyText } from '../cell-text';
import { damagedFile, type ZipEntry } from '../zip';
import { numberCell, shownNumber } from './number-formats';
import { OdsStyles } from './ods-styles';
import {
  type CellRange,
  type CellValue,
  type Grid,
  MAX_ROWS_ABOVE_HEADER,
  type SheetRow,
} from './sheet-row';
import {
  addRange,
  addSheet,
  hasPassword,
  LAST_ROW,
  notAWorkbook,
  openRow,
  type OpenRow,
  putCell,
  UNCALCULATED,
} from './workbook-parts';
import { type Attributes, checkCellLength, readXml, streamXml, type XmlHandlers } from './xml';

export const ODS_MANIFEST = 'meta-inf/manifest.xml';
const CAPACITY = 1_048_576;
const LAST_COLUMN = 16_384;
const SPACES: Readonly<Record<string, string | undefined>> = {
  s: ' ',
  tab: '\t',
  'line-break': '\n',
};
const ROW_HOLDERS = /^table-(row-group|rows|header-rows|column-group|columns|header-columns)$/;

interface TableEvents {
  /** A sheet starts. Says whether to read it. */
  sheet(attributes: Attributes): boolean;
  /** A row that is not empty, and how often it stands there. */
  row(row: OpenRow, times: number): void;
  merged?(range: CellRange): void;
}

/** The visible sheets of an OpenDocument spreadsheet. All lie in one part, which is streamed. */
export function openOds(parts: Map<string, ZipEntry>): Grid[] {
  let isSpreadsheet = false;
  readXml(parts.get(ODS_MANIFEST)!, {
    open(tag, attributes) {
      if (tag === 'encryption-data') throw hasPassword();
      const type = attributes['manifest:full-path'] === '/' && attributes['manifest:media-type'];
      if (type && type.includes('opendocument.spreadsheet')) isSpreadsheet = true;
    },
  });
  const [content, shared] = [parts.get('content.xml'), parts.get('styles.xml')];
  if (!isSpreadsheet || !content) throw notAWorkbook();
  const styles = new OdsStyles();
  if (shared) readXml(shared, styles);

  const sheets: Grid[] = [];
  let count = 0;
  let current = { firstRows: [] as SheetRow[], ranges: [] as CellRange[] };
  const tables = tableReader(styles, {
    sheet(attributes) {
      const place = count++;
      if (styles.hidesSheet(attributes['table:style-name'])) return false;
      const { firstRows, ranges } = (current = { firstRows: [], ranges: [] });
      addSheet(sheets, {
        name: attributes['table:name'] ?? '',
        capacity: CAPACITY,
        firstRows,
        rows: () => readRows(content, styles, place),
        mergedRanges: () => ranges,
      });
      return true;
    },
    row(row) {
      const { firstRows } = current;
      if (firstRows.length < MAX_ROWS_ABOVE_HEADER) firstRows.push({ ...row, share: 0 });
    },
    merged: (range) => addRange(current.ranges, range),
  });
  readXml(content, {
    ...tables,
    open(tag, attributes) {
      if (count === 0) styles.open(tag, attributes);
      tables.open(tag, attributes);
    },
  });
  return sheets;
}

function* readRows(content: ZipEntry, styles: OdsStyles, place: number): Generator<SheetRow> {
  const ready: [OpenRow, number][] = [];
  let count = 0;
  const reader = tableReader(styles, {
    sheet: () => count++ === place,
    row: (row, times) => ready.push([row, times]),
  });
  for (const share of streamXml(content, reader)) {
    for (const [row, times] of ready.splice(0)) {
      for (let copy = 0; copy < times; copy++) yield { ...row, number: row.number + copy, share };
    }
    if (count > place + 1) return;
  }
}

function countOf(attributes: Attributes, name: string): number {
  const count = Number(attributes[name] ?? 1);
  if (!Number.isInteger(count) || count < 0) throw damagedFile();
  return Math.max(count, 1);
}

function tableReader(styles: OdsStyles, events: TableEvents): Required<XmlHandlers> {
  let inSheet = false;
  /** How deep the parser is inside something that is no part of a table, such as a comment. */
  let skipping = 0;
  let columnStyles: string[] = [];
  let [row, times, column] = [openRow(0), 1, 0];
  let cell: Attributes | undefined;
  let shown: string | undefined;
  let inParagraph = false;

  const append = (text: string): void => checkCellLength((shown += text).length);
  const openInCell = (tag: string, attributes: Attributes): void => {
    if (!inParagraph && tag === 'p') {
      shown = shown === undefined ? '' : `${shown}\n`;
      inParagraph = true;
    } else if (!inParagraph || tag === 'annotation' || tag === 'ruby-text') skipping = 1;
    else if (Object.hasOwn(SPACES, tag)) {
      const count = countOf(attributes, 'text:c');
      checkCellLength(count);
      append(SPACES[tag]!.repeat(count));
    }
  };
  const closeCell = (attributes: Attributes): void => {
    const style = attributes['table:style-name'] ?? columnStyles[column] ?? '';
    const value = cellValue(attributes, shown, () => styles.isQuantity(style));
    const end = column + countOf(attributes, 'table:number-columns-repeated');
    const height = countOf(attributes, 'table:number-rows-spanned');
    if (height > 1) {
      const right = column + countOf(attributes, 'table:number-columns-spanned') - 1;
      events.merged?.({ top: row.number, bottom: row.number + height - 1, left: column, right });
    }
    if (value[0]) for (let at = column; at < end; at++) putCell(row, at, value);
    column = end;
    cell = undefined;
  };

  return {
    open(tag, attributes) {
      if (skipping > 0) skipping++;
      else if (cell) openInCell(tag, attributes);
      else if (!inSheet) {
        if (tag === 'dde-links' || tag === 'tracked-changes') skipping = 1;
        if (tag !== 'table') return;
        inSheet = events.sheet(attributes);
        [row, times, columnStyles, skipping] = [openRow(0), 1, [], inSheet ? 0 : 1];
      } else if (tag === 'table-cell') [cell, shown] = [attributes, undefined];
      else if (tag === 'table-row') {
        const visibility = attributes['table:visibility'] ?? 'visible';
        row = openRow(row.number + times, visibility !== 'visible');
        [times, column] = [countOf(attributes, 'table:number-rows-repeated'), 0];
      } else if (tag === 'table-column') {
        const end = columnStyles.length + countOf(attributes, 'table:number-columns-repeated');
        const style = attributes['table:default-cell-style-name'] ?? '';
        while (columnStyles.length < Math.min(end, LAST_COLUMN)) columnStyles.push(style);
      } else if (!ROW_HOLDERS.test(tag)) {
        if (tag === 'covered-table-cell')
          column += countOf(attributes, 'table:number-columns-repeated');
        skipping = 1;
      }
    },
    text(text) {
      if (inParagraph && skipping === 0) append(text);
    },
    close(tag) {
      if (skipping > 0) skipping--;
      else if (tag === 'p') inParagraph = false;
      else if (tag === 'table-cell' && cell) closeCell(cell);
      else if (tag === 'table') inSheet = false;
      else if (tag === 'table-row' && inSheet && row.cells.length > 0) {
        if (row.number + times > LAST_ROW) throw damagedFile();
        events.row(row, times);
      }
    },
  };
}

function cellValue(
  cell: Attributes,
  shown: string | undefined,
  isQuantity: () => boolean,
): CellValue {
  const type = cell['office:value-type'];
  if (cell['calcext:value-type'] === 'error' || type === 'error') return [shown || '#N/A', 'error'];
  switch (type) {
    case 'float':
    case 'currency':
    case 'percentage': {
      const stored = cell['office:value'];
      if (!stored) return cell['table:formula'] ? UNCALCULATED : [tidyText(shown ?? '')];
      const plain = numberCell(stored);
      if (plain[1] !== 'number' || type !== 'float' || !shown || shown === plain[0]) return plain;
      // A long number with no format of its own is shown with an exponent.
      return shownNumber(plain[0], shown, /\dE\+\d+$/.test(shown) || isQuantity());
    }
    case 'date':
      return [cell['office:date-value']?.split('T')[0] ?? '', 'date'];
    case 'time':
      return [shown ?? cell['office:time-value'] ?? '', 'date'];
    case 'boolean':
      return [cell['office:boolean-value'] === 'true' ? 'TRUE' : 'FALSE'];
    default: {
      const text = shown ?? cell['office:string-value'];
      return text === undefined && cell['table:formula'] ? UNCALCULATED : [tidyText(text ?? '')];
    }
  }
}
