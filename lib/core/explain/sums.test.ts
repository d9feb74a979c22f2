import assert from 'node:assert';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import {
  completionsFor,
  count,
  createElection,
  RULE_TRAITS,
  rulesFor,
  utilitiesFor,
} from '@/lib/core/counting';
import { toFraction } from '@/lib/core/counting/exact';
import messages from '@/messages/en/explain.json';
import { words } from '@/test/support/explanations';
import { explain } from './explain';
import { methodOf } from './method-words';
import { explanationOf, labelOf, summaryOf } from './project-words';
import { outcomeOf, stepOf } from './report';
import { rulesInWords } from './rules-words';
import { voterPayments } from './voter-payments';

const THRESHOLDS = [
  { minSupport: 3 },
  { minScore: '3' },
  { minShare: '1/3' },
  { minCostShare: '0.9' },
  { withdrawn: ['a'] },
];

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
  const rule = below(2) ? pick(['mes', 'mes', 'greedy']) : pick(rulesFor(ballotType));
  const { takesLimits, fundsParts, committeesOnly } = RULE_TRAITS[rule];
  const utility = pick(utilitiesFor(rule, ballotType));
  const sometimes = (option) => takesLimits && below(5) === 0 && option;
  const options = {
    ...{ rule, utility, completion: pick(completionsFor(rule, ballotType)) },
    ...{ stop: pick(['exhaustive', 'overspend', 'highest']), start: pick(['exact', 'whole']) },
    ...(!fundsParts && below(5) === 0 && { comparison: pick(['satisfaction', 'exclusion']) }),
    ...(committeesOnly && { seats: 2 }),
    ...(rule === 'gmes' && { divisible: ['a', 'b'] }),
    ...(below(4) === 0 && pick(THRESHOLDS)),
    ...(takesLimits &&
      below(3) === 0 &&
      pick([{ topUp: true }, { lastPart: true }, { topUp: true, lastPart: true }])),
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
  if (rule === 'greedy' && below(2)) {
    const stop = pick([{ misfit: 'stop' }, { lastFit: '0.5', lastPart: false }]);
    Object.assign(options, stop, { completion: 'none', topUp: false });
  }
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
  } else if (kind === 'from-reserve') {
    same(said[1], [said[0], said[2]]);
    same(said[2], report.reserve);
  } else if (['too-few', 'no-room', 'stopped'].includes(kind)) {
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
  else if (['next-in-line', 'added-by-score', 'uneven'].includes(kind))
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
        same([report.budget, report.reserve ?? '0'], [report.spent, report.unspent]);
        expect(rulesInWords(words, report)).not.toMatch(/NaN|undefined|false|[{}]/);
        expect(report.paymentsHold).not.toBe(false);
        expect(outcomeOf(report).votersByWins.reduce((a, b) => a + b)).toBe(ballots.length);

        const trails = ballots.map((ballot) => voterPayments(report, ballot));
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
    const notes = [
      'won-by-raise',
      'lost-by-raise',
      'also-limited',
      'missed-top-up',
      'would-fit',
      'cap-lifted',
    ];
    const projects = ['yes', 'no'].map((id) => ({ id, cost: '1', question: 'Trees?' }));
    const ballots = [['yes'], ['yes'], ['no']];
    const decisions = createElection({ budget: '1', ballotType: 'approval', projects, ballots });
    const report = explain(decisions, count(decisions, { decisions: true }));
    expect(report.projects.map(({ reason }) => reason.kind)).toEqual(['most-votes', 'limit']);
    seen.add(report.projects[0].reason.kind);
    expect([...Object.keys(messages.label), ...notes].filter((kind) => !seen.has(kind))).toEqual(
      [],
    );
  });
});
