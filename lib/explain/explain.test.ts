import assert from 'node:assert';
import Fraction from 'fraction.js';
import { createTranslator } from 'next-intl';
import { describe, expect, test } from 'vitest';
import messages from '@/messages/en/explain.json';
import {
  completionsFor,
  count,
  createElection,
  RULE_TRAITS,
  rulesFor,
  utilitiesFor,
} from '../counting';
import { toFraction } from '../counting/exact';
import { formatsFor } from '../i18n/formats';
import { explain } from './explain';
import { wonWithFewerVotes } from './fewer-votes';
import { methodOf } from './method-words';
import { explanationOf, labelOf, summaryOf } from './project-words';
import { findProject, outcomeOf, stepOf } from './report';
import { shareTrail } from './share-trail';
import { wordsFor } from './words';

const onError = (error) => {
  throw error;
};
const words = wordsFor(
  createTranslator({ locale: 'en', messages, onError }),
  formatsFor('en'),
  'EUR',
);

/** `ballots` maps "a,b" or "a:3,b:1" to how many voters cast it. */
function explained(budget, costs, ballots, options = {}, ballotType = 'approval') {
  const election = createElection({
    budget: String(budget),
    ballotType,
    projects: Object.entries(costs).map(([id, cost]) => ({
      id,
      name: id,
      cost: String(cost),
      categories: id.startsWith('park') ? ['Green'] : [],
    })),
    ballots: Object.entries(ballots).flatMap(([marks, voters]) =>
      Array(voters).fill(choices(marks)),
    ),
  });
  const report = explain(election, count(election, { completion: 'none', ...options }));
  const project = (id) => findProject(report, id);
  return {
    report,
    project,
    why: (id) => explanationOf(words, report, project(id)),
    label: (id) => labelOf(words, report, project(id)),
  };
}

const choices = (marks) =>
  (marks ? marks.split(',') : []).map((mark) => {
    const [project, points] = mark.split(':');
    return points ? { project, points: Number(points) } : { project };
  });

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

function madeUp(seed, ballotType) {
  const below = (limit) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * limit);
  const pick = (values) => values[below(values.length)];
  const ids = [...'abcdefg'].slice(0, 4 + below(4));
  const projects = ids.map((id) => ({
    id,
    cost: pick(['0', '7.35', '10', '10', '20', '20', '33', '50', '120']),
    categories: [pick(['x', 'y'])],
  }));
  const ballots = Array.from({ length: 1 + below(13) }, () =>
    ids
      .filter(() => below(5) < 2)
      .map((project) => ({
        project,
        order: below(9),
        ...(ballotType === 'cardinal' && { points: pick([0, 1, 1, 2.5, 4]) }),
      }))
      .sort((a, b) => a.order - b.order),
  );
  const rule = below(2) ? 'mes' : pick(rulesFor(ballotType));
  const { takesLimits, fundsParts, committeesOnly } = RULE_TRAITS[rule];
  const utility = pick(utilitiesFor(rule, ballotType));
  const sometimes = (option) => takesLimits && below(5) === 0 && option;
  const options = {
    ...{ rule, utility, completion: pick(completionsFor(rule, ballotType)) },
    ...{ stop: pick(['exhaustive', 'overspend', 'highest']), start: pick(['exact', 'whole']) },
    ...(!fundsParts && below(5) === 0 && { comparison: pick(['satisfaction', 'exclusion']) }),
    ...(committeesOnly && { seats: 2 }),
    ...(rule === 'gmes' && { divisible: ['a', 'b'] }),
    ...sometimes(pick([{ minSupport: 3 }, { minScore: '3' }])),
    ...sometimes({ exclusiveGroups: [['a', 'b']] }),
    ...sometimes({ categoryCaps: [{ category: projects[0].categories[0], cap: '30' }] }),
    ...(utility !== 'lexicographic' &&
      sometimes({
        substituteGroups: [
          {
            projects: ['b', 'c', 'd'],
            factors: pick([
              ['1', '0'],
              ['2', '1/3'],
            ]),
          },
        ],
      })),
  };
  const election = createElection({
    budget: pick(['40', '70.01', '100']),
    ballotType,
    projects,
    ballots,
  });
  const result = count(election, options);
  return { ballots, result, report: explain(election, result) };
}

const ZERO = new Fraction(0);
const total = (values) => values.reduce((sum, value) => sum.add(toFraction(value)), ZERO);
const same = (a, b) => assert(total([a].flat()).equals(total([b].flat())), `${a} against ${b}`);
const gap = (a, b) =>
  total([a].flat())
    .sub(total([b].flat()))
    .valueOf();
const amountsIn = (text) => [...text.matchAll(/€(\d+(?:\.\d+)?)/g)].map((match) => match[1]);

