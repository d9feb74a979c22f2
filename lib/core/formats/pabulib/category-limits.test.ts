import { expect, test } from 'vitest';
import { readPabulib } from './read';
import { writePabulib } from './write';

const read = (...meta) =>
  readPabulib(
    ['META', 'key;value', 'budget;100', 'vote_type;approval', ...meta, 'PROJECTS']
      .concat('project_id;cost;category', '1;10.5;Play', '2;20;Green', '3;30;Green,Play', '4;5;')
      .concat('VOTES', 'voter_id;vote', '1;1', '')
      .join('\n'),
  );

test('one value holds for every category, and a list follows the order of META', () => {
  const file = read(
    'categories;Green,Unused,Play',
    'min_length_per_category;0',
    'max_length_per_category;2',
    'max_sum_cost_per_category;25,1,40.50',
  );
  expect(file.limits.byCategory).toEqual([
    { category: 'Play', maxLength: 2, maxSumCost: '40.5' },
    { category: 'Green', maxLength: 2, maxSumCost: '25' },
  ]);
});

test.each(['1,2,3', 'few', '1.5'])('the limit %s is ignored with a warning', (value) => {
  const file = read('categories;Green,Play', `max_length_per_category;${value}`);
  expect(file.limits).toEqual({});
  expect(file.warnings).toMatchObject([{ code: 'ignored-value', line: 6 }]);
});

test('a category without a limit is written with one that every ballot meets', () => {
  const byCategory = [{ category: 'Green', minLength: 1, maxLength: 1, maxSumCost: '25' }];
  const text = writePabulib({ election: read().election, meta: {}, limits: { byCategory } });
  expect(readPabulib(text).limits.byCategory).toEqual([
    ...byCategory,
    { category: 'Play', maxLength: 2, maxSumCost: '40.5' },
  ]);
});
