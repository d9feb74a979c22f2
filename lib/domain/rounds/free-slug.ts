import { slugify } from '@/lib/core/basics/text';

/** The name as part of an address, numbered if it is taken. */
export function freeSlug(name: string, fallback: string, taken: readonly string[]): string {
  const stem = slugify(name, fallback);
  let free = stem;
  for (let n = 2; taken.includes(free); n++) free = `${stem}-${n}`;
  return free;
}
