import type { Election } from '@/lib/core/counting/election';

/**
 * Each project's votes, scaled points or rank points as Pabulib adds them up. There a first place
 * is worth the length of its own ballot, where the count takes that of the longest.
 */
export function pabulibScores({ ballotType, projects, ballots }: Election): bigint[] {
  const scores = projects.map(() => 0n);
  for (let ballot = 1; ballot < ballots.starts.length; ballot++) {
    const end = ballots.starts[ballot];
    for (let mark = ballots.starts[ballot - 1]; mark < end; mark++) {
      const value = ballotType === 'ranked' ? end - mark : (ballots.points?.[mark] ?? 1);
      scores[ballots.projects[mark]] += BigInt(value);
    }
  }
  return scores;
}