/** Reads the amounts back out of the sentences, in the order in which a resident meets them. */
function checkSentences(report, project) {
  const said = amountsIn(summaryOf(words, report, project));
  const { kind, limit, needed } = project.reason;
  if (kind === 'shares-spent') {
    const [start, spent, left, short, cost] = said;
    same(start, [spent, left]);
    same(cost, [left, short]);
    same(cost, project.cost);
    expect(Number(short)).toBeGreaterThan(0);
  } else if (kind === 'too-few' || kind === 'no-room') {
    const [had, short, cost] = said;
    same(cost, [had, short]);
    expect(Number(short)).toBeGreaterThan(0);
    if (needed) {
      const share = toFraction(report.shares.final.exact);
      expect([needed - 1, needed].map((voters) => share.mul(voters).gte(toFraction(cost)))).toEqual(
        [false, true],
      );
    }
  } else if (kind === 'too-dear') same(said[0], [said[1], said[2]]);
  else if (limit?.kind === 'category-cap' && said.length === 4)
    same([said[0], said[3]], [said[1], said[2]]);
  else if (kind === 'next-in-line' || kind === 'uneven')
    expect(gap(said[0], said[1])).toBeGreaterThanOrEqual(0);
  else if (kind === 'topped-up') expect(gap(said.at(-1), project.cost)).toBeGreaterThanOrEqual(0);
  else if (kind === 'penniless' && project.purse) same(project.purse.left.rounded, '0');
}

/** Each voter's own trail is worked out apart from the report's sums, and has to agree with them. */
function checkAgainstVoters(report, project, trails) {
  const { purse, id, cost, supporters } = project;
  const mine = trails.filter(({ entries }) => entries.some((entry) => entry.project === id));
  expect(mine.length).toBe(supporters);
  const paidAt = (step) =>
    mine.flatMap(({ entries }) =>
      entries.filter((entry) => entry.step === step && entry.paid).map(({ paid }) => paid.exact),
    );
  if (purse) {
    same(
      purse.start.exact,
      mine.map(({ share }) => share.exact),
    );
    same(purse.start.rounded, [purse.left.rounded, ...purse.spent.map(([, amount]) => amount)]);
    same(purse.start.exact, [purse.left.exact, ...purse.spent.flatMap(([step]) => paidAt(step))]);
    for (const [step, amount] of purse.spent)
      expect(Math.abs(gap(amount, paidAt(step)))).toBeLessThan(0.01);
  }
  const { payment, portion } = stepOf(report, project) ?? {};
  const payments = paidAt(project.step).filter((paid) => paid !== '0/1');
  if (portion) expect(gap(payments, cost)).toBeCloseTo(0, 12);
  if (!payment) return;
  expect(payments.length).toBe(payment.payers);
  if (report.method === 'bos') expect(Math.abs(gap(payments, payment.paid))).toBeLessThan(0.01);
  else same(payments, cost);
  if (payment.basis === 'each') {
    const inFull = Array(payment.payers - payment.emptied).fill(payment.rate.exact);
    expect(Math.abs(gap([...inFull, payment.paidByEmptied], payment.paid))).toBeLessThan(0.01);
  }
}

const SEEDS = Number(process.env.EXPLAIN_SEEDS ?? 200);

describe('the numbers add up', () => {
  const seen = new Set();

  test.each(['approval', 'cardinal', 'ranked'])('on %s ballots, under every rule', (ballotType) => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      const { ballots, result, report } = madeUp(seed * 7919, ballotType);
      try {
        expect(JSON.parse(JSON.stringify(report))).toStrictEqual(report);
        same(report.spent, result.spent);
        same(
          report.spent,
          report.steps.map(({ amount }) => amount),
        );
        same(report.budget, [report.spent, report.unspent]);
        expect(report.paymentsHold).not.toBe(false);
        expect(outcomeOf(report).votersByWins.reduce((a, b) => a + b)).toBe(ballots.length);

        const trails = ballots.map((ballot) => shareTrail(report, ballot));
        for (const { share, left, entries } of trails.filter((trail) => trail.share)) {
          for (const form of ['rounded', 'exact'])
            same(share[form], [left[form], ...entries.map(({ paid }) => paid?.[form] ?? '0')]);
        }
        for (const project of report.projects) {
          const text = [
            labelOf(words, report, project),
            explanationOf(words, report, project),
            ...methodOf(words, report),
          ].join(' ');
          expect(text).not.toMatch(/NaN|undefined|[{}]|step 0|\b0 (other|funded) projects/);
          if (!report.options.seats) checkSentences(report, project);
          checkAgainstVoters(report, project, trails);
          for (const { kind } of [project.reason, project.reason.limit ?? {}, ...project.notes])
            seen.add(kind);
        }
      } catch (error) {
        error.message += ` (seed ${seed}, ${JSON.stringify(report.options)})`;
        throw error;
      }
    }
  });

  test('and those elections met every kind of reason and note', () => {
    const notes = ['won-by-raise', 'lost-by-raise', 'also-limited', 'missed-top-up', 'would-fit'];
    expect([...Object.keys(messages.label), ...notes].filter((kind) => !seen.has(kind))).toEqual(
      [],
    );
  });
});
