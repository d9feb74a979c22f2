import { sha256Hex } from '@/lib/core/basics/hash';

interface HashedEntry {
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

export type ChainedEntry = HashedEntry & { readonly hash: string };

/** The first position at which a whole chain does not follow from what came before. */
export function firstBreak(chain: readonly ChainedEntry[]): number | undefined {
  const at = chain.findIndex(
    (entry, index) =>
      entry.position !== index + 1 || entry.hash !== entryHash(chain[index - 1]?.hash ?? '', entry),
  );
  return at < 0 ? undefined : at + 1;
}
