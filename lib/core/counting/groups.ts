import type { Election } from './election';

/**
 * Voters with equal ballots always hold equal balances, so each such group is counted once.
 * Group `g` has `weights[g]` voters and the marks from `starts[g]` up to `starts[g + 1]`.
 * A mark's *value* is a whole number above 0: 1 for an approval, the scaled points, or the Borda
 * points of its position. Marks of 0 points are dropped, and blank ballots form a group too.
 */
export interface Groups {
  readonly weights: Uint32Array;
  readonly starts: Uint32Array;
  readonly projects: Uint32Array;
  readonly values: Float64Array;
}

/** The groups that support one project, in rising order, and the value that each gives it. */
export interface Supporters {
  readonly groups: Uint32Array;
  readonly values: Float64Array;
  /** How many voters that makes. */
  readonly voters: number;
}

export function longestBallot({ ballots: { starts } }: Election): number {
  let longest = 0;
  for (let at = 1; at < starts.length; at++) {
    longest = Math.max(longest, starts[at] - starts[at - 1]);
  }
  return longest;
}

export function groupBallots(election: Election, longest: number): Groups {
  const { starts: ballotStarts, projects: marks } = election.ballots;
  const points = election.ballotType === 'cardinal' ? election.ballots.points : undefined;
  const ranked = election.ballotType === 'ranked';
  const ballots = ballotStarts.length - 1;

  const weights = new Uint32Array(ballots);
  const starts = new Uint32Array(ballots + 1);
  const projects = new Uint32Array(marks.length);
  const values = new Float64Array(marks.length);
  const hashes = new Int32Array(ballots);
  // Open addressing, at most half full. A slot holds a group plus one.
  const slots = new Uint32Array(2 ** (33 - Math.clz32(ballots)));
  const mask = slots.length - 1;
  const valueOn = new Float64Array(election.projects.length);
  let groups = 0;

  for (let ballot = 0; ballot < ballots; ballot++) {
    // The ballot is written down as a new group, and kept only if it has no equal.
    const from = starts[groups];
    const first = ballotStarts[ballot];
    let to = from;
    let hash = 0;
    for (let at = first; at < ballotStarts[ballot + 1]; at++) {
      const value = points ? points[at] : ranked ? longest - (at - first) : 1;
      if (value === 0) continue;
      projects[to] = marks[at];
      values[to++] = valueOn[marks[at]] = value;
      hash = (hash + hashMark(marks[at], value)) | 0;
    }
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const other = slots[slot] - 1;
      const end = starts[other + 1];
      let at = starts[other];
      if (hashes[other] !== hash || end - at !== to - from) continue;
      while (at < end && valueOn[projects[at]] === values[at]) at++;
      if (at === end) break;
    }
    if (slots[slot] === 0) {
      hashes[groups] = hash;
      slots[slot] = ++groups;
      starts[groups] = to;
    }
    weights[slots[slot] - 1]++;
    for (let at = from; at < to; at++) valueOn[projects[at]] = 0;
  }
  return {
    weights: weights.subarray(0, groups),
    starts: starts.subarray(0, groups + 1),
    projects: projects.subarray(0, starts[groups]),
    values: values.subarray(0, starts[groups]),
  };
}

/** Mixed well enough to be summed, which makes a ballot's hash independent of its order. */
function hashMark(project: number, value: number): number {
  let hash = Math.imul(project + 1, 0x9e3779b1) ^ Math.imul(value, 0x7feb352d);
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

export function listSupporters(
  { weights, starts, projects, values }: Groups,
  projectCount: number,
): Supporters[] {
  const firsts = new Uint32Array(projectCount + 1);
  for (let at = 0; at < projects.length; at++) firsts[projects[at] + 1]++;
  for (let project = 0; project < projectCount; project++) firsts[project + 1] += firsts[project];

  const next = firsts.slice();
  const allGroups = new Uint32Array(projects.length);
  const allValues = new Float64Array(projects.length);
  const voters = new Uint32Array(projectCount);
  for (let group = 0; group < weights.length; group++) {
    for (let at = starts[group]; at < starts[group + 1]; at++) {
      const to = next[projects[at]]++;
      allGroups[to] = group;
      allValues[to] = values[at];
      voters[projects[at]] += weights[group];
    }
  }
  return Array.from(voters, (count, project) => ({
    groups: allGroups.subarray(firsts[project], firsts[project + 1]),
    values: allValues.subarray(firsts[project], firsts[project + 1]),
    voters: count,
  }));
}

/** The sum of the values that all voters give a project: its votes, points or Borda total. */
export function totalValue({ groups, values }: Supporters, weights: Uint32Array): bigint {
  let total = 0;
  for (let at = 0; at < groups.length; at++) total += weights[groups[at]] * values[at];
  // Whole numbers that only grow were never rounded if their sum is still safe.
  if (total <= Number.MAX_SAFE_INTEGER) return BigInt(total);
  return groups.reduce((sum, group, at) => sum + BigInt(weights[group]) * BigInt(values[at]), 0n);
}
