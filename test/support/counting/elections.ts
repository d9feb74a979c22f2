import fc from 'fast-check';
import { createElection } from '@/lib/core/counting';
import { nearTieElections } from './near-ties';
export const tieOrders = fc.constantFrom(undefined, ['listed'], ['dearest'], ['most-votes']);

/** Input for `createElection`, full of ties. Some have no budget, and some only full ballots. */
export const smallElections = (shape = {}) =>
  fc
    .noBias(fc.constantFrom(false, false, false, true))
    .chain((marksAll) =>
      fc.noBias(
        nearTieElections({
          size: 100n,
          maxVoters: 8,
          maxProjects: 7,
          leastShare: 0,
          marksAll,
          ...shape,
        }),
      ),
    )
    .map(({ input }) => input);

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
