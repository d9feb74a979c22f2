import { sha256 } from '@/lib/platform/env/secrets';
import { PLACES, type SampleProject } from './sample-projects';

const CHANCE_NEARBY = 0.7;
const CHANCE_ELSEWHERE = 0.08;

/**
 * Approval ballots, as indexes into `projects`, from voters who mostly back their own
 * neighbourhood. They are the same on every start.
 */
export function sampleBallots(projects: readonly SampleProject[], voters: number): number[][] {
  const draw = (seed: string): number => sha256(seed).readUInt32BE() / 2 ** 32;
  return Object.entries(PLACES)
    .flatMap(([home, part]) =>
      Array.from({ length: Math.round(voters * part) }, (_, voter) =>
        projects.flatMap(({ place }, index) => {
          const chance = place === home ? CHANCE_NEARBY : CHANCE_ELSEWHERE;
          return draw(`${home} ${voter} ${index}`) < chance ? [index] : [];
        }),
      ),
    )
    .filter((ballot) => ballot.length > 0);
}
