import { isDeepStrictEqual } from 'node:util';

/** Which settings a change touches. The log takes their names, as values may be personal. */
export function changedNames<T extends object>(before: T, change: Partial<T>): string[] {
  return Object.entries(change)
    .filter(([name, value]) => {
      return value !== undefined && !isDeepStrictEqual(before[name as keyof T], value);
    })
    .map(([name]) => name);
}
