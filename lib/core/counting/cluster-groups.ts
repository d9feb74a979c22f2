import type { Groups } from './groups';

/** Fewer groups than this have most of their balances in a processor's cache anyway. */
const MIN_TO_CLUSTER = 2 ** 17;
const SORTED_BY = 3;

/**
 * Reorders very many groups by their most popular projects. A project's supporters then lie close
 * together in memory, which keeps the time of a count in proportion to its ballots.
 */
export function clusterGroups(groups: Groups, projectCount: number): Groups {
  const groupCount = groups.weights.length;
  if (groupCount < MIN_TO_CLUSTER) return groups;
  const keys = keysOf(groups, popularityRanks(groups, projectCount));
  let order: Uint32Array = new Uint32Array(groupCount).map((_, group) => group);
  for (const key of keys.toReversed()) order = sortStably(order, key, projectCount + 1);
  return reordered(groups, order);
}

function popularityRanks({ projects }: Groups, projectCount: number): Uint32Array {
  const marks = new Uint32Array(projectCount);
  for (let at = 0; at < projects.length; at++) marks[projects[at]]++;
  const ranks = new Uint32Array(projectCount);
  [...marks.keys()]
    .sort((a, b) => marks[b] - marks[a])
    .forEach((project, rank) => (ranks[project] = rank));
  return ranks;
}

/** For each group the best rank among its marks, the second best, and so on. */
function keysOf({ weights, starts, projects }: Groups, ranks: Uint32Array): Uint32Array[] {
  const keys = Array.from({ length: SORTED_BY }, () => new Uint32Array(weights.length));
  for (let group = 0; group < weights.length; group++) {
    for (let level = 0, above = -1; level < SORTED_BY; level++) {
      let best = ranks.length;
      for (let at = starts[group]; at < starts[group + 1]; at++) {
        const rank = ranks[projects[at]];
        if (rank > above && rank < best) best = rank;
      }
      keys[level][group] = above = best;
    }
  }
  return keys;
}

function sortStably(order: Uint32Array, keys: Uint32Array, keyCount: number): Uint32Array {
  const next = new Uint32Array(keyCount + 1);
  for (let group = 0; group < keys.length; group++) next[keys[group] + 1]++;
  for (let key = 0; key < keyCount; key++) next[key + 1] += next[key];
  const sorted = new Uint32Array(order.length);
  for (let at = 0; at < order.length; at++) sorted[next[keys[order[at]]]++] = order[at];
  return sorted;
}

function reordered(groups: Groups, order: Uint32Array): Groups {
  const starts = new Uint32Array(order.length + 1);
  const projects = new Uint32Array(groups.projects.length);
  const values = new Float64Array(groups.values.length);
  for (let group = 0, to = 0; group < order.length; starts[++group] = to) {
    for (let at = groups.starts[order[group]]; at < groups.starts[order[group] + 1]; at++) {
      projects[to] = groups.projects[at];
      values[to++] = groups.values[at];
    }
  }
  return { weights: order.map((group) => groups.weights[group]), starts, projects, values };
}
