import type { PreparedElection } from './prepared-election';
import type { Comparison } from './options';

/** For each group of voters, how many of the funded projects it supports. */
export function fundedPerGroup(prepared: PreparedElection, funded: readonly number[]): Uint32Array {
  const counts = new Uint32Array(prepared.groups.weights.length);
  for (const project of funded) {
    const { groups } = prepared.supporters[project];
    for (let at = 0; at < groups.length; at++) counts[groups[at]]++;
  }
  return counts;
}

/** How many voters prefer each of two outcomes. */
export function countPreferences(
  prepared: PreparedElection,
  comparison: Exclude<Comparison, 'none'>,
  byRule: readonly number[],
  byGreedy: readonly number[],
): { preferRule: number; preferGreedy: number } {
  const enough = comparison === 'exclusion' ? 1 : Infinity;
  const underRule = fundedPerGroup(prepared, byRule);
  const underGreedy = fundedPerGroup(prepared, byGreedy);
  let preferRule = 0;
  let preferGreedy = 0;
  prepared.groups.weights.forEach((weight, group) => {
    const gain = Math.min(underRule[group], enough) - Math.min(underGreedy[group], enough);
    if (gain > 0) preferRule += weight;
    if (gain < 0) preferGreedy += weight;
  });
  return { preferRule, preferGreedy };
}
