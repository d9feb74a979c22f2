import type { RoundKind } from '@/lib/core/election/round-kind';
import { db } from '@/lib/platform/db/client';
import type { Wording } from '@/lib/platform/i18n/catalogue';
import { listPublicRounds } from './public-rounds';

/** Set by the server, because Next.js tells the translations nothing about the page. */
export const PATH_HEADER = 'x-evenshare-path';

const ROUND_IN_PATH = /^(?:\/admin|\/api\/v1)?\/rounds\/([\w-]+)/;

export function wordingOf(round?: { readonly kind: RoundKind } | null): Wording {
  return round?.kind ?? 'budget';
}

/** That of the round which a page is about. The home page is about the one that it features. */
export async function wordingAt(path: string | null): Promise<Wording> {
  const slug = ROUND_IN_PATH.exec(path ?? '')?.[1];
  try {
    if (path === '/') return wordingOf((await listPublicRounds()).at(0));
    if (!slug) return 'budget';
    return wordingOf(await db().round.findUnique({ where: { slug }, select: { kind: true } }));
  } catch {
    // The page meets the same fault, and needs its messages to report it.
    return 'budget';
  }
}
