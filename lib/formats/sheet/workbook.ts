import { tidyText } from '../cell-text';
import { FileError } from '../file-error';
import { FILE_LIMITS } from '../limits';
import { columnOf } from './cell-name';
import { numberCell, readNumberFormats } from './number-formats';
import { readSharedStrings } from './shared-strings';
import type { CellKind, SheetRow } from './sheet-row';
import { CellText, readXml, streamXml } from './xml';
import { Zip } from './zip';

export interface Worksheet {
  readonly name: string;
  rows(): Generator<SheetRow>;
}

interface Lookups {
  readonly sharedString: (index: number) => string;
  readonly formats: readonly string[];
}

const WORKBOOK = 'xl/workbook.xml';
const MOST_SHEETS = 200;

/** The visible sheets of an XLSX file. Their rows stream, so a million never sit in memory. */
export function openWorkbook(bytes: Uint8Array): Worksheet[] {
  const zip = new Zip(bytes);
  if (!zip.has(WORKBOOK)) {
    throw new FileError('wrong-format', 'This is not an XLSX workbook. Save it as XLSX or CSV.');
  }
  // Each part is found by its id, and by the last word of its type.
  const paths = new Map<string | undefined, string>();
  readXml(zip, 'xl/_rels/workbook.xml.rels', {
    open(_, { Id, Type, Target }) {
      if (!Target) return;
      const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`;
      paths.set(Id, path).set(Type?.split('/').at(-1), path);
    },
  });
  const lookups = {
    sharedString: readSharedStrings(zip, paths.get('sharedStrings')),
    formats: readNumberFormats(zip, paths.get('styles')),
  };
  const sheets: Worksheet[] = [];
  readXml(zip, WORKBOOK, {
    open(tag, { name = '', state = 'visible', ...rest }) {
      if (tag !== 'sheet' || state !== 'visible') return;
      const path = paths.get(Object.entries(rest).find(([key]) => key.endsWith(':id'))?.[1]);
      if (path) sheets.push({ name, rows: () => readRows(zip, path, lookups) });
      if (sheets.length > MOST_SHEETS) {
        throw new FileError('too-large', `The workbook has over ${MOST_SHEETS} sheets.`);
      }
    },
  });
  return sheets;
}

function* readRows(zip: Zip, path: string, lookups: Lookups): Generator<SheetRow> {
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

  const pieces = streamXml(zip, path, {
    open(tag, { r, t, s }) {
      if (tag === 'row') {
        row = { number: Number(r) || row.number + 1, cells: [], kinds: [] };
        column = -1;
      } else if (tag === 'c') {
        column = r ? columnOf(r) : column + 1;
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
      return [stored.slice(0, 10), 'date'];
    case 'e':
      return [stored, 'error'];
    default:
      return [tidyText(stored)];
  }
}
