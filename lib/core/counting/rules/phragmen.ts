import Fraction from 'fraction.js';
import type { PreparedElection } from '../prepared-election';
import { compareIntegers, gcd } from '../exact';
import { approximate } from '../mes/price';
import type { Outcome } from '../outcome';
import type { CountHooks } from '../result';
import { freePurchases, least, pricedCandidates, LowerBounds } from './parts/lower-bounds';

/** Sequential Phragmén: funds the project that leaves its supporters with the lowest load. */
export function phragmen(prepared: PreparedElection, { onProgress }: CountHooks): Outcome {
  const { costs, supporters, budget } = prepared;
  const { weights } = prepared.groups;
  // A voter's load is that of the last step that they paid in; step 0 stands for none.
  const lastStep = new Uint32Array(weights.length);
  const roughLoads = [0];
  let loads = [0n];
  let denominator = 1n;

  const lowerBounds = new LowerBounds(costs.length, (project) => {
    const { groups, voters } = supporters[project];
    let total = Number(costs[project]);
    for (const group of groups) total += weights[group] * roughLoads[lastStep[group]];
    return total / voters;
  });
  const pricingOf = (project: number): { project: number; total: bigint; among: bigint } => {
    const { groups, voters } = supporters[project];
    const votersAt = new Uint32Array(loads.length);
    for (const group of groups) votersAt[lastStep[group]] += weights[group];
    const carried = loads.reduce((sum, load, step) => sum + load * BigInt(votersAt[step]), 0n);
    return { project, total: costs[project] * denominator + carried, among: BigInt(voters) };
  };

  const purchases = freePurchases(prepared);
  let open = pricedCandidates(prepared);
  for (let left = budget; ;) {
    open = open.filter((project) => costs[project] <= left);
    if (open.length === 0) return { purchases };
    const { best, tiedWith } = least(lowerBounds.mayBeCheapest(open).map(pricingOf), (a, b) =>
      compareIntegers(a.total * b.among, b.total * a.among),
    );
    const { project, total, among } = best;
    const common = gcd(total, among);
    const growth = among / common;
    denominator *= growth;
    loads = [...loads.map((load) => load * growth), total / common];
    roughLoads.push(approximate(total / common, denominator));
    for (const group of supporters[project].groups) lastStep[group] = loads.length - 1;

    purchases.push({ project, load: new Fraction(total / common, denominator), tiedWith });
    left -= costs[project];
    open = open.filter((other) => other !== project);
    onProgress?.({ done: 1 - approximate(left, budget) });
  }
}
