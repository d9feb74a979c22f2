import Fraction from 'fraction.js';
import { Basket } from '../basket';
import type { Contest } from '../contest';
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

interface Offer extends Terms {
  readonly project: number;
  readonly depth?: number;
  readonly price: Fraction;
}

/** The Method of Equal Shares at one share, word for word, in whole numbers. */
export function equalSharesAt(contest: Contest, share: Fraction): Purchase[] {
  const basket = new Basket(contest);
  const voters = Array.from(contest.groups.weights, (weight) => ({
    weight: BigInt(weight),
    balance: share.n,
  }));
  let denominator = share.d;
  const purchases: Purchase[] = [];
  // Each project's latest offer, or null once its supporters cannot afford it.
  const offers = new Map<number, Offer | null>();

  for (;;) {
    let best: Offer[] = [];
    for (const project of contest.candidates) {
      const earlier = offers.get(project);
      if (earlier === null || !basket.isOpen(project)) continue;
      // Prices never fall, so a project that was already dearer than the best needs no new one.
      if (earlier && best[0] && compareOffers(earlier, best[0]) > 0) continue;
      const offer = makeOffer(contest, basket, voters, denominator, project);
      offers.set(project, offer);
      if (!offer) continue;
      const order = best[0] ? compareOffers(offer, best[0]) : -1;
      if (order < 0) best = [offer];
      if (order === 0) best.push(offer);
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
    basket.add(project);
    purchases.push({ project, price, depth, tiedWith: tied.map((offer) => offer.project) });
  }
}

function compareOffers(a: Offer, b: Offer): number {
  return (a.depth ?? 0) - (b.depth ?? 0) || a.price.compare(b.price);
}

function makeOffer(
  contest: Contest,
  basket: Basket,
  voters: readonly Voter[],
  denominator: bigint,
  project: number,
): Offer | null {
  const lexicographic = contest.options.utility === 'lexicographic';
  const cost = contest.costs[project] * denominator;
  if (cost === 0n) {
    const free = { emptied: [], payers: [], due: 0n, among: 1n };
    return { ...free, project, price: new Fraction(0), depth: lexicographic ? 1 : undefined };
  }
  const { groups, values } = contest.supporters[project];
  const supporters = Array.from(groups, (group, at) => ({
    voter: voters[group],
    utility: BigInt(values[at]) * basket.factor(project, group),
  }));

  if (!lexicographic) {
    const terms = divideCost(cost, [], supporters);
    if (!terms) return null;
    const scale = contest.scales[project].div(basket.denominator(project));
    const price = new Fraction(terms.due * scale.d, terms.among * denominator * scale.n);
    return { ...terms, project, price };
  }
  const above: Voter[] = [];
  for (let depth = 1; depth <= contest.longestBallot; depth++) {
    const atDepth = supporters
      .filter((_, at) => contest.longestBallot + 1 - values[at] === depth)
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
