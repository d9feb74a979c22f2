import type * as z from 'zod';
import { formatsFor } from '@/lib/core/basics/locale-formats';
import type { Result } from '@/lib/core/basics/result';
import { parseInput } from './parse-input';

/** 12,000 on an English page and 12.000 on a German one are thousands, as that page writes them. */
function withoutGrouping(amount: string, locale: string): string {
  const separator = formatsFor(locale).number(1_000_000)[1];
  if (separator === ',') return amount.replace(/(\d),(\d{3})/, '$1$2');
  // A stored 1.234 comes back from its own form with a point, but never with a final 0.
  return separator === '.' ? amount.replace(/(\d)\.(\d\d0)/, '$1$2') : amount;
}

/** Parses what a person typed, letting their language settle an amount that has two readings. */
export async function parseForm<T>(
  schema: z.ZodType<T>,
  fields: Readonly<Record<string, unknown>>,
  getLocale: () => Promise<string>,
): Promise<Result<T>> {
  const parsed = parseInput(schema, fields);
  if (parsed.ok) return parsed;
  const settled = { ...fields };
  for (const [name, { code }] of Object.entries(parsed.error.fields ?? {})) {
    const typed = fields[name];
    if (code === 'amount-ambiguous' && typeof typed === 'string') {
      settled[name] = withoutGrouping(typed, await getLocale());
    }
  }
  return parseInput(schema, settled);
}
