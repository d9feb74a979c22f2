import fc from 'fast-check';
import { createElection } from '@/lib/counting';

// FUZZ=100 runs a hundred times as many cases, from a new seed.
const FUZZ = Number(process.env.FUZZ ?? 0);
export const seeded = (runs) => (FUZZ ? { numRuns: runs * FUZZ } : { numRuns: runs, seed: 2024 });
export const patience = { timeout: 60_000 * (FUZZ || 1) };

const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const cents = (units) => `${units / 100n}.${String(units % 100n).padStart(2, '0')}`;

const SMALL_POINTS = [0, 1, 1, 2, 3, 0.5];
const HUGE_POINTS = [1, 10 ** 15, 10 ** 15 + 1, 2 ** 53 - 1];
export const tieOrders = fc.constantFrom(undefined, ['listed'], ['dearest'], ['most-votes']);

/**
 * Input for `createElection`. Costs and shares are small multiples of `size` cents, so exact ties
 * and projects affordable to the last cent are common; a `nudge` of a few cents just misses them.
 */
export const smallElections = ({
  types = ['approval', 'cardinal', 'ranked'],
  size = 100n,
  nudge = 0,
  maxVoters = 8,
  maxProjects = 7,
} = {}) =>
  fc
    .record({
      ballotType: fc.constantFrom(...types),
      projectCount: whole(2, maxProjects),
      points: fc.constantFrom(SMALL_POINTS, SMALL_POINTS, HUGE_POINTS),
      marksAll: fc.constantFrom(false, false, false, true),
    })
    .chain(({ ballotType, projectCount, points, marksAll }) => {
      const ids = Array.from({ length: projectCount }, (_, at) => `p${at}`);
      const perProject = (item) => fc.tuple(...ids.map(() => item));
      const minLength = marksAll && ballotType !== 'approval' ? projectCount : 0;
      const ballot = fc
        .tuple(
          fc.noBias(fc.shuffledSubarray(ids, { minLength })),
          perProject(fc.constantFrom(...points)),
        )
        .map(([marked, given]) => marked.map((project, at) => ({ project, points: given[at] })));
      return fc
        .record({
          costs: perProject(fc.tuple(whole(0, 12), whole(-nudge, nudge))),
          share: whole(0, 6),
          spare: whole(0, nudge),
          ballots: fc.noBias(fc.array(ballot, { minLength: 1, maxLength: maxVoters, size: 'max' })),
        })
        .map(({ costs, share, spare, ballots }) => ({
          ballotType,
          ballots,
          budget: cents(BigInt(share * ballots.length) * size + BigInt(spare)),
          projects: costs.map(([times, off], at) => ({
            id: ids[at],
            cost: cents(times === 0 ? 0n : BigInt(times) * size + BigInt(off)),
          })),
        }));
    });

/** An election from `{ a: 10 }` and ballots such as `'a b'`, `'a:3 b:1'` or `[40, 'a']`. */
export function electionOf(budget, costs, ballots, ballotType = 'approval') {
  const marksOf = (text) =>
    text
      .split(' ')
      .filter(Boolean)
      .map((mark) => ({ project: mark.split(':')[0], points: Number(mark.split(':')[1] ?? 1) }));
  return createElection({
    budget: String(budget),
    ballotType,
    projects: Object.entries(costs).map(([id, cost]) => ({ id, cost: String(cost) })),
    ballots: ballots.flatMap((ballot) =>
      Array.isArray(ballot) ? Array(ballot[0]).fill(marksOf(ballot[1])) : [marksOf(ballot)],
    ),
  });
}

/** Deterministic ballots that mark `length` of `projects` projects, the lower ids more often. */
export function crowd({
  seed = 1,
  voters,
  projects,
  length,
  ballotType = 'approval',
  cost,
  budget,
  maxPoints = 3,
}) {
  let state = seed;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  const ids = Array.from({ length: projects }, (_, at) => `p${at}`);
  const ballot = () =>
    ids
      .map((id, at) => ({ id, key: random() * (projects + at) }))
      .sort((a, b) => a.key - b.key)
      .slice(0, length)
      .map(({ id }) => ({ project: id, points: 1 + Math.floor(random() * maxPoints) }));
  return createElection({
    budget: String(budget),
    ballotType,
    projects: ids.map((id) => ({ id, cost: String(cost(random())) })),
    ballots: Array.from({ length: voters }, ballot),
  });
}
