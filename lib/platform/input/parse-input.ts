import type * as z from 'zod';
import {
  ok,
  type FieldProblem,
  type FieldProblemCode,
  type Result,
} from '@/lib/core/basics/result';
import messages from '@/messages/en/errors.json';
import { screenInput } from './screen-input';

const MAX_PROBLEMS = 50;

const isProblemCode = (text: string): text is FieldProblemCode =>
  Object.hasOwn(messages.fields, text);

/** A schema names its own problem by giving a key of the catalogue as the message. */
function problemOf(issue: z.core.$ZodIssue): FieldProblem {
  if (isProblemCode(issue.message)) {
    return { code: issue.message, values: issue.code === 'custom' ? issue.params : undefined };
  }
  if (issue.code === 'too_big') {
    const code = issue.origin === 'string' ? 'too-long' : 'too-large';
    return { code, values: { maximum: Number(issue.maximum) } };
  }
  if (issue.code === 'too_small') {
    const minimum = Number(issue.minimum);
    if (issue.origin === 'number') return { code: 'too-small', values: { minimum } };
    return minimum === 1 ? { code: 'required' } : { code: 'too-short', values: { minimum } };
  }
  if (issue.code === 'invalid_value') return { code: 'choose' };
  return { code: issue.input === undefined ? 'required' : 'invalid' };
}

/** Parses outside data, keeping the first problem of each field. */
export function parseInput<T>(schema: z.ZodType<T>, input: unknown): Result<T> {
  const refused = screenInput(input);
  if (refused) return refused;
  const parsed = schema.safeParse(input, { reportInput: true });
  if (parsed.success) return ok(parsed.data);
  const fields: Record<string, FieldProblem> = {};
  for (const issue of parsed.error.issues.slice(0, MAX_PROBLEMS)) {
    fields[issue.path.join('.')] ??= problemOf(issue);
  }
  return { ok: false, error: { code: 'invalid-input', fields } };
}
