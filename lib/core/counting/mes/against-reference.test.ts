import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { FUZZ, settings } from '@/test/support/counting/fuzz';
import { nearTieElections } from '@/test/support/counting/near-ties';
import { count, countByReference, createElection } from '..';

if (FUZZ) vi.setConfig({ testTimeout: 0 });

describe('the fast count gives the whole record of the reference', () => {
  test.each([
    ['exact ties and projects affordable to the last cent', 500, { size: 300n }],
    ['ties missed by one part in 10^15', 500, { size: 10n ** 15n, nudge: 1, increments: 2n }],
    ['ties missed by about the error bound', 300, { size: 10n ** 13n, nudge: 9, increments: 2n }],
    ['huge amounts', 300, { size: 3n * 10n ** 28n, nudge: 1 }],
    ['substitutes, exclusive groups, caps and thresholds', 500, { size: 300n, limits: true }],
    ['limits and near ties', 300, { size: 3n * 10n ** 15n, nudge: 1, limits: true }],
    ['many increments, where shares are skipped', 40, { size: 600n, nudge: 40, increments: 200n }],
    ['many increments with ties and limits', 40, { size: 600n, increments: 200n, limits: true }],
    ['many voters', 60, { size: 700n, nudge: 300, maxVoters: 120, increments: 20n }],
  ])('%s', (_, runs, shape) => {
    fc.assert(
      fc.property(nearTieElections(shape), ({ input, options }) => {
        const result = count(createElection(input), options);
        const reversed = createElection({ ...input, ballots: input.ballots.toReversed() });
        expect(result).toEqual(countByReference(reversed, options));
      }),
      settings(runs),
    );
  });
});

test('three voters and a budget of 10^12 always finish, at the share where the winners change', () => {
  fc.assert(
    fc.property(
      nearTieElections({ size: 10n ** 13n, maxVoters: 3, limits: true }),
      ({ input, options }) => {
        const add1 = { ...options, completion: 'add1', comparison: 'none', increment: '1' };
        const { share, funded, raise } = count(createElection(input), add1);

        // The reference cannot add1 so far, but it can count at any one share.
        const [n, d] = share.split('/').map(BigInt);
        const at = (raised) => {
          const budget = String((n / d + raised) * BigInt(input.ballots.length));
          const once = { ...add1, completion: 'none' };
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
