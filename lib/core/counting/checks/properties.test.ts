import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { electionOf, smallElections, tieOrders } from '@/test/support/counting/elections';
import { patience, settings } from '@/test/support/counting/fuzz';
import {
  checkEjrPlus,
  checkResult,
  completionsFor,
  count,
  countCake,
  createElection,
  findEjrViolation,
  RULE_TRAITS,
  rulesFor,
  utilitiesFor,
} from '..';

const holds = (runs, cases, check) => fc.assert(fc.property(cases, check), settings(runs));
const idsOf = ({ projects }) => projects.map(({ id }) => id);

/** An election with one of the rules that suit it, and any utility and completion of that rule. */
const counts = (shape, rules) =>
  smallElections(shape).chain((input) =>
    fc.constantFrom(...(rules ?? rulesFor(input.ballotType))).chain((rule) =>
      fc.record({
        input: fc.constant(input),
        shuffled: fc.shuffledSubarray(input.ballots, { minLength: input.ballots.length }),
        options: fc.record({
          rule: fc.constant(rule),
          utility: fc.constantFrom(...utilitiesFor(rule, input.ballotType)),
          completion: fc.constantFrom(...completionsFor(rule, input.ballotType)),
          ties: tieOrders,
          seats: fc.constant(RULE_TRAITS[rule].committeesOnly && 3),
          divisible: fc.subarray(rule === 'gmes' ? idsOf(input) : []),
        }),
      }),
    ),
  );

describe('every rule', () => {
  const countInput = (input, options) => count(createElection(input), options);
  const ignoresOrder =
    (counter) =>
    ({ input, shuffled, options }) => {
      const { steps, share, spent } = counter(input, options);
      expect(counter({ ...input, ballots: shuffled }, options)).toEqual(
        expect.objectContaining({ steps, share, spent }),
      );
    };

  test('stays within the budget', patience, () => {
    holds(500, counts({ nudge: 1 }), ({ input, options }) => {
      const { budget } = checkResult(createElection(input), countInput(input, options));
      expect(budget.holds).toBe(true);
    });
  });

  test('gives the same record whatever the order of the ballots', patience, () => {
    holds(400, counts({}), ignoresOrder(countInput));
  });

  test('would be caught a cent over the budget, in whole projects or in parts', () => {
    const election = electionOf(10, { a: 4, b: '6.01' }, ['a b']);
    const result = count(election, { rule: 'fres' });
    const budgetOf = (fractions) => checkResult(election, { ...result, fractions }).budget;
    expect(budgetOf(result.fractions)).toEqual({ holds: true, spent: '10.00' });
    expect(budgetOf(undefined)).toEqual({ holds: false, spent: '10.01' });
    expect(budgetOf({ b: '600001/601000' }).holds).toBe(false);
  });

  test('would be caught if it broke ties by the order of the ballots', () => {
    const firstComeFirstServed = (input, options) => {
      const marks = input.ballots.flat().map(({ project }) => project);
      const projects = input.projects.toSorted((a, b) => marks.indexOf(a.id) - marks.indexOf(b.id));
      return countInput({ ...input, projects }, { ...options, ties: ['listed'] });
    };
    const property = fc.property(counts({}), ignoresOrder(firstComeFirstServed));
    expect(fc.check(property, { ...settings(200), endOnFailure: true }).failed).toBe(true);
  });
});

