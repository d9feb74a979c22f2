// Each rule as its definition reads: one exact balance per voter, and nothing skipped or shared
// with the product. Slow, and only for comparing on small elections.
import Fraction from 'fraction.js';

const ZERO = new Fraction(0);
const ONE = new Fraction(1);
const sum = (values) => values.reduce((total, value) => total.add(value), ZERO);
const min = (a, b) => (a.lt(b) ? a : b);
const max = (a, b) => (a.gt(b) ? a : b);
const decimal = (text) => {
  const [whole, part = ''] = String(text).split('.');
  return new Fraction(BigInt(whole + part), 10n ** BigInt(part.length));
};

/** Returns the share and the steps, with their figures as fractions. */
export function countLiterally(input, options) {
  const model = modelOf(input, options);
  const outcome = RULES[options.rule](model, options);
  return Array.isArray(outcome) ? { share: model.share, steps: outcome } : outcome;
}

function modelOf({ budget, ballotType, projects, ballots }, { utility, ties, seats }) {
  const longest = Math.max(...ballots.map((ballot) => ballot.length));
  const all = projects.map(({ id, cost: given }, listed) => {
    const cost = seats ? ONE : decimal(given);
    const supporters = ballots.flatMap((ballot, voter) => {
      const place = ballot.findIndex(({ project }) => project === id);
      if (place < 0) return [];
      const value = { approval: 1, cardinal: ballot[place].points, ranked: longest - place };
      const mark = decimal(value[ballotType]);
      const u = utility.endsWith('cost') ? mark.mul(cost) : mark;
      return mark.gt(0) ? [{ voter, u, position: place + 1 }] : [];
    });
    return { id, cost, supporters, listed };
  });
  const by = {
    cheapest: (a, b) => a.cost.compare(b.cost),
    dearest: (a, b) => b.cost.compare(a.cost),
    'most-votes': (a, b) => b.supporters.length - a.supporters.length,
    listed: (a, b) => a.listed - b.listed,
  };
  const order = all
    .filter(({ supporters }) => supporters.length > 0)
    .sort((a, b) => ties.reduce((found, name) => found || by[name](a, b), 0));
  const total = seats ? new Fraction(seats) : decimal(budget);
  return {
    budget: total,
    share: total.div(ballots.length),
    longest,
    order,
    priced: order.filter(({ cost }) => cost.gt(0)),
    everyone: (value) => ballots.map(() => value),
  };
}

function freeSteps({ order }, figures = () => ({})) {
  const free = order.filter(({ cost }) => cost.equals(0));
  return free.map((p, at) => ({
    project: p.id,
    ...figures(p),
    tiedWith: free.slice(at + 1).map(({ id }) => id),
  }));
}

/** The first of the offers with the least key, and the ids of the others with that key. */
function lowest(offers) {
  const found = offers.filter(Boolean);
  const [best, ...tied] = found.filter(({ key }) => found.every((other) => key.lte(other.key)));
  return best && { ...best, project: best.p.id, tiedWith: tied.map(({ p }) => p.id) };
}

const unfunded = ({ priced }, steps) =>
  priced.filter((p) => !steps.some((s) => s.project === p.id));
const costOf = ({ order }, steps) =>
  sum(steps.map(({ project }) => order.find(({ id }) => id === project).cost));
const fitting = (model, steps) =>
  unfunded(model, steps).filter(({ cost }) => costOf(model, steps).add(cost).lte(model.budget));
const raised = (p, b, cap) => sum(p.supporters.map(({ voter, u }) => min(b[voter], cap.mul(u))));

/** The least price at which the supporters' payments add up to the cost. */
function ordinaryPrice(p, b) {
  const rising = p.supporters.toSorted((x, y) => b[x.voter].div(x.u).compare(b[y.voter].div(y.u)));
  return rising
    .map((_, poor) =>
      p.cost
        .sub(sum(rising.slice(0, poor).map(({ voter }) => b[voter])))
        .div(sum(rising.slice(poor).map(({ u }) => u))),
    )
    .find((price) => raised(p, b, price).equals(p.cost));
}

