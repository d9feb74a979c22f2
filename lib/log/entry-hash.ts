import { sha256Hex } from '@/lib/hash';

export interface HashedEntry {
  readonly position: number;
  readonly at: string;
  readonly actor: string;
  readonly action: string;
  readonly details: string;
}

/** `previous` is the hash of the entry before, or empty for a chain's first. */
export function entryHash(previous: string, entry: HashedEntry): string {
  const { position, at, actor, action, details } = entry;
  return sha256Hex(JSON.stringify([previous, position, at, actor, action, details]));
}
