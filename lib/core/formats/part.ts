import type { Amount, Ratio } from '@/lib/core/counting/election';
import { decimalsOf, fromUnits, isRatio, toUnits } from '@/lib/core/counting/exact';

/** A part of a whole as people type it: `80%`, `0,8` or `4/5`. */
export function parsePart(typed: string): Amount | Ratio | undefined {
  const text = typed.trim().replace(/\s*([/%])\s*/g, '$1');
  if (isRatio(text)) return text;
  const [, whole, decimals = '', percent] = /^(\d{1,9})(?:[.,](\d{1,9}))?(%)?$/.exec(text) ?? [];
  if (whole === undefined) return undefined;
  return fromUnits(BigInt(whole + decimals), decimals.length + (percent ? 2 : 0));
}

/** For a form field: a decimal as a percentage, and a ratio as it is. */
export function typedPart(part: Amount | Ratio): string {
  if (part.includes('/')) return part;
  const decimals = Math.max(decimalsOf(part), 2);
  return `${fromUnits(toUnits(part, decimals), decimals - 2)}%`;
}
