import { expect, test } from 'vitest';
import { createElection } from '.';
import { clusterGroups } from './cluster-groups';
import { groupBallots } from './groups';

test('clustering very many groups moves them, each with its voters and points', () => {
  const projects = Array.from({ length: 7 }, (_, at) => ({ id: `${at}`, cost: '1' }));
  // Each ballot has its own points for one project, and the first thousand are cast twice.
  const ballots = Array.from({ length: 141_000 }, (_, at) => at % 140_000).map((kind) => [
    { project: `${kind % 5}`, points: kind + 1 },
    ...(kind % 3 === 0 ? [{ project: `${5 + (kind % 2)}`, points: 2 }] : []),
  ]);
  const election = createElection({ budget: '1', ballotType: 'cardinal', projects, ballots });
  const lines = ({ weights, starts, projects, values }) =>
    Array.from(weights, (weight, group) => {
      let line = `${weight}`;
      for (let at = starts[group]; at < starts[group + 1]; at++) {
        line += ` ${projects[at]}:${values[at]}`;
      }
      return line;
    });

  const groups = groupBallots(election, 2);
  const [before, after] = [groups, clusterGroups(groups, projects.length)].map(lines);
  expect(before.length).toBe(140_000);
  expect(after.slice(0, 3)).toEqual(['2 0:1 5:2', '2 0:31 5:2', '2 0:61 5:2']);
  expect(after.sort().join() === before.sort().join()).toBe(true);
});
