import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';

/** Any round, drafts included. */
export async function findRound(slug: string): Promise<Round | null> {
  // Slugs come from addresses, and PostgreSQL fails on a NUL instead of finding nothing.
  return slug.includes('\0') ? null : db().round.findUnique({ where: { slug } });
}

export async function findPublicRound(slug: string): Promise<Round | null> {
  const round = await findRound(slug);
  return round?.phase === 'draft' ? null : round;
}
