import { describe, expect, test } from 'vitest';
import { explained, words } from '@/test/support/explanations';
import { wonWithFewerVotes } from './fewer-votes';
import { methodOf } from './method-words';
import { outcomeOf } from './report';

describe('explanations worked out by hand', () => {
  const town = [
    100,
    { pool: 48, gym: 40, bench: 30, statue: 101, fog: 5 },
    { 'pool,gym': 5, pool: 1, bench: 3, statue: 1 },
  ];

  test('a project with more votes loses because its supporters bought another', () => {
    const { report, project, why } = explained(...town);
    expect(why('pool')).toBe(
      'It was funded at step 1, when its 6 supporters had €60 in their shares, enough for its cost of €48. Each of them paid €8.',
    );
    expect(why('gym')).toBe(
      'Its 5 supporters started with €50 in their shares, but spent €40 of it on one other project that they also chose. That left €10, which is €30 short of its cost of €40.',
    );
    expect(why('statue')).toContain(
      'It costs €101, which is €1 more than the whole budget of €100.',
    );
    expect(why('fog')).toContain('No voter supported it.');
    expect(wonWithFewerVotes(report, project('gym')).example).toMatchObject({
      winner: { id: 'bench' },
      winnerHeld: '30',
      loserHeld: '10',
    });
    expect(report.against).toMatchObject({
      rule: { votersByWins: [1, 9], violations: [] },
      usual: {
        funded: ['pool', 'gym'],
        spent: '88',
        votersByWins: [4, 1, 5],
        violations: [{ project: 'bench', voters: 3 }],
      },
      preferRule: 3,
      preferUsual: 5,
    });
  });

  test('the comparison step replaces the outcome', () => {
    const { report, why, label } = explained(...town, { comparison: 'satisfaction' });
    expect(why('bench')).toBe(
      'With 3 votes, it stood in line behind 2 funded projects. That left €12 of the budget, which is €18 short of its cost of €30. The main count had funded it, but more voters were better off under the usual method, so that outcome became the result.',
    );
    expect(label('bench')).toBe('Dropped when the usual method took over');
    expect(report.shares).toBeUndefined();
    expect(outcomeOf(report).funded).toEqual(['pool', 'gym']);
    expect(report.against.rule.funded).toEqual(['pool', 'bench']);
  });

  test('a raised share, a top-up, and money that the rules leave unspent', () => {
    const vote = [100, { a: 50, b: 45 }, { a: 6, b: 4 }];
    expect(explained(...vote).why('b')).toBe(
      'Its 4 supporters started with €40 in their shares, which is €5 less than its cost of €45. With a share of €10 each, it needed at least 5 supporters to be paid from shares. The €50 left in the budget would cover its cost, but the rules of this vote add no projects after the count.',
    );
    expect(explained(...vote, { completion: 'add1' }).why('b')).toContain(
      'Each of them paid €11.25. The first share of €10 did not pay for it. It won at the final share of €12',
    );
    expect(explained(...vote, { completion: 'utilitarian' }).why('b')).toBe(
      'Its 4 supporters ended with €40 in their shares, not enough for its cost of €45. It was added at step 2 from the €50 that the budget still had left, because no project that could still be added had more votes.',
    );
  });

  test('a tie names the rule that broke it', () => {
    const { why, label } = explained(100, { dear: 70, cheap: 60 }, { 'dear,cheap': 2 });
    expect([label('cheap'), label('dear')]).toEqual(['Won a tie', 'Lost a tie']);
    expect(why('dear')).toContain(
      'At step 1 it was exactly level with “cheap”, which went first because it costs less.',
    );
    const mixed = explained(2, { g: 2, d: 1 }, { 'g,d': 1 }, { rule: 'gmes', divisible: ['d'] });
    expect(mixed.why('d')).toContain('which went first because it can only be funded whole');
  });

  test('a limit is the reason only where money was not', () => {
    const costs = { park1: 30, park2: 20, park3: 40, mural: 10, fresco: 10, rare: 1 };
    const ballots = { 'park1,park2,mural,fresco': 7, 'park1,mural': 2, 'park3,rare': 1, park3: 1 };
    const { why } = explained(110, costs, ballots, {
      categoryCaps: [{ category: 'Green', cap: '45' }],
      exclusiveGroups: [['mural', 'fresco']],
      minSupport: 2,
    });
    expect(why('fresco')).toContain('It is an alternative to “mural”, which was funded at step 1');
    expect(why('park2')).toContain(
      'may get at most €45 and had got €30 by step 2, so this project’s cost of €20 would have taken it €5 over the cap.',
    );
    expect(why('park3')).toMatch(
      /^Its 2 supporters started with €20 .* A limit would have stopped it as well\./,
    );
    expect(why('rare')).toContain('the rules ask for at least 2. It was 1 short');
  });

  test('points, rankings and parts say what each voter paid', () => {
    const points = explained(30, { a: 20 }, { 'a:1': 2, 'a:8': 1 }, {}, 'cardinal');
    expect(points.why('a')).toContain(
      'Of those, 2 paid €5 for each point that they gave it, and one paid all that they had left.',
    );
    const ranks = explained(30, { a: 16, b: 11 }, { a: 1, 'b,a': 1, '': 1 }, {}, 'ranked');
    expect(ranks.why('a')).toBe(
      'It was funded at step 1, when the voters who ranked it in their top 2 had enough in their shares for its cost of €16. Of those, one paid €6, and one paid all that they had left.',
    );
    const parts = explained(10, { a: 20 }, { a: 2, '': 1 }, { rule: 'fres' });
    expect(parts.label('a')).toBe('Gets €6.66, which is 33.3% of its cost');
  });

  test('no ballots', () => {
    const { report } = explained(100, { a: 0 }, {});
    expect(methodOf(words, report)).toEqual(['No ballots were cast, so nothing is funded.']);
    expect(report).toMatchObject({
      spent: '0',
      unspent: '100',
      against: { rule: { votersByWins: [0] } },
    });
  });
});
