import { demand } from '../describe-refusal';
import type { Round } from '../models';
import { ok, refuse } from '../result';
import { findRound } from '../rounds/find-round';

export { demand };

export async function demandRound(slug: string): Promise<Round> {
  const round = await findRound(slug.toLowerCase());
  return demand(round ? ok(round) : refuse('round-not-found', { slug }));
}
