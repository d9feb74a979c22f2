import { refuse, refuseField, type Refused } from '@/lib/core/basics/result';

const MAX_VALUES = 50_000;
// PostgreSQL stores neither NUL nor half of a surrogate pair.
const UNSTORABLE = /[\0\p{Cs}]/u;

/** Refuses what no schema should have to think of, wherever in the input it is. */
export function screenInput(input: unknown): Refused | undefined {
  // A list, not recursion, so that no depth of nesting can exhaust the stack.
  const values: [field: string, value: unknown][] = [['', input]];
  for (const [field, value] of values) {
    if (typeof value === 'string' && UNSTORABLE.test(value)) {
      return refuseField(field, 'bad-characters');
    }
    if (typeof value !== 'object' || value === null || value instanceof Blob) continue;
    for (const [key, member] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
      const name = String(key);
      if (UNSTORABLE.test(name)) return refuseField(field, 'bad-characters');
      if (values.push([field || name, member]) > MAX_VALUES) {
        return refuse('too-many-values', { limit: MAX_VALUES });
      }
    }
  }
}
