import { tidyText } from '../cell-text';
import { FileError } from '../file-error';
import { FILE_LIMITS } from '../limits';
import { damagedFile, listZip, type ZipEntry } from '../zip';
import { columnOf } from './cell-name';
import { numberCell, readNumberFormats } from './number-formats';
import { readSharedStrings } from './shared-strings';
import type { CellKind, SheetRow } from './sheet-row';
import { CellText, readXml, streamXml } from './xml';

interface Worksheet {
  readonly name: string;
  rows(): Generator<SheetRow>;
}

interface Lookups {
  readonly sharedString: (index: number) => string;
  readonly formats: readonly string[];
}

const WORKBOOK = 'xl/workbook.xml';
const MAX_SHEETS = 200;
const LAST_ROW = 2 ** 24;

/** The visible sheets of an XLSX file. Their rows stream, so a million never sit in memory. */
export function openWorkbook(bytes: Uint8Array, mostUnpacked?: number): Worksheet[] {
  const parts = new Map(
    listZip(bytes, mostUnpacked).map((entry) => [entry.name.toLowerCase(), entry]),
  );
  if (!parts.has(WORKBOOK)) {
    throw new FileError('wrong-format', 'This is not an XLSX workbook. Save it as XLSX or CSV.');
  }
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
  const lookups = { sharedString: readSharedStrings(texts), formats: readNumberFormats(styles) };
  const sheets: Worksheet[] = [];
  readXml(take(WORKBOOK), {
    open(tag, { name = '', state = 'visible', ...rest }) {
      if (tag !== 'sheet' || state !== 'visible') return;
      const path = paths.get(Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1]);
      const part = path && take(path);
      if (part) sheets.push({ name, rows: () => readRows(part, lookups) });
      if (sheets.length > MAX_SHEETS) {
        throw new FileError('too-large', `The workbook has over ${MAX_SHEETS} sheets.`);
      }
    },
  });
  return sheets;
}

function* readRows(part: ZipEntry, lookups: Lookups): Generator<SheetRow> {
  const ready: Omit<SheetRow, 'share'>[] = [];
  const content = new CellText();
  let row = { number: 0, cells: [] as string[], kinds: [] as (CellKind | undefined)[] };
  let column = -1;
  let type: string | undefined;
  let style = 0;

  const endCell = (): void => {
    const [text, kind] = cellValue(content.take(), type, style, lookups);
    if (!text) return;
    if (column >= FILE_LIMITS.columns) {
      throw new FileError(
        'too-large',
        `There are over ${FILE_LIMITS.columns} columns.`,
        row.number,
      );
    }
    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = text;
    if (kind) row.kinds[column] = kind;
  };

  const pieces = streamXml(part, {
    open(tag, { r, t, s }) {
      if (tag === 'row') {
        row = { number: rowNumber(r, row.number), cells: [], kinds: [] };
        column = -1;
      } else if (tag === 'c') {
        column = r ? columnOf(r) : column + 1;
        if (column < 0) throw damagedFile();
        type = t;
        style = Number(s ?? 0);
      } else content.open(tag);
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
  type: string | undefined,
  style: number,
  { sharedString, formats }: Lookups,
): [text: string, kind?: CellKind] {
  if (!stored) return [''];
  switch (type ?? 'n') {
    case 'n':
      return numberCell(stored.trim(), formats[style]);
    case 's':
      return [tidyText(sharedString(Number(stored)))];
    case 'b':
      return [stored === '1' ? 'TRUE' : 'FALSE'];
    case 'd':
      return [stored.split('T')[0], 'date'];
    case 'e':
      return [stored, 'error'];
    default:
      return [tidyText(stored)];
  }
}
