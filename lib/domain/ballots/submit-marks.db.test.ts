import { expect, test } from 'vitest';
import { db } from '@/lib/platform/db/client';
import { closeAndCount, openRound, refusalOf } from '@/test/support/rounds';
import { ballotStyleFor, shuffled, voterKeyOf } from './ballot-style';
import { loadElectionDefinition } from './election-definition';
import { submitMarks } from './submit-marks';

test("the ballot form casts only on request, never blank, and never in another voter's name", async () => {
  const round = await openRound({ voters: 2, budgets: [{ ballotType: 'ranked' }] });
  const [first, second] = await db().voter.findMany({ where: { roundId: round.id } });
  const form = {
    round: round.slug,
    budget: [round.budgets[0].publicId],
    voterKey: voterKeyOf(first.id),
    intent: 'cast',
  };
  const submit = async (voter, fields) =>
    refusalOf(await submitMarks({ kind: 'person', voter }, { ...form, ...fields }));
  const votes = async () =>
    (await db().openBallot.findMany({ where: { budgetId: round.budgets[0].id } })).map(
      ({ vote }) => vote,
    );
  const marks = { 'mark:1': '10', 'mark:2': '', 'mark:3': ' 9 ' };

  expect(await submit(second, marks)).toBe('signed-out');
  expect(await submit(first, {})).toBe('too-few-projects');
  expect(await submit(first, { ...marks, 'mark:2': 'first' })).toBe('place-needed');
  expect(await submit(first, { ...marks, 'mark:2': '09' })).toBe('place-repeated');
  expect(await submit(first, { ...marks, intent: 'review' })).toBe('accepted');
  expect(await votes()).toEqual([]);
  expect(await submit(first, marks)).toBe('accepted');
  expect(await votes()).toEqual(['3,1']);
});

test('every project is as likely to come first, and a withdrawal moves no other', () => {
  const projects = ['a', 'b', 'c', 'd'].map((id) => ({ id }));
  const firsts = Array.from({ length: 4000 }, (_, voter) => shuffled(projects, String(voter))[0]);
  for (const project of projects) {
    expect(Math.abs(firsts.filter((first) => first === project).length - 1000)).toBeLessThan(100);
  }
  expect(shuffled(projects.slice(1), 'x')).toEqual(
    shuffled(projects, 'x').filter(({ id }) => id !== 'a'),
  );
});

test('a voter keeps their order of projects until the close, when nobody can work it out again', async () => {
  const round = await openRound({ voters: 2, budgets: [{ costs: Array(20).fill('5') }] });
  const [budget] = (await loadElectionDefinition(round)).budgets;
  const [first, second] = await db().voter.findMany({ where: { roundId: round.id } });
  const orderOf = async (voter) =>
    (await ballotStyleFor(budget, round, voter.id)).projects.map(({ id }) => id);
  const shown = await orderOf(first);
  expect(await orderOf(first)).toEqual(shown);
  expect(await orderOf(second)).not.toEqual(shown);
  await closeAndCount(round);
  expect(await orderOf(first)).not.toEqual(shown);
});