function eesAt(model, share) {
  const b = model.everyone(share);
  const steps = [];
  const before = [];
  for (;;) {
    before.push([...b]);
    const best = lowest(
      unfunded(model, steps).map((p) => {
        const richest = p.supporters.toSorted((x, y) =>
          b[y.voter].div(y.u).compare(b[x.voter].div(x.u)),
        );
        for (let t = richest.length; t > 0; t--) {
          const paying = richest.slice(0, t);
          const key = p.cost.div(sum(paying.map(({ u }) => u)));
          if (paying.every(({ voter, u }) => b[voter].gte(key.mul(u)))) return { p, key, paying };
        }
      }),
    );
    if (!best) return { share, steps, before };
    for (const { voter, u } of best.paying) b[voter] = b[voter].sub(best.key.mul(u));
    steps.push({ ...best, price: best.key, payers: best.paying.length });
  }
}

function nextIncrease(model, { steps, before }, projects) {
  const candidates = projects.flatMap((p) => {
    const paying = steps.find((step) => step.p === p)?.paying ?? [];
    const others = p.supporters.filter((supporter) => !paying.includes(supporter));
    return others.map(({ u }, at) => {
      const t = paying.length + at + 1;
      const price = p.cost.div(u.mul(t));
      const k = steps.findIndex(
        (step) =>
          (price.compare(step.price) || model.order.indexOf(p) - model.order.indexOf(step.p)) < 0,
      );
      const balances = others.map(({ voter }) => before.at(k)[voter]);
      return p.cost.div(t).sub(balances.sort((x, y) => y.compare(x))[at]);
    });
  });
  return candidates.reduce(min);
}

function ees(model, { completion }) {
  let run = eesAt(model, model.share);
  let kept = run;
  while (completion !== 'none' && unfunded(model, run.steps).length > 0) {
    const skips = completion === 'add-opt-skip';
    const projects = skips ? unfunded(model, run.steps) : model.priced;
    run = eesAt(model, run.share.add(nextIncrease(model, run, projects)));
    const fits = costOf(model, run.steps).lte(model.budget);
    if (!fits && !skips) break;
    if (fits && (!skips || costOf(model, run.steps).gt(costOf(model, kept.steps)))) kept = run;
  }
  return { ...kept, steps: [...freeSteps(model, () => ({ price: ZERO })), ...kept.steps] };
}

function bos(model) {
  const b = model.everyone(model.share);
  const steps = freeSteps(model, () => ({ price: ZERO }));
  for (;;) {
    const best = lowest(
      fitting(model, steps).map((p) => {
        const price = ordinaryPrice(p, b);
        const capped = p.supporters
          .map(({ voter, u }) => b[voter].div(u))
          .map((cap) => ({ cap, covered: raised(p, b, cap).div(p.cost) }))
          .filter(({ cap, covered }) => cap.gt(0) && covered.lt(1))
          .sort((x, y) => y.covered.compare(x.covered))
          .map(({ cap, covered }) => ({ price: cap.div(covered), covered }));
        const pairs = [...(price ? [{ price }] : []), ...capped];
        return lowest(
          pairs.map((pair) => ({ p, ...pair, key: pair.price.div(pair.covered ?? 1) })),
        );
      }),
    );
    if (!best) return steps;
    for (const { voter, u } of best.p.supporters) {
      b[voter] = max(ZERO, b[voter].sub(best.price.mul(u)));
    }
    steps.push(best);
  }
}

