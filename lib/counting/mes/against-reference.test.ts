import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { count, countByReference, createElection, utilitiesFor } from '..';
import { costOf, prepareContest } from '../contest';
import { projectsOf } from '../outcome';
import { equalSharesAt } from '../reference/equal-shares';
import { createForecaster } from './forecast';
import { createPurses } from './purses';

// FUZZ=100 runs a hundred times as many cases, from a new seed.
const FUZZ = Number(process.env.FUZZ ?? 0);
const settings = (runs) => (FUZZ ? { numRuns: runs * FUZZ } : { numRuns: runs, seed: 2023 });
const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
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
const contests = ({ size, nudge = 0, limits = false, maxVoters = 9, rungs = 3n }) =>
  fc
    .record({
      ballotType: fc.constantFrom('approval', 'approval', 'cardinal', 'ranked'),
      projectCount: whole(2, 8),
      points: fc.constantFrom(SMALL_POINTS, SMALL_POINTS, HUGE_POINTS),
    })
    .chain(({ ballotType, projectCount, points }) => {
      const ids = Array.from({ length: projectCount }, (_, at) => `p${at}`);
      const perProject = (item) => fc.tuple(...ids.map(() => item));
      const group = fc.shuffledSubarray(ids, { minLength: 2 });
      const ballot = fc
        .tuple(fc.shuffledSubarray(ids), perProject(fc.constantFrom(...points)))
        .map(([marked, given]) => marked.map((project, at) => ({ project, points: given[at] })));
      return fc
        .record({
          costs: perProject(fc.tuple(whole(0, 12), whole(-nudge, nudge))),
          share: whole(1, 6),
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
            increment: cents(size / rungs),
            ...(limits && limited),
            ...(options.utility === 'lexicographic' && { substituteGroups: [] }),
          },
        }));
    });

describe('the fast count gives the whole record of the reference', () => {
  test.each([
    ['exact ties and projects affordable to the last cent', 500, { size: 300n }],
    ['ties missed by one part in 10^15', 500, { size: 10n ** 15n, nudge: 1, rungs: 2n }],
    ['ties missed by about the error bound', 300, { size: 10n ** 13n, nudge: 9, rungs: 2n }],
    ['huge amounts', 300, { size: 3n * 10n ** 28n, nudge: 1 }],
    ['substitutes, exclusive groups, caps and thresholds', 500, { size: 300n, limits: true }],
    ['limits and near ties', 300, { size: 3n * 10n ** 15n, nudge: 1, limits: true }],
    ['long ladders, where shares are skipped', 60, { size: 600n, nudge: 40, rungs: 200n }],
    ['long ladders with ties and limits', 60, { size: 600n, rungs: 200n, limits: true }],
    ['many voters', 60, { size: 700n, nudge: 300, maxVoters: 120, rungs: 20n }],
  ])('%s', { timeout: 60_000 * (FUZZ || 1) }, (_, runs, shape) => {
    fc.assert(
      fc.property(contests(shape), ({ input, options }) => {
        const result = count(createElection(input), options);
        const reversed = createElection({ ...input, ballots: input.ballots.toReversed() });
        expect(result).toEqual(countByReference(reversed, options));
      }),
      settings(runs),
    );
  });
});

test('a forecast holds at every share of its range, and is often exact', () => {
  let exact = 0;
  const shapes = fc.oneof(
    contests({ size: 700n, nudge: 300, maxVoters: 40 }),
    contests({ size: 10n ** 15n, nudge: 1 }),
  );
  fc.assert(
    fc.property(shapes, whole(0, 30), ({ input, options }, percent) => {
      fc.pre(options.utility !== 'lexicographic');
      const contest = prepareContest(createElection(input), options);
      const shareAt = (tenth) => contest.share.mul(1000 + percent * tenth, 1000);
      const forecast = createForecaster(contest, createPurses(contest))(shareAt(0), shareAt(10));
      for (let tenth = 0; tenth <= 10; tenth++) {
        const funded = projectsOf(equalSharesAt(contest, shareAt(tenth)));
        expect(costOf(contest, funded)).toBeGreaterThanOrEqual(forecast.spentAtLeast);
        expect(costOf(contest, funded)).toBeLessThanOrEqual(forecast.spentAtMost);
        expect(funded.filter((project) => forecast.losers.includes(project))).toEqual([]);
      }
      if (forecast.spentAtLeast > 0n && forecast.spentAtLeast === forecast.spentAtMost) exact++;
    }),
    settings(300),
  );
  expect(exact).toBeGreaterThan(30);
});

test('three voters and a budget of 10^12 always finish, at the share where the winners change', () => {
  fc.assert(
    fc.property(
      contests({ size: 10n ** 13n, maxVoters: 3, limits: true }),
      ({ input, options }) => {
        const ladder = { ...options, completion: 'add1', comparison: 'none', increment: '1' };
        const { share, funded, raise } = count(createElection(input), ladder);

        // The reference cannot climb so far, but it can count at any one share.
        const [n, d] = share.split('/').map(BigInt);
        const at = (raised) => {
          const budget = String((n / d + raised) * BigInt(input.ballots.length));
          const once = { ...ladder, completion: 'none' };
          return countByReference(createElection({ ...input, budget }), once);
        };
        expect(d).toBe(1n);
        expect(funded).toEqual(at(0n).funded);
        if (raise.stoppedBy === 'overspend' || raise.stoppedBy === 'highest') {
          expect(Number(at(1n).spent)).toBeGreaterThan(Number(input.budget));
        } else if (share !== raise.from) expect(at(-1n).funded).not.toEqual(funded);
      },
    ),
    settings(150),
  );
});
