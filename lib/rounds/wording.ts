import { db } from '@/lib/db/client';
import type { Wording } from '@/lib/i18n/catalogue';
import { isCommittee } from './committee';
import { listPublicRounds } from './public-rounds';

/** Set by the server, because Next.js tells the translations nothing about the page. */
export const PATH_HEADER = 'x-evenshare-path';

const ROUND_IN_PATH = /^(?:\/admin|\/api\/v1)?\/rounds\/([\w-]+)/;

export function wordingOf(round?: { readonly currency: string } | null): Wording {
  return round && isCommittee(round) ? 'committee' : 'budget';
}

/** That of the round which a page is about. The home page is about the one that it features. */
export async function wordingAt(path: string | null): Promise<Wording> {
  const slug = ROUND_IN_PATH.exec(path ?? '')?.[1];
  try {
    if (path === '/') return wordingOf((await listPublicRounds()).at(0));
    if (!slug) return 'budget';
    return wordingOf(await db().round.findUnique({ where: { slug }, select: { currency: true } }));
  } catch {
    // The page meets the same fault, and needs its messages to report it.
    return 'budget';
  }
}
