import Decimal from 'decimal.js';
import { format, getFormatInfo, isValidFormat } from 'numfmt';
import { tidyText } from '../cell-text';
import type { CellValue } from './sheet-row';

const EXACT_DIGITS = 15;
const DAY = 86_400_000;
const LAST_DAY = 2_958_465;
const LONGEST_CODE = 255;
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
];
const OPTIONS = { throws: false, nbsp: false };

/** The day that a workbook's dates are counted from. Older Macs start in 1904. */
export const dayZero = (from1904: boolean): number =>
  from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);

export interface NumberFormat {
  readonly code: string;
  readonly isDate: boolean;
  /** It has decimals or thousands separators, which differ with the reader's language. */
  readonly isQuantity: boolean;
}

/** A format of XLSX or XLS by its number, or nothing if it leaves a cell as it is stored. */
export function numberFormat(id: number, code?: string): NumberFormat | undefined {
  if (code === undefined) {
    const isDate = BUILT_IN_DATES.some(([first, last]) => id >= first && id <= last);
    return isDate ? { code: '@', isDate, isQuantity: false } : undefined;
  }
  if (/^(general|@)?$/i.test(code) || code.length > LONGEST_CODE) return undefined;
  if (!isValidFormat(code)) {
    const isDate = /[dmyhs]/i.test(code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, ''));
    return { code: '@', isDate, isQuantity: false };
  }
  const { type, isDate, grouped, maxDecimals } = getFormatInfo(code);
  const isQuantity =
    ['percent', 'fraction', 'scientific'].includes(type) ||
    (type !== 'general' && grouped + maxDecimals > 0);
  return { code, isDate, isQuantity };
}

/** A stored number as its author sees it, without binary noise. */
export function numberCell(stored: string, style?: NumberFormat, firstDay = 0): CellValue {
  const value = Number(stored);
  if (!Number.isFinite(value)) return [stored, 'error'];
  if (style?.isDate && Math.abs(value) <= LAST_DAY) {
    return [new Date(firstDay + Math.round(value * DAY)).toISOString().split('T')[0], 'date'];
  }
  const digits = /^\d+$/.test(stored)
    ? stored
    : new Decimal(value.toPrecision(EXACT_DIGITS)).toFixed();
  if (Math.abs(value) >= 10 ** EXACT_DIGITS) return [digits, 'rounded'];
  if (!style) return [digits, 'number'];
  return shownNumber(digits, format(style.code, Number(digits), OPTIONS), style.isQuantity);
}

/** A whole number keeps the zeros, letters and dashes that it is shown with, as an id needs them. */
export function shownNumber(digits: string, shown: string, isQuantity: boolean): CellValue {
  const shownDigits = shown.replace(/\D/g, '');
  if (!/^\d+$/.test(digits) || !shownDigits.includes(digits)) return [digits, 'number'];
  if (!isQuantity) return [tidyText(shown), 'number', digits];
  const isPadded = shownDigits.replace(/^0+/, '') === digits;
  return [isPadded ? shownDigits : digits, 'number', digits];
}

/** A format can add to text too, as `"V"@` does. */
export function textCell(text: string, style?: NumberFormat): CellValue {
  const shown = text && style?.code.includes('@') ? format(style.code, text, OPTIONS) : text;
  return [tidyText(shown)];
}