/** `gmes`, and `fres` as the case in which every project is divisible. */
function mixed(model, isDivisible) {
  const b = model.everyone(model.share);
  const steps = freeSteps(model, (p) => ({ price: ZERO, fraction: isDivisible(p) && ONE }));
  const stepOf = (p) => steps.find(({ project }) => project === p.id);
  const solvent = (p) => p.supporters.filter(({ voter }) => b[voter].gt(0));
  for (;;) {
    const best = lowest([
      ...unfunded(model, steps)
        .filter((p) => !isDivisible(p) && ordinaryPrice(p, b))
        .map((p) => ({ p, key: ordinaryPrice(p, b) })),
      ...model.priced
        .filter((p) => isDivisible(p) && solvent(p).length > 0 && !stepOf(p)?.fraction.equals(1))
        .map((p) => ({ p, key: p.cost.div(sum(solvent(p).map(({ u }) => u))) })),
    ]);
    if (!best) return steps;
    const { p, key: price } = best;
    const paying = solvent(p);
    if (!stepOf(p)) steps.push({ ...best, price, payers: paying.length });
    let part = ONE;
    if (isDivisible(p)) {
      const had = stepOf(p).fraction ?? ZERO;
      part = paying.map(({ voter, u }) => b[voter].div(price.mul(u))).reduce(min, ONE.sub(had));
      Object.assign(stepOf(p), { fraction: had.add(part), lastPrice: price });
    }
    for (const { voter, u } of paying) b[voter] = max(ZERO, b[voter].sub(part.mul(price).mul(u)));
  }
}

function phragmen(model) {
  const loads = model.everyone(ZERO);
  const steps = freeSteps(model);
  for (;;) {
    const best = lowest(
      fitting(model, steps).map((p) => ({
        p,
        key: p.cost
          .add(sum(p.supporters.map(({ voter }) => loads[voter])))
          .div(p.supporters.length),
      })),
    );
    if (!best) return steps;
    for (const { voter } of best.p.supporters) loads[voter] = best.key;
    steps.push({ ...best, load: best.key });
  }
}

function ear(model) {
  const b = model.everyone(model.share);
  const steps = freeSteps(model, () => ({ depth: 1 }));
  for (let depth = 1; depth <= model.longest;) {
    const best = lowest(
      unfunded(model, steps).map((p) => {
        const backers = p.supporters.filter(({ position }) => position <= depth);
        const held = sum(backers.map(({ voter }) => b[voter]));
        return held.gte(p.cost) && { p, backers, key: p.cost.div(held) };
      }),
    );
    if (!best) depth++;
    else {
      for (const { voter } of best.backers) b[voter] = b[voter].mul(ONE.sub(best.key));
      steps.push({ ...best, depth, portion: best.key });
    }
  }
  return steps;
}

function pavScore(model, members) {
  const held = model.everyone(0);
  return sum(members.flatMap((p) => p.supporters.map(({ voter }) => ONE.div(++held[voter]))));
}

function seqPav(model) {
  const steps = [];
  for (;;) {
    const members = steps.map(({ p }) => p);
    const best = lowest(
      fitting(model, steps).map((p) => ({
        p,
        key: pavScore(model, members).sub(pavScore(model, [...members, p])),
      })),
    );
    if (!best) return steps;
    steps.push({ ...best, gain: best.key.neg() });
  }
}

function pav(model) {
  const choose = (from, size) =>
    size === 0
      ? [[]]
      : from.flatMap((p, at) => choose(from.slice(at + 1), size - 1).map((rest) => [p, ...rest]));
  const best = choose(model.order, Math.min(model.budget.valueOf(), model.order.length))
    .map((members) => ({ members, score: pavScore(model, members) }))
    .reduce((a, b) => (b.score.gt(a.score) ? b : a));
  return seqPav({ ...model, priced: best.members }).map((step) => ({ ...step, tiedWith: [] }));
}

const RULES = {
  ees,
  bos,
  fres: (model) => mixed(model, () => true),
  gmes: (model, { divisible }) => mixed(model, ({ id }) => divisible.includes(id)),
  phragmen,
  ear,
  pav,
  'seq-pav': seqPav,
};
