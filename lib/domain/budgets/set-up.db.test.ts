import { expect, test } from 'vitest';
import { copyRound } from '@/lib/domain/lifecycle/copy-round';
import { createRound } from '@/lib/domain/lifecycle/create-round';
import { deleteDraft } from '@/lib/domain/lifecycle/delete-draft';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { openingChecklist } from '@/lib/domain/lifecycle/opening-checklist';
import { updateRound } from '@/lib/domain/lifecycle/update-round';
import { approveProject } from '@/lib/domain/projects/review-project';
import { storedResults } from '@/lib/domain/results/stored-results';
import { findRound } from '@/lib/domain/rounds/find-round';
import { openProposals } from '@/lib/domain/rounds/proposal-period';
import { issueCodes } from '@/lib/domain/voters/issue-codes';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { cast, closeAndCount, draftRound, person, refusalOf, valueOf } from '@/test/support/rounds';
import { addBudget } from './add-budget';
import { addGroup } from './add-group';
import { listBudgets } from './list-budgets';
import { removeBudget } from './remove-budget';
import { removeGroup } from './remove-group';
import { setCaps } from './set-caps';
import { setDivisible } from './set-divisible';
import { updateBudget } from './update-budget';

const me = COMMAND_LINE;
const budget = (name, more = {}) => ({ name, amount: '100', ballotType: 'approval', ...more });
const problemOf = ({ error }) => Object.values(error.fields)[0].code;
const districtsOf = async ({ id: roundId }) =>
  (await db().district.findMany({ where: { roundId } })).map(({ name }) => name).sort();

/** Opens the draft, has two voters tick `marks`, and gives the first budget's result. */
async function resultOf(round, marks) {
  valueOf(await openVoting(me, round.id));
  for (const code of valueOf(await issueCodes(me, { roundId: round.id, count: 2 }))) {
    valueOf(await cast(round, code, marks));
  }
  return (await storedResults(me, await closeAndCount(round)))[0].result;
}

test('only an administrator sets a round up, and only until voting opens', async () => {
  const round = await draftRound({ budgets: [{}, { name: 'Other' }] });
  const budgetId = round.budgets[0].id;
  const group = { budgetId, kind: 'exclusive', projects: ['1', '2'] };
  const changes = [
    (actor) => updateRound(actor, round.id, { name: 'Renamed' }),
    (actor) => addBudget(actor, round.id, budget('New')),
    (actor) => updateBudget(actor, budgetId, budget('New')),
    (actor) => removeBudget(actor, budgetId),
    (actor) => addGroup(actor, group),
    (actor) => removeGroup(actor, group),
    (actor) => setCaps(actor, { budgetId, caps: [] }),
    (actor) => setDivisible(actor, { budgetId, projects: [] }),
  ];
  const others = await person('reviewer', 'clerk', 'auditor');
  for (const change of [
    ...changes,
    (actor) => deleteDraft(actor, round.id),
    (actor) => copyRound(actor, { roundId: round.id, name: 'Copy' }),
  ]) {
    expect(refusalOf(await change(others)), String(change)).toBe('forbidden');
  }
  valueOf(await openVoting(me, round.id));
  for (const change of changes) {
    expect(refusalOf(await change(me)), String(change)).toBe('round-frozen');
  }
  valueOf(await updateRound(me, round.id, { description: 'A typo, mended' }));
});

test('a district keeps its voters through a new name, and goes with its last budget', async () => {
  const round = await draftRound();
  valueOf(await addBudget(me, round.id, budget('Nord', { district: 'Nord' })));
  valueOf(await addBudget(me, round.id, budget('South', { district: 'Süd' })));
  valueOf(await addBudget(me, round.id, budget('South youth', { district: 'sud' })));
  expect(problemOf(await addBudget(me, round.id, budget('NORD')))).toBe('budget-name-taken');
  expect(await districtsOf(round)).toEqual(['Nord', 'Süd']);

  const [citywide, north, south, youth] = await listBudgets(round.id);
  const { districtId } = await db().budget.findUnique({ where: { id: north.id } });
  await db().voter.create({ data: { roundId: round.id, source: 'roll', districtId } });
  valueOf(await updateBudget(me, north.id, budget('North', { district: 'North' })));
  expect(await db().budget.findUnique({ where: { id: north.id } })).toMatchObject({
    districtId,
    publicId: 'north',
  });
  expect(refusalOf(await removeBudget(me, north.id))).toBe('district-in-use');
  expect(refusalOf(await updateBudget(me, north.id, budget('North')))).toBe('district-in-use');
  expect(refusalOf(await removeBudget(me, citywide.id))).toBe('budget-in-use');

  const draft = { roundId: round.id, publicId: 'd', name: 'D', searchText: '', status: 'draft' };
  const { id } = await db().project.create({ data: { ...draft, budgetId: south.id } });
  valueOf(await removeBudget(me, south.id));
  expect((await db().project.findUnique({ where: { id } })).budgetId).toBe(citywide.id);
  expect(await districtsOf(round)).toEqual(['North', 'Süd']);
  valueOf(await removeBudget(me, youth.id));
  expect(await districtsOf(round)).toEqual(['North']);

  valueOf(await issueCodes(me, { roundId: round.id, count: 2 }));
  valueOf(await deleteDraft(me, round.id));
  expect(await findRound(round.slug)).toBeNull();
  expect(await db().voter.count({ where: { roundId: round.id } })).toBe(0);
  const log = await db().logEntry.findMany({
    where: { chain: round.id },
    orderBy: { position: 'asc' },
  });
  expect(log.at(-1).action).toBe('round.deleted');
});

