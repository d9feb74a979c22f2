import type { Amount } from '@/lib/core/counting/election';
import { FILE_LIMITS } from './limits';

type AmountProblem = 'empty' | 'not-a-number' | 'negative' | 'ambiguous' | 'too-many-digits';
type ParsedAmount =
  | { readonly ok: true; readonly value: Amount }
  | { readonly ok: false; readonly reason: AmountProblem };
export type DecimalMark = '.' | ',';

interface AmountOptions {
  /** Settles `1,234` and `1.234`, which are otherwise refused as ambiguous. */
  readonly decimalMark?: DecimalMark;
}

/** Completes a sentence that starts with the value. Forms have their own translations. */
export const AMOUNT_PROBLEMS: Readonly<Record<AmountProblem, string>> = {
  empty: 'is empty',
  'not-a-number': 'is not a number',
  negative: 'is negative',
  ambiguous: 'could have a decimal mark or a thousands separator; write it without the separator',
  'too-many-digits': `has more than ${FILE_LIMITS.digits} digits`,
};

// A closed list, because "5 mln", "20k" and "3 TEUR" must not pass for 5, 20 and 3.
const CURRENCY =
  '(?:(?:us|ca|au|nz|hk|[acr])?[$€£¥₹₴₽₺₪₩]|zł|zl|kč|ft|kr|s?fr|lei|лв|грн|euros?|' +
  'eur|usd|gbp|pln|chf|czk|huf|sek|nok|dkk|isk|ron|bgn|uah|rsd|try|cad|aud|nzd|brl|mxn|ars|clp|' +
  'cop|pen|inr|jpy|cny|krw|twd|ils|zar)\\.?';
const LEADING_CURRENCY = new RegExp(`^${CURRENCY}\\s*`, 'i');
const TRAILING_CURRENCY = new RegExp(`\\s?${CURRENCY}$`, 'i');
const PLAIN = /^(\d+)$|^(\d*)([.,])(\d+)$/;
const GROUPED =
  /^([1-9]\d{0,2}([ '.,])(?:\d{3}\2)*\d{3}|[1-9]\d?(,)(?:\d\d,)+\d{3})(?:([.,])(\d+))?$/;
// R and Python write 4e+05 exactly. A spreadsheet's 1.07E+06 is rounded, and stays refused.
const POWER = /^([1-9])(?:\.(\d+))?e\+?(\d+)$/;
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const MAX_TEXT_LENGTH = 200;

interface Reading {
  readonly whole: string;
  readonly fraction: string;
  /** The decimal mark that this spelling proves, if it proves one. */
  readonly mark?: DecimalMark;
}

/** Reads money as people write it, giving plain digits with no padding zeros: `1070000.5`. */
export function parseAmount(text: string, options: AmountOptions = {}): ParsedAmount {
  const reading = read(text, options.decimalMark);
  if (typeof reading === 'string') return { ok: false, reason: reading };
  const whole = reading.whole.replace(/^0+/, '') || '0';
  const fraction = reading.fraction.replace(/0+$/, '');
  if (whole.length + fraction.length > FILE_LIMITS.digits) {
    return { ok: false, reason: 'too-many-digits' };
  }
  return { ok: true, value: fraction ? `${whole}.${fraction}` : whole };
}

/** The decimal marks that the unambiguous amounts of one file show. */
export function decimalMarksIn(texts: Iterable<string>): DecimalMark[] {
  const marks = new Set<DecimalMark>();
  for (const text of texts) {
    const reading = read(text);
    if (typeof reading !== 'string' && reading.mark) marks.add(reading.mark);
  }
  return [...marks];
}

function read(text: string, decimalMark?: DecimalMark): Reading | AmountProblem {
  const trimmed = text.trim();
  if (!trimmed) return 'empty';
  if (trimmed.length > MAX_TEXT_LENGTH) {
    return /^[\d\s'.,]+$/.test(trimmed) ? 'too-many-digits' : 'not-a-number';
  }
  if (/^\d+$/.test(trimmed)) return { whole: trimmed, fraction: '' };

  const signed = withoutCurrency(trimmed.replace(/\s+/g, ' ').replace(/[’‘ʼ´`]/g, "'"));
  const negative = /^[-−–](.+)$|^\((.+)\)$|^(.+)-$/.exec(signed);
  if (!negative) return readDigits(signed.replace(/^\+/, ''), decimalMark);
  const size = withoutCurrency((negative[1] ?? negative[2] ?? negative[3]).trim());
  return readDigits(size, '.') === 'not-a-number' ? 'not-a-number' : 'negative';
}

function withoutCurrency(text: string): string {
  const bare = text.replace(LEADING_CURRENCY, '').replace(TRAILING_CURRENCY, '');
  // "500,-" and "500.–" mean "and no cents".
  return bare.replace(/(\d)[.,][-–—]{1,2}$/, '$1');
}

function readDigits(text: string, decimalMark?: DecimalMark): Reading | AmountProblem {
  if (AMBIGUOUS.test(text)) {
    if (!decimalMark) return 'ambiguous';
    const [whole, fraction = ''] = text.split(decimalMark);
    return { whole: whole.replace(/\D/, ''), fraction };
  }
  const power = POWER.exec(text);
  if (power) return readPower(power[1], power[2] ?? '', Number(power[3]));
  const plain = PLAIN.exec(text);
  if (plain) {
    const [, integer, whole, mark, fraction = ''] = plain;
    return { whole: integer ?? whole, fraction, mark: mark as DecimalMark | undefined };
  }
  const grouped = GROUPED.exec(text);
  if (!grouped) return 'not-a-number';
  const [, whole, western, indian, mark, fraction = ''] = grouped;
  const separator = western ?? indian;
  if (mark === separator) return 'not-a-number';
  const implied = separator === ',' ? '.' : separator === '.' ? ',' : undefined;
  return { whole: whole.replace(/\D/g, ''), fraction, mark: (mark as DecimalMark) ?? implied };
}

function readPower(first: string, rest: string, exponent: number): Reading | AmountProblem {
  if (exponent > FILE_LIMITS.digits) return 'too-many-digits';
  const digits = rest.padEnd(exponent, '0');
  return { whole: first + digits.slice(0, exponent), fraction: digits.slice(exponent) };
}
