import { nameKey } from '@/lib/core/formats/cell-text';

/** Finds a thing by one of its names: as written, or else loosely if only one thing fits. */
export function nameFinder<T>(
  things: readonly T[],
  namesOf: (thing: T) => readonly (string | null | undefined)[],
): (typed: string) => T | undefined {
  const indexBy = (keyOf: (name: string) => string): Map<string, T | undefined> => {
    const index = new Map<string, T | undefined>();
    for (const thing of things) {
      for (const key of new Set(namesOf(thing).map((name) => keyOf(name ?? '')))) {
        if (key) index.set(key, index.has(key) ? undefined : thing);
      }
    }
    return index;
  };
  const exact = indexBy((name) => name);
  const loose = indexBy(nameKey);
  return (typed) => exact.get(typed) ?? loose.get(nameKey(typed));
}
