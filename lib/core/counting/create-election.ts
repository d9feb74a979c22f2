import { checkElection, refuseElection } from './check-election';
import type { Amount, Ballots, BallotType, Choice, Election, Project } from './election';
import { CountError } from './errors';
import { decimalsOf, isAmount, toUnits } from './exact';

/** A ballot as people write it, best first when ranked. A bare id stands for `{ project: id }`. */
export type PlainBallot = readonly (Choice | string)[];

export interface ElectionInput {
  readonly budget: Amount;
  readonly ballotType: BallotType;
  readonly projects: readonly Project[];
  /** Read once, so a generator will do. */
  readonly ballots: Iterable<PlainBallot>;
}

/** Builds an election from plain ballots, or throws a `CountError` that names the fault. */
export function createElection({ budget, ballotType, projects, ballots }: ElectionInput): Election {
  const indexOf = new Map(projects.map(({ id }, index) => [id, index]));
  const starts = [0];
  const marks: number[] = [];
  const points: number[] = [];
  for (const ballot of ballots) {
    for (const mark of ballot) {
      const choice: Choice = typeof mark === 'string' ? { project: mark } : mark;
      const index = indexOf.get(choice.project);
      if (index === undefined) {
        const message = `Ballot ${starts.length} names "${choice.project}", which is not a project.`;
        throw new CountError('unknown-project', message);
      }
      marks.push(index);
      if (ballotType !== 'cardinal') continue;
      if (typeof choice.points !== 'number' || !isAmount(String(choice.points))) {
        refuseElection(`Ballot ${starts.length} must give "${choice.project}" 0 or more points.`);
      }
      points.push(choice.points);
    }
    starts.push(marks.length);
  }
  return assembleElection({ budget, ballotType, projects }, { starts, marks, points });
}

/** The same from ballots that are laid out as in `Ballots`, but with their points unscaled. */
export function assembleElection(
  { budget, ballotType, projects }: Omit<ElectionInput, 'ballots'>,
  { starts, marks, points }: Readonly<Record<'starts' | 'marks' | 'points', readonly number[]>>,
): Election {
  const election = {
    budget,
    ballotType,
    projects,
    ballots: {
      starts: new Uint32Array(starts),
      projects: new Uint32Array(marks),
      ...(ballotType === 'cardinal' && wholePoints(points)),
    },
  };
  checkElection(election);
  return election;
}

/** Scales through the decimal text, since `0.07 * 100` is not 7. */
function wholePoints(points: readonly number[]): Pick<Ballots, 'points' | 'pointDecimals'> {
  if (points.every(Number.isInteger)) return { points: new Float64Array(points) };
  const pointDecimals = points.reduce((most, given) => Math.max(most, decimalsOf(`${given}`)), 0);
  return {
    points: Float64Array.from(points, (given) => Number(toUnits(`${given}`, pointDecimals))),
    pointDecimals,
  };
}