test('groups and caps outlive other changes, decide the count, and are not copied', async () => {
  const round = await draftRound({
    emailVoting: 'roll',
    votingClosesAt: new Date('2095-01-01'),
    budgets: [{ costs: ['10', '20', '30', '35'] }],
  });
  const budgetId = round.budgets[0].id;
  const where = { roundId: round.id, publicId: '3' };
  await db().project.updateMany({ where, data: { categories: ['Sport'] } });
  const add = (kind, projects, factors) => addGroup(me, { budgetId, kind, projects, factors });
  expect(problemOf(await add('exclusive', ['1', '1']))).toBe('group-too-small');
  expect(problemOf(await add('exclusive', ['1', '9']))).toBe('choose');
  expect(problemOf(await add('substitute', ['1', '4'], ['0.5', '1']))).toBe('unsuitable-option');
  valueOf(await add('substitute', ['1', '4'], ['1', '0']));
  expect(problemOf(await add('substitute', ['2', '4'], ['1']))).toBe('already-grouped');
  valueOf(await removeGroup(me, { budgetId, kind: 'substitute', projects: ['1', '4'] }));
  valueOf(await add('exclusive', ['2', '1']));
  valueOf(await setCaps(me, { budgetId, caps: [{ category: 'Sport', cap: '29' }] }));
  const withRule = (rule) => updateBudget(me, budgetId, budget('All', { options: { rule } }));
  expect(problemOf(await withRule('bos'))).toBe('rule-without-limits');
  valueOf(await withRule('greedy'));
  expect((await resultOf(round, '1,2,3,4')).funded).toEqual(['1', '4']);

  const copy = valueOf(await copyRound(me, { roundId: round.id, name: 'New' }));
  expect(copy).toMatchObject({
    slug: 'new-2',
    phase: 'draft',
    emailVoting: 'roll',
    votingClosesAt: null,
  });
  expect((await listBudgets(copy.id))[0].options).toEqual({
    rule: 'greedy',
    categoryCaps: [{ category: 'Sport', cap: '29' }],
  });
  expect(await db().project.count({ where: { roundId: copy.id } })).toBe(0);
});

test('a divisible project is funded in part, and a committee fills its seats', async () => {
  const mixed = await draftRound({ budgets: [{ options: { rule: 'gmes' }, costs: ['60', '80'] }] });
  valueOf(await setDivisible(me, { budgetId: mixed.budgets[0].id, projects: ['2'] }));
  expect((await resultOf(mixed, '1,2')).fractions).toEqual({ 1: '1/1', 2: '1/2' });

  const committee = await draftRound({
    kind: 'committee',
    currency: 'seats',
    budgets: [{ amount: '2', options: { rule: 'pav' }, costs: ['5', '5', '5'] }],
  });
  const { id: projectId } = await db().project.findFirst({ where: { roundId: committee.id } });
  expect(valueOf(await approveProject(me, { projectId, cost: '7' })).cost.toFixed()).toBe('1');
  expect(problemOf(await updateRound(me, committee.id, { currency: 'EUR' }))).toBe('currency');
  expect((await resultOf(committee, '1,3')).funded.toSorted()).toEqual(['1', '3']);
});

test('a public round keeps its address and cannot be deleted', async () => {
  const [round, other] = [await draftRound(), await draftRound()];
  for (const slug of [other.slug, 'new']) {
    expect(problemOf(await updateRound(me, round.id, { slug }))).toBe('slug-taken');
    const created = await createRound(me, { slug, name: 'A', currency: 'EUR', budgets: [] });
    expect(problemOf(created)).toBe('slug-taken');
  }
  valueOf(await updateRound(me, round.id, { slug: 'moved' }));
  valueOf(await openProposals(me, round.id));
  expect(refusalOf(await updateRound(me, round.id, { slug: 'again' }))).toBe('wrong-phase');
  expect(refusalOf(await deleteDraft(me, round.id))).toBe('only-drafts');
});

test('the checklist names what stops the vote and what deserves a look', async () => {
  const round = await draftRound({
    emailVoting: 'roll',
    budgets: [
      { costs: ['60', '101'], limits: { minLength: 2, maxSumCost: '100' } },
      { name: 'North', district: 'North', costs: ['10'] },
    ],
  });
  const { obstacle, checks } = await openingChecklist(round);
  expect(obstacle).toEqual({ code: 'no-ballot-possible', values: { budget: 'Citywide' } });
  expect(refusalOf(await openVoting(me, round.id))).toBe('no-ballot-possible');
  expect(checks.flatMap(({ key }) => key.split('doubts.')[1] ?? [])).toEqual([
    ...['tooDear', 'allFit', 'noCodes', 'noAddresses', 'noMail'],
    ...['noDistrict', 'noDeadline', 'localAddress', 'cityDetails'],
  ]);
});
