import { damagedFile, unpackPieces, type ZipEntry } from '../zip';
import { columnOf } from './cell-name';
import { dayZero, numberCell, numberFormat, type NumberFormat, textCell } from './number-formats';
import { readSharedStrings } from './shared-strings';
import type { CellRange, CellValue, Grid, SheetRow } from './sheet-row';
import {
  addRange,
  addSheet,
  LAST_ROW,
  openRow,
  type OpenRow,
  putCell,
  UNCALCULATED,
} from './workbook-parts';
import { CellText, readXml, streamXml } from './xml';

interface Lookups {
  readonly sharedString: (index: number) => string;
  readonly formats: readonly (NumberFormat | undefined)[];
  firstDay: number;
  /** Programs that cannot calculate write 0 for every formula, and ask for this. */
  calculatesOnLoad: boolean;
}

export const XLSX_WORKBOOK = 'xl/workbook.xml';
const CAPACITY = 1_048_576;
const isOn = (flag?: string): boolean => flag === '1' || flag === 'true';

/** The visible sheets of an XLSX file. Their rows stream, so a million never sit in memory. */
export function openXlsx(parts: Map<string, ZipEntry>): Grid[] {
  // Each part is taken once, so that no sheets can multiply the work by sharing one.
  const take = (path: string): ZipEntry => {
    const part = parts.get(path.toLowerCase());
    if (!part) throw damagedFile();
    parts.delete(path.toLowerCase());
    return part;
  };
  // Each part is found by its id, and by the last word of its type.
  const paths = new Map<string | undefined, string>();
  readXml(take('xl/_rels/workbook.xml.rels'), {
    open(_, { Id, Type, Target }) {
      if (!Target) return;
      const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
      paths.set(Id, path).set(Type?.split('/').at(-1), path);
    },
  });
  const [texts, styles] = ['sharedStrings', 'styles'].map((type) =>
    paths.has(type) ? take(paths.get(type)!) : undefined,
  );
  const lookups: Lookups = {
    sharedString: readSharedStrings(texts),
    formats: styles ? readNumberFormats(styles) : [],
    firstDay: dayZero(false),
    calculatesOnLoad: false,
  };
  const sheets: Grid[] = [];
  readXml(take(XLSX_WORKBOOK), {
    open(tag, { name = '', state = 'visible', ...rest }) {
      if (tag === 'workbookPr' && isOn(rest.date1904)) lookups.firstDay = dayZero(true);
      if (tag === 'calcPr') lookups.calculatesOnLoad = isOn(rest.fullCalcOnLoad);
      if (tag !== 'sheet' || state !== 'visible') return;
      const path = paths.get(Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1]);
      if (!path) return;
      const part = take(path);
      addSheet(sheets, {
        name,
        capacity: CAPACITY,
        rows: () => readRows(part, lookups),
        mergedRanges: () => readMergedRanges(part),
      });
    },
  });
  return sheets;
}

/** The number format of each cell style. */
function readNumberFormats(part: ZipEntry): (NumberFormat | undefined)[] {
  const custom = new Map<string | undefined, NumberFormat | undefined>();
  const formats: (NumberFormat | undefined)[] = [];
  let section = '';
  readXml(part, {
    open(tag, { numFmtId, formatCode = '' }) {
      if (tag === 'numFmts' || tag === 'cellXfs') section = tag;
      const id = Number(numFmtId);
      if (tag === 'numFmt' && section) custom.set(numFmtId, numberFormat(id, formatCode));
      if (tag !== 'xf' || !section) return;
      formats.push(custom.has(numFmtId) ? custom.get(numFmtId) : numberFormat(id));
    },
    close(tag) {
      if (tag === section) section = '';
    },
  });
  return formats;
}

/** The ranges follow the rows, so they are sought first, in a pass that parses no XML. */
function readMergedRanges(part: ZipEntry): CellRange[] {
  const element = /<(?:\w+:)?mergeCell\s+ref\s*=\s*["']([A-Z]+)(\d+):([A-Z]+)(\d+)["']/g;
  const ranges: CellRange[] = [];
  const decoder = new TextDecoder();
  let rest = '';
  for (const piece of unpackPieces(part)) {
    const text = rest + decoder.decode(piece);
    // The last tag may be cut off, and waits for the next piece.
    const cut = Math.max(text.lastIndexOf('<'), text.length - 200);
    rest = text.slice(cut);
    if (!text.includes('mergeCell')) continue;
    for (const [, left, top, right, bottom] of text.slice(0, cut).matchAll(element)) {
      addRange(ranges, {
        top: Number(top),
        bottom: Number(bottom),
        left: columnOf(left),
        right: columnOf(right),
      });
    }
  }
  return ranges;
}

function* readRows(part: ZipEntry, lookups: Lookups): Generator<SheetRow> {
  const ready: OpenRow[] = [];
  const content = new CellText();
  let row = openRow(0);
  let column = -1;
  let type = 'n';
  let style = 0;
  let [hasFormula, hasValue] = [false, false];

  const endCell = (): void => {
    const stored = content.take();
    const isEmptyText = hasValue && type === 'str';
    const lacksResult = stored ? lookups.calculatesOnLoad && stored === '0' : !isEmptyText;
    const isUncalculated = hasFormula && lacksResult;
    putCell(row, column, isUncalculated ? UNCALCULATED : cellValue(stored, type, style, lookups));
  };

  const pieces = streamXml(part, {
    open(tag, attributes) {
      if (tag === 'c') {
        const { r, t, s } = attributes;
        column = r ? columnOf(r) : column + 1;
        if (column < 0) throw damagedFile();
        type = t ?? 'n';
        style = Number(s ?? 0);
        hasFormula = hasValue = false;
      } else if (tag === 'row') {
        const { r, hidden, ht } = attributes;
        row = openRow(rowNumber(r, row.number), isOn(hidden) || Number(ht) === 0);
        column = -1;
      } else {
        hasFormula ||= tag === 'f';
        hasValue ||= tag === 'v';
        content.open(tag);
      }
    },
    text: (text) => content.text(text),
    close(tag) {
      if (tag === 'c') endCell();
      else if (tag === 'row' && row.cells.length > 0) ready.push(row);
      else content.close(tag);
    },
  });
  for (const share of pieces) for (const read of ready.splice(0)) yield { ...read, share };
}

/** Rows are told apart by their numbers, so one that is out of order could be lost. */
function rowNumber(given: string | undefined, previous: number): number {
  const number = given ? Number(given) : previous + 1;
  if (!Number.isInteger(number) || number <= previous || number > LAST_ROW) throw damagedFile();
  return number;
}

function cellValue(
  stored: string,
  type: string,
  style: number,
  { sharedString, formats, firstDay }: Lookups,
): CellValue {
  if (!stored) return [''];
  switch (type) {
    case 'n':
      return numberCell(stored.trim(), formats[style], firstDay);
    case 's':
      return textCell(sharedString(Number(stored)), formats[style]);
    case 'b':
      return [stored === '1' ? 'TRUE' : 'FALSE'];
    case 'd':
      return [stored.split('T')[0], 'date'];
    case 'e':
      return [stored, 'error'];
    default:
      return textCell(stored, formats[style]);
  }
}
