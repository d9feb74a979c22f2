// Schemas for form fields. Browsers send text, an empty string for a blank field, and nothing at
// all for an unticked box.
import * as z from 'zod';
import { cleanText } from '@/lib/core/basics/text';
import { parseAmount } from '@/lib/core/formats/amount';
import { parseDegrees } from '@/lib/core/formats/degrees';
import { normalEmailAddress } from '@/lib/core/formats/email-address';

const typed = z.string().overwrite(cleanText);
const filled = typed.min(1, { error: 'required', abort: true });

/** A blank or absent field becomes `undefined`. */
export function optional<T>(schema: z.ZodType<T>): z.ZodType<T | undefined> {
  return z.preprocess(
    (value) => (typeof value === 'string' && cleanText(value) === '' ? undefined : value),
    schema.optional(),
  );
}

/** Any number of values under one name, as from a group of checkboxes. */
export function list<T>(schema: z.ZodType<T>): z.ZodType<T[]> {
  return z.preprocess((value) => (value === undefined ? [] : [value].flat()), z.array(schema));
}

export function requiredText(longest: number): z.ZodType<string> {
  return filled.max(longest);
}

/** Empty when left blank. */
export function text(longest: number): z.ZodType<string> {
  return typed.max(longest).default('');
}

export function wholeNumber(least: number, most: number): z.ZodType<number> {
  return filled
    .regex(/^\d+$/, 'whole-number')
    .transform(Number)
    .pipe(z.number().min(least).max(most));
}

/** A latitude or a longitude, blank when there is no pin. */
export function degrees(most: number): z.ZodType<number | undefined> {
  return optional(
    typed.transform((given) => parseDegrees(given, most) ?? NaN).pipe(z.number('invalid')),
  );
}

export const checkbox = z.string().optional().transform(Boolean);

export const recordId = z.uuid('invalid');

/** PostgreSQL fails on a malformed id, instead of finding nothing. */
export const isRecordId = (id: unknown): id is string => recordId.safeParse(id).success;

export const emailAddress = filled
  .overwrite(normalEmailAddress)
  .max(254)
  .pipe(z.email({ pattern: z.regexes.html5Email, error: 'email' }));

export const slug = filled
  .toLowerCase()
  .max(80, { abort: true })
  .regex(/^[a-z0-9]+([-_][a-z0-9]+)*$/, 'slug');

export const amount = filled.transform((given, context) => {
  const parsed = parseAmount(given);
  if (parsed.ok) return parsed.value;
  context.addIssue(parsed.reason === 'empty' ? 'required' : `amount-${parsed.reason}`);
  return z.NEVER;
});
