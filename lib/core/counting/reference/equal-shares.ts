import Fraction from 'fraction.js';
import { FundedSet } from '../funded-set';
import type { PreparedElection } from '../prepared-election';
import type { Purchase } from '../outcome';

/** A group of like voters. Balances are whole numbers over a denominator that all share. */
interface Voter {
  readonly weight: bigint;
  balance: bigint;
}

interface Payer {
  readonly voter: Voter;
  readonly utility: bigint;
}

/** `emptied` pay all they have. Each of `payers` pays up to `utility * due / among`. */
interface Terms {
  readonly emptied: readonly Voter[];
  readonly payers: readonly Payer[];
  readonly due: bigint;
  readonly among: bigint;
}

interface Pricing extends Terms {
  readonly project: number;
  readonly depth?: number;
  readonly price: Fraction;
}

/** The Method of Equal Shares at one share, word for word, in whole numbers. */
export function equalSharesAt(prepared: PreparedElection, share: Fraction): Purchase[] {
  const fundedSet = new FundedSet(prepared);
  const voters = Array.from(prepared.groups.weights, (weight) => ({
    weight: BigInt(weight),
    balance: share.n,
  }));
  let denominator = share.d;
  const purchases: Purchase[] = [];
  // Each project's latest pricing, or null once its supporters cannot afford it.
  const pricings = new Map<number, Pricing | null>();

  for (;;) {
    let best: Pricing[] = [];
    for (const project of prepared.candidates) {
      const earlier = pricings.get(project);
      if (earlier === null || !fundedSet.isOpen(project)) continue;
      // Prices never fall, so a project that was already dearer than the best needs no new one.
      if (earlier && best[0] && comparePricings(earlier, best[0]) > 0) continue;
      const pricing = priceProject(prepared, fundedSet, voters, denominator, project);
      pricings.set(project, pricing);
      if (!pricing) continue;
      const order = best[0] ? comparePricings(pricing, best[0]) : -1;
      if (order < 0) best = [pricing];
      if (order === 0) best.push(pricing);
    }
    if (best.length === 0) return purchases;

    // Candidates come in tie order, so the first of the cheapest wins.
    const [{ project, price, depth, emptied, payers, due, among }, ...tied] = best;
    denominator *= among;
    for (const voter of voters) voter.balance *= among;
    for (const voter of emptied) voter.balance = 0n;
    for (const { voter, utility } of payers) {
      voter.balance = voter.balance > utility * due ? voter.balance - utility * due : 0n;
    }
    fundedSet.add(project);
    purchases.push({ project, price, depth, tiedWith: tied.map((pricing) => pricing.project) });
  }
}

function comparePricings(a: Pricing, b: Pricing): number {
  return (a.depth ?? 0) - (b.depth ?? 0) || a.price.compare(b.price);
}

function priceProject(
  prepared: PreparedElection,
  fundedSet: FundedSet,
  voters: readonly Voter[],
  denominator: bigint,
  project: number,
): Pricing | null {
  const lexicographic = prepared.options.utility === 'lexicographic';
  const cost = prepared.costs[project] * denominator;
  if (cost === 0n) {
    const free = { emptied: [], payers: [], due: 0n, among: 1n };
    return { ...free, project, price: new Fraction(0), depth: lexicographic ? 1 : undefined };
  }
  const { groups, values } = prepared.supporters[project];
  const supporters = Array.from(groups, (group, at) => ({
    voter: voters[group],
    utility: BigInt(values[at]) * fundedSet.factor(project, group),
  }));

  if (!lexicographic) {
    const terms = divideCost(cost, [], supporters);
    if (!terms) return null;
    const scale = prepared.scales[project].div(fundedSet.denominator(project));
    const price = new Fraction(terms.due * scale.d, terms.among * denominator * scale.n);
    return { ...terms, project, price };
  }
  const above: Voter[] = [];
  for (let depth = 1; depth <= prepared.longestBallot; depth++) {
    const atDepth = supporters
      .filter((_, at) => prepared.longestBallot + 1 - values[at] === depth)
      .map(({ voter }) => ({ voter, utility: 1n }));
    const terms = divideCost(cost, above, atDepth);
    if (terms) {
      const price = new Fraction(terms.due, terms.among * denominator);
      return { ...terms, project, depth, price };
    }
    for (const { voter } of atDepth) above.push(voter);
  }
  return null;
}

/** Divides what `emptied` leave of a cost by utility. Whoever cannot pay their part pays all. */
function divideCost(cost: bigint, emptied: Voter[], payers: readonly Payer[]): Terms | null {
  let due = emptied.reduce((rest, { weight, balance }) => rest - weight * balance, cost);
  let able = payers;
  for (;;) {
    const among = able.reduce((sum, { voter, utility }) => sum + voter.weight * utility, 0n);
    if (among === 0n) return null;
    const asked = due;
    const stillAble: Payer[] = [];
    for (const payer of able) {
      if (payer.voter.balance * among >= payer.utility * asked) stillAble.push(payer);
      else due -= payer.voter.weight * payer.voter.balance;
    }
    if (stillAble.length === able.length) return { emptied, payers, due, among };
    able = stillAble;
  }
}