describe('the payment table', () => {
  test('holds for mes and ees, and so does EJR+ wherever it is promised', patience, () => {
    let promised = 0;
    holds(400, counts({}, ['mes', 'ees']), ({ input, options }) => {
      const election = createElection(input);
      const { payments, ejrPlus } = checkResult(election, count(election, options));
      expect(payments).toMatchObject({ holds: true, faults: [] });
      expect(ejrPlus.guaranteed).toBe(options.utility === 'cost');
      if (ejrPlus.guaranteed) expect(ejrPlus.violations).toEqual([]);
      promised += ejrPlus.guaranteed;
    });
    expect(promised).toBeGreaterThan(30);
  });

  test('holds under substitutes, exclusive groups and thresholds', patience, () => {
    holds(150, smallElections({ types: ['approval', 'cardinal'] }), (input) => {
      const election = createElection(input);
      const ids = idsOf(input);
      const result = count(election, {
        substituteGroups: [{ projects: ids.slice(0, 3), factors: ['1', '1/3', '0'] }],
        exclusiveGroups: [ids.slice(-2)],
        minSupport: 2,
      });
      expect(checkResult(election, result)).toMatchObject({
        payments: { holds: true },
        ejrPlus: { guaranteed: false },
      });
    });
  });

  test('fails when the last winner is dropped or a price is off by a hair', patience, () => {
    holds(200, counts({}, ['mes', 'ees']), ({ input, options }) => {
      const election = createElection(input);
      const result = count(election, { ...options, completion: 'none' });
      const { project, price } = result.steps.at(-1) ?? {};
      fc.pre(price !== undefined && price !== '0/1');
      const earlier = result.steps.slice(0, -1);
      const faultsOf = (change) => checkResult(election, { ...result, ...change }).payments.faults;

      const funded = result.funded.slice(0, -1);
      expect(faultsOf({ funded, steps: earlier })).toContainEqual({ project, fault: 'affordable' });
      expect(faultsOf({ funded })).toEqual([{ project, fault: 'unrecorded' }]);
      const [n, d] = price.split('/').map((whole) => BigInt(whole) * 10n ** 40n);
      const lower = { ...result.steps.at(-1), price: `${n - 1n}/${d}` };
      expect(faultsOf({ steps: [...earlier, lower] })).toContainEqual({
        project,
        fault: 'underpaid',
      });
    });
  });

  test('fails when a winner is overpaid, or could be paid only beyond the share or by others', () => {
    const election = electionOf(90, { a: 40, b: 40 }, ['a', 'a', 'b']);
    const result = count(election, { completion: 'none' });
    const faultsOf = (...steps) =>
      checkResult(election, {
        ...result,
        funded: steps.map(([project]) => project),
        steps: steps.map(([project, price]) => ({ project, price, by: 'rule' })),
      }).payments.faults;
    expect(checkResult(election, result).payments.rows).toEqual([
      { project: 'a', payers: 2, paid: '40.00', left: '20.00' },
      { project: 'b', payers: 0, paid: '0.00', left: '30.00' },
    ]);
    expect(faultsOf(['a', '2/3'])).toEqual([{ project: 'a', fault: 'overpaid' }]);
    expect(faultsOf(['a', '1/2'], ['b', '1/1'])).toEqual([{ project: 'b', fault: 'underpaid' }]);
  });
});

describe('EJR', () => {
  test('up to one project is met by mes', patience, () => {
    holds(150, counts({ maxVoters: 5, maxProjects: 5 }, ['mes']), ({ input, options }) => {
      fc.pre(options.utility !== 'lexicographic');
      const election = createElection(input);
      const { funded } = count(election, options);
      expect(findEjrViolation(election, funded, options.utility)).toBeUndefined();
    });
  });

  test('and EJR+ fail when one half of a town takes the whole budget', () => {
    const halves = electionOf(40, { n1: 10, n2: 10, n3: 10, n4: 10, s1: 10, s2: 10 }, [
      [5, 'n1 n2 n3 n4'],
      [5, 's1 s2'],
    ]);
    const byGreedy = count(halves, { rule: 'greedy' });
    expect(findEjrViolation(halves, byGreedy.funded)).toEqual({ voters: 5, projects: ['s1'] });
    expect(checkResult(halves, byGreedy).ejrPlus).toEqual({
      holds: false,
      guaranteed: false,
      violations: [
        { project: 's1', voters: 5 },
        { project: 's2', voters: 5 },
      ],
    });
    expect(findEjrViolation(halves, count(halves).funded)).toBeUndefined();
  });

  test('EJR+ finds what trying every set of supporters finds', patience, () => {
    const outcomes = smallElections({ types: ['approval'], size: 10n ** 18n, nudge: 1 }).chain(
      (input) => fc.tuple(fc.constant(input), fc.subarray(idsOf(input))),
    );
    let failures = 0;
    holds(200, outcomes, ([input, funded]) => {
      const cents = (amount) => BigInt(amount.replace('.', ''));
      const costs = new Map(input.projects.map(({ id, cost }) => [id, cents(cost)]));
      const marked = input.ballots.map((ballot) => ballot.map(({ project }) => project));
      const got = (ids) =>
        ids.reduce((sum, id) => sum + (funded.includes(id) ? costs.get(id) : 0n), 0n);
      const expected = idsOf(input).flatMap((project) => {
        const supporters = marked.filter(
          (ids) => ids.includes(project) && !funded.includes(project),
        );
        const sizes = Array.from({ length: 2 ** supporters.length }, (_, mask) => {
          const set = supporters.filter((_, at) => (mask >> at) & 1);
          const claim = BigInt(set.length) * cents(input.budget);
          const isOwed = (ids) => BigInt(marked.length) * (got(ids) + costs.get(project)) <= claim;
          return set.every(isOwed) ? set.length : 0;
        });
        return Math.max(...sizes) > 0 ? [{ project, voters: Math.max(...sizes) }] : [];
      });
      expect(checkEjrPlus(createElection(input), { funded }).violations).toEqual(expected);
      failures += expected.length > 0;
    });
    expect(failures).toBeGreaterThan(20);
  });
});

