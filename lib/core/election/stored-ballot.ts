import type { BallotType, Choice, Election } from '@/lib/core/counting/election';

/** A ballot's two cells in a Pabulib file, which is also how it is stored. */
export interface StoredBallot {
  readonly vote: string;
  readonly points: string | null;
}

export function toStoredBallot(ballotType: BallotType, choices: readonly Choice[]): StoredBallot {
  return {
    vote: choices.map(({ project }) => project).join(','),
    points: ballotType === 'cardinal' ? choices.map(({ points }) => points).join(',') : null,
  };
}

export function choicesOf({ vote, points }: StoredBallot): Choice[] {
  if (vote === '') return [];
  const given = points?.split(',');
  return vote
    .split(',')
    .map((project, at) => (given ? { project, points: Number(given[at]) } : { project }));
}

export function choicesAt({ ballots, projects }: Election, ballot: number): Choice[] {
  const choices = [];
  for (let mark = ballots.starts[ballot]; mark < ballots.starts[ballot + 1]; mark++) {
    const points = ballots.points && ballots.points[mark] / 10 ** (ballots.pointDecimals ?? 0);
    choices.push({ project: projects[ballots.projects[mark]].id, points });
  }
  return choices;
}
