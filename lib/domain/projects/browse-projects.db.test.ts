import { expect, test } from 'vitest';
import { db } from '@/lib/platform/db/client';
import { draftRound } from '@/test/support/rounds';
import { browseProjects } from './browse-projects';
import { insertProject } from './insert-project';

test('the public list is searched as a phone types, and sorted', async () => {
  const round = await draftRound({ budgets: [{ costs: [] }] });
  const place = { roundId: round.id, budgetId: round.budgets[0].id };
  const [school, ore, zoo, trees] = ["L'école", 'Öre', '„Zoo”', '1 or 2 trees'];
  for (const [name, proposedCost] of [
    [school, '900'],
    [ore, '1000'],
    [zoo, '20'],
    [trees, null],
  ]) {
    await insertProject(db(), { ...place, name, proposedCost });
  }
  const listed = async (sorting, words) =>
    (await browseProjects(round.id, { selection: 'proposed', words }, 1, sorting)).projects.map(
      ({ name }) => name,
    );

  expect(await listed(undefined, 'l’ecole')).toEqual([school]);
  expect(await listed(undefined, 'nr 3')).toEqual([zoo]);
  expect(await listed(undefined, '2')).toEqual([ore, trees]);
  expect(await listed({ order: 'cheapest' })).toEqual([zoo, school, ore, trees]);
  expect(await listed({ order: 'dearest' })).toEqual([ore, school, zoo, trees]);
  expect(await listed({ order: 'name', locale: 'de' })).toEqual([trees, school, ore, zoo]);
  expect(await listed({ order: 'name', locale: 'sv' })).toEqual([trees, school, zoo, ore]);
  expect(await listed({ order: 'votes', ranking: ['2', '1', '3'] })).toEqual([
    ore,
    school,
    zoo,
    trees,
  ]);
});
