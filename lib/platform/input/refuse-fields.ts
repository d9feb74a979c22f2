import type { FieldProblem, Refused } from '@/lib/core/basics/result';

export type FieldProblems = Record<string, FieldProblem>;

/** One refusal for all the problems found, or nothing when there are none. */
export function refuseFields(fields: FieldProblems): Refused | undefined {
  if (Object.keys(fields).length === 0) return undefined;
  return { ok: false, error: { code: 'invalid-input', fields } };
}