describe('rules that have to agree', () => {
  const record = ({ steps, fractions, spent }) => ({ steps, fractions, spent });
  const approvals = fc.tuple(smallElections({ types: ['approval'] }), tieOrders);

  test(
    'gmes is fres if all is divisible and mes if nothing is, but not otherwise',
    patience,
    () => {
      let differences = 0;
      holds(200, approvals, ([input, ties]) => {
        const election = createElection(input);
        const gmes = (divisible) => count(election, { rule: 'gmes', ties, divisible });
        const byFres = count(election, { rule: 'fres', ties });
        expect(record(gmes(idsOf(input)))).toEqual(record(byFres));
        expect(gmes([]).steps).toMatchObject(count(election, { completion: 'none', ties }).steps);
        differences += gmes(idsOf(input).slice(1)).spent !== byFres.spent;
      });
      expect(differences).toBeGreaterThan(10);
    },
  );

  test('cutting a divisible project where nobody disagrees changes nothing', patience, () => {
    holds(100, approvals, ([input, ties]) => {
      const { id: project, cost } = input.projects[0];
      const ballot = input.ballots.findIndex((marks) => marks.some((m) => m.project === project));
      fc.pre(ballot >= 0 && Number(cost) > 0);
      const parts = [
        { ballot, project, from: '0', to: '0.625' },
        { ballot, project, from: '0.5', to: cost },
      ];
      const election = createElection(input);
      const { funded, fractions, spent } = count(election, {
        rule: 'gmes',
        ties,
        divisible: [project],
      });
      expect(countCake(election, parts, { ties })).toMatchObject({ funded, fractions, spent });
    });
  });

  test(
    'ranked mes is cardinal mes with steeply falling points, but not with gentle ones',
    patience,
    () => {
      let differences = 0;
      holds(300, smallElections({ types: ['ranked'], maxProjects: 5, maxVoters: 6 }), (input) => {
        const rankings = input.ballots.map((ballot) => ballot.slice(0, 3));
        const once = (change) =>
          count(createElection({ ...input, ballots: rankings, ...change }), { completion: 'none' });
        const byPoints = (steepness) => {
          const ballots = rankings.map((ranking) =>
            ranking.map(({ project }, place) => ({ project, points: steepness ** (2 - place) })),
          );
          return once({ ballotType: 'cardinal', ballots }).funded;
        };
        // However steep the points, a lower place still pays a hair, which can tip an exact tie.
        const { funded, steps } = once();
        const depthsAt = (times) =>
          once({ budget: (input.budget * times).toFixed(7) }).steps.map((s) => s.project + s.depth);
        fc.pre(steps.every(({ tiedWith, price }) => !tiedWith || price === '0/1'));
        fc.pre(String(depthsAt(0.99999)) === String(depthsAt(1.00001)));

        expect(byPoints(90_000_000)).toEqual(funded);
        differences += String(byPoints(2)) !== String(funded);
      });
      expect(differences).toBeGreaterThan(5);
    },
  );
});
