import Decimal from 'decimal.js';
import type { ZipEntry } from '../zip';
import type { CellKind } from './sheet-row';
import { readXml } from './xml';

const EXACT_DIGITS = 15;
const DAY = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);
const LAST_DAY = 2_958_465;
const isBuiltInDate = (id: number): boolean => (id >= 14 && id <= 22) || (id >= 45 && id <= 47);

/** The number format of each cell style. */
export function readNumberFormats(part?: ZipEntry): string[] {
  const custom = new Map<string | undefined, string | undefined>();
  const formats: string[] = [];
  let inCellStyles = false;
  if (!part) return formats;
  readXml(part, {
    open(tag, { numFmtId, formatCode }) {
      if (tag === 'numFmt') custom.set(numFmtId, formatCode);
      if (tag === 'cellXfs') inCellStyles = true;
      if (tag !== 'xf' || !inCellStyles) return;
      const format = custom.get(numFmtId) ?? (isBuiltInDate(Number(numFmtId)) ? 'yyyy' : '');
      formats.push(format.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, ''));
    },
    close(tag) {
      if (tag === 'cellXfs') inCellStyles = false;
    },
  });
  return formats;
}

/** A stored number as the person typed it: with no binary noise, and with the zeros they see. */
export function numberCell(stored: string, format = ''): [text: string, kind: CellKind] {
  const value = Number(stored);
  if (!Number.isFinite(value)) return [stored, 'error'];
  if (/[dmyhs]/i.test(format) && value >= 0 && value <= LAST_DAY) {
    return [new Date(DAY_ZERO + value * DAY).toISOString().slice(0, 10), 'date'];
  }
  const text = /^\d+$/.test(stored)
    ? stored
    : new Decimal(value.toPrecision(EXACT_DIGITS)).toFixed();
  const padded =
    /^0+$/.test(format) && /^\d+$/.test(text) ? text.padStart(format.length, '0') : text;
  return [padded, Math.abs(value) < 10 ** EXACT_DIGITS ? 'number' : 'rounded'];
}
