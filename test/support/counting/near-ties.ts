import fc from 'fast-check';
import { utilitiesFor } from '@/lib/core/counting';

export const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
const cents = (units) => `${units / 100n}.${String(units % 100n).padStart(2, '0')}`;

const SMALL_POINTS = [0, 1, 1, 2, 3, 0.5];
const HUGE_POINTS = [1, 10 ** 15, 10 ** 15 + 1, 2 ** 53 - 1];
const FACTORS = [
  ['1', '1/4', '0'],
  ['1', '0'],
  ['1', '0.5'],
  ['2/3'],
  ['1', `1/${10n ** 20n + 1n}`],
];

/**
 * Costs are small multiples of one share, so that exact ties and projects affordable to the last
 * cent are the rule. A huge `size` and a cent on or off then miss those by 10^-15 and less.
 */
export const nearTieElections = ({
  size,
  nudge = 0,
  limits = false,
  maxVoters = 9,
  increments = 3n,
  types = ['approval', 'approval', 'cardinal', 'ranked'],
  maxProjects = 8,
  leastShare = 1,
  marksAll = false,
}) =>
  fc
    .record({
      ballotType: fc.constantFrom(...types),
      projectCount: whole(2, maxProjects),
      points: fc.constantFrom(SMALL_POINTS, SMALL_POINTS, HUGE_POINTS),
    })
    .chain(({ ballotType, projectCount, points }) => {
      const ids = Array.from({ length: projectCount }, (_, at) => `p${at}`);
      const perProject = (item) => fc.tuple(...ids.map(() => item));
      const group = fc.shuffledSubarray(ids, { minLength: 2 });
      const minLength = marksAll && ballotType !== 'approval' ? projectCount : 0;
      const ballot = fc
        .tuple(fc.shuffledSubarray(ids, { minLength }), perProject(fc.constantFrom(...points)))
        .map(([marked, given]) => marked.map((project, at) => ({ project, points: given[at] })));
      return fc
        .record({
          costs: perProject(fc.tuple(whole(0, 12), whole(-nudge, nudge))),
          share: whole(leastShare, 6),
          spare: whole(0, nudge),
          ballots: fc.array(ballot, { minLength: 1, maxLength: maxVoters, size: 'max' }),
          options: fc.record({
            utility: fc.constantFrom(...utilitiesFor('mes', ballotType)),
            completion: fc.constantFrom('none', 'utilitarian', 'add1', 'add1', 'add1u'),
            stop: fc.constantFrom('exhaustive', 'overspend', 'highest'),
            start: fc.constantFrom('exact', 'whole'),
            comparison: fc.constantFrom('none', 'none', 'satisfaction', 'exclusion'),
            ties: fc.constantFrom(undefined, ['listed'], ['dearest'], ['most-votes', 'cheapest']),
          }),
          limited: fc.record(
            {
              minSupport: whole(0, 3),
              exclusiveGroups: fc.array(group, { maxLength: 2 }),
              categoryCaps: whole(0, 20).map((cap) => [
                { category: 'even', cap: cents(BigInt(cap) * size) },
              ]),
              substituteGroups: fc.tuple(
                fc.record({ projects: group, factors: fc.constantFrom(...FACTORS) }),
              ),
            },
            { requiredKeys: [] },
          ),
        })
        .map(({ costs, share, spare, ballots, options, limited }) => ({
          input: {
            ballotType,
            ballots,
            budget: cents(BigInt(share * ballots.length) * size + BigInt(spare)),
            projects: costs.map(([times, off], at) => ({
              id: ids[at],
              cost: cents(times === 0 ? 0n : BigInt(times) * size + BigInt(off)),
              categories: at % 2 === 0 ? ['even'] : [],
            })),
          },
          options: {
            ...options,
            increment: cents(size / increments),
            ...(limits && limited),
            ...(options.utility === 'lexicographic' && { substituteGroups: [] }),
          },
        }));
    });
