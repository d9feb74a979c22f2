import { describeRefusal } from '../describe-refusal';
import type { Round } from '../models';
import { ok, refuse, type Result } from '../result';
import { findRound } from '../rounds/find-round';

/** The value of an action, or else the command fails with the reason. */
export function demand<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw new Error(describeRefusal(result.error));
}

export async function demandRound(slug: string): Promise<Round> {
  const round = await findRound(slug.toLowerCase());
  return demand(round ? ok(round) : refuse('round-not-found', { slug }));
}
