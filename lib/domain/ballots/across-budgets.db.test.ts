import { expect, test } from 'vitest';
import { verifyBundle } from '@/lib/core/bundle/verify-bundle';
import { districtsOf } from '@/lib/domain/budgets/districts';
import { removeBudget } from '@/lib/domain/budgets/remove-budget';
import { setAcrossBudgets } from '@/lib/domain/budgets/set-across-budgets';
import { copyRound } from '@/lib/domain/lifecycle/copy-round';
import { deleteDraft } from '@/lib/domain/lifecycle/delete-draft';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { enterPaperBallots } from '@/lib/domain/paper/enter-paper-ballots';
import { loadPaperVoting } from '@/lib/domain/paper/paper-voting';
import { voidPaperBallots } from '@/lib/domain/paper/void-paper';
import { votersOverLimit } from '@/lib/domain/paper/voters-over-limit';
import { publishedBundle } from '@/lib/domain/results/published-bundle';
import { describeRound } from '@/lib/domain/rounds/describe-round';
import { findRound } from '@/lib/domain/rounds/find-round';
import { describeVerified } from '@/lib/entry/cli/verify-report';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { closeAndCount, draftRound, refusalOf, valueOf } from '@/test/support/rounds';
import { ballotStatuses } from './ballot-status';
import { voterKeyOf } from './ballot-style';
import { castBallots } from './cast-ballot';
import { loadElectionDefinition } from './election-definition';
import { planSitting } from './plan-sitting';
import { submitMarks } from './submit-marks';

const NAMES = ['north', 'quay', 'mill', 'south'];
const SHARED = { unit: 'marks', most: 3, budgets: ['city', 'north', 'quay'] };

/** Quay and Mill lie within North. City has projects 1 to 3, North 4 to 6, and so on. */
async function town({ budget, ...settings } = {}) {
  const districts = NAMES.map((name) => ({ name, district: name, ...budget }));
  const round = await draftRound({
    ...settings,
    budgets: [{ name: 'city', ...budget }, ...districts],
  });
  const ids = Object.fromEntries((await districtsOf(round.id)).map(({ id, name }) => [name, id]));
  const parents = { [ids.quay]: ids.north, [ids.mill]: ids.north };
  const set = (more) => setAcrossBudgets(COMMAND_LINE, round.id, { parents, ...more });
  return { ...round, ids, set };
}

async function open(across, settings) {
  const draft = await town(settings);
  valueOf(await draft.set(across));
  const round = valueOf(await openVoting(COMMAND_LINE, draft.id));
  const definition = await loadElectionDefinition(round);
  async function voterOf(district) {
    const voter = await db().voter.create({
      data: { roundId: round.id, source: 'roll', districtId: draft.ids[district] },
    });
    const cast = async (ballots) => {
      const inputs = Object.entries(ballots).map(([budget, marks]) => ({
        budget,
        choices: choicesOf(marks),
      }));
      return refusalOf(await castBallots(round.slug, { voterId: voter.id }, inputs));
    };
    const onPaper = async (typed) =>
      refusalOf(await enterPaperBallots(COMMAND_LINE, round, voter.id, typed));
    return { ...voter, cast, onPaper, statuses: () => ballotStatuses(definition, voter) };
  }
  const votes = async () => {
    const ids = definition.budgets.map(({ rowId }) => rowId);
    const rows = await db()
      .$queryRaw`SELECT vote FROM standing_ballots WHERE "budgetId" = ANY(${ids}::uuid[])`;
    return rows.map(({ vote }) => vote).sort();
  };
  return { round, definition, voterOf, votes };
}

const choicesOf = (marks) =>
  marks
    .split(' ')
    .filter(Boolean)
    .map((mark) => {
      const [project, points] = mark.split(':');
      return { project, points: points && Number(points) };
    });
const idsOf = (statuses) => statuses.map(({ budget }) => budget.id).join(' ');

test('settings that cannot work are refused, and a copy keeps those that can', async () => {
  const round = await town({ budget: { limits: { minLength: 2 } } });
  const { north, quay } = round.ids;
  const cycle = await round.set({ parents: { [quay]: north, [north]: quay } });
  expect(cycle.error.fields).toMatchObject({ [`within-${north}`]: { code: 'district-cycle' } });
  const refusal = async (more) => refusalOf(await round.set({ allowance: { ...SHARED, ...more } }));
  expect(await refusal({ unit: 'points' })).toBe('allowance-needs-points');
  expect(await refusal({ most: 1 })).toBe('allowance-too-small');

  valueOf(await round.set({ maxDistricts: 2, allowance: SHARED }));
  const copy = valueOf(await copyRound(COMMAND_LINE, { roundId: round.id, name: 'Next year' }));
  expect(await describeRound(copy)).toMatchObject({
    acrossBudgets: { maxDistricts: 2, allowance: SHARED },
    budgets: [{}, {}, { within: ['north'] }, { within: ['north'] }, {}],
  });
  const outer = await db().budget.findFirst({ where: { roundId: copy.id, name: 'north' } });
  valueOf(await removeBudget(COMMAND_LINE, outer.id));
  expect((await districtsOf(copy.id)).map(({ parentId }) => parentId)).toEqual([null, null, null]);
  valueOf(await deleteDraft(COMMAND_LINE, round.id));
});

test('a voter gets the ballots of the districts around their own, online and on paper', async () => {
  const { round, voterOf } = await open({}, { districtChoice: true });
  const [inner, outer, unplaced] = [await voterOf('quay'), await voterOf('north'), await voterOf()];
  expect(idsOf(await inner.statuses())).toBe('city north quay');
  expect(await inner.cast({ north: '4', quay: '7' })).toBe('accepted');
  expect(await inner.cast({ mill: '10' })).toBe('not-your-district');
  expect(await outer.cast({ quay: '7' })).toBe('not-your-district');
  expect(await unplaced.cast({ north: '4' })).toBe('not-your-district');
  expect(await unplaced.onPaper({ quay: '7', mill: '10' })).toBe('not-your-district');
  expect(await unplaced.onPaper({ north: '4', mill: '10' })).toBe('accepted');
  await closeAndCount(round);
  expect(await db().participation.count({ where: { voterId: inner.id } })).toBe(2);
});

test('a voter chooses districts by voting in them, and one around a chosen one is free', async () => {
  const { round, voterOf } = await open({ maxDistricts: 2 });
  const voter = await voterOf('south');
  const sitting = async (...districts) =>
    planSitting({ maxDistricts: 2 }, await voter.statuses(), { districts });
  expect(idsOf(valueOf(await sitting('quay')))).toBe('city north quay');
  expect(refusalOf(await sitting('quay', 'mill', 'south'))).toBe('too-many-districts');
  expect(await voter.cast({ north: '4', quay: '7', mill: '10' })).toBe('accepted');
  expect(await voter.cast({ south: '' })).toBe('too-many-districts');
  expect(await voter.onPaper({ south: '13' })).toBe('too-many-districts');
  expect(idsOf(await voter.statuses())).toBe('city north quay mill');
  await expect(
    db().round.update({ where: { id: round.id }, data: { maxDistricts: 3 } }),
  ).rejects.toThrow('cannot be changed');
});

test('an allowance counts the ballots that stand, and a refused change stores nothing', async () => {
  const { round, definition, voterOf, votes } = await open({ allowance: SHARED });
  const voter = await voterOf('quay');
  expect(await voter.cast({ city: '1 2', north: '4' })).toBe('accepted');
  expect(await voter.cast({ city: '3', quay: '7 8' })).toBe('allowance-exceeded');
  expect(await votes()).toEqual(['1,2', '4']);

  const together = planSitting({ allowance: SHARED }, await voter.statuses(), { budget: 'quay' });
  expect(idsOf(valueOf(together))).toBe('city north quay');
  const form = {
    round: round.slug,
    voterKey: voterKeyOf(voter.id),
    intent: 'cast',
    budget: SHARED.budgets,
    replaces: ['city', 'north'],
  };
  const submit = async (...projects) => {
    const marks = Object.fromEntries(projects.map((project) => [`mark:${project}`, '1']));
    return refusalOf(await submitMarks({ kind: 'person', voter }, { ...form, ...marks }));
  };
  expect(await submit()).toBe('too-few-projects');
  expect(await submit(1, 7, 8)).toBe('accepted');
  expect(await votes()).toEqual(['', '1', '7,8']);

  const paper = (at, marks) => ({
    voterId: voter.id,
    budget: definition.budgets[at],
    choices: choicesOf(marks),
  });
  const over = async (...papers) =>
    (await votersOverLimit(db(), valueOf(await loadPaperVoting(round)), papers)).size;
  expect([await over(paper(0, '1 2')), await over(paper(0, '1 2'), paper(2, '9'))]).toEqual([1, 0]);
  expect(await voter.onPaper({ city: '1 2' })).toBe('allowance-exceeded');
  expect(await voter.onPaper({ city: '1 2', quay: 'blank' })).toBe('accepted');
  expect(await voter.cast({ north: '4 5' })).toBe('allowance-exceeded');
  expect(await voter.cast({ north: '4' })).toBe('accepted');
  const voiding = { roundId: round.id, voterId: voter.id, reason: 'mistyped' };
  expect(refusalOf(await voidPaperBallots(COMMAND_LINE, voiding))).toBe('restored-over-limit');

  await closeAndCount(round);
  valueOf(await publishRound(COMMAND_LINE, round.id));
  const report = verifyBundle(await publishedBundle(await findRound(round.slug)));
  expect(report.verified).toBe(true);
  expect(describeVerified(report)).toContain('cannot be checked again');
});

test.each([
  [
    'points',
    { allowance: { unit: 'points', most: 10, budgets: ['north', 'south'] }, maxDistricts: 2 },
    'allowance-exceeded',
  ],
  ['districts', { maxDistricts: 1 }, 'too-many-districts'],
])('of two requests that race for the last %s, one is refused', async (_, across, refusal) => {
  const { voterOf, votes } = await open(across, { budget: { ballotType: 'cardinal' } });
  for (let race = 0; race < 20; race++) {
    const voter = await voterOf();
    const rivals = race % 2 ? [voter.onPaper({ south: '13:6' })] : [voter.cast({ south: '13:6' })];
    // Paper takes some queries longer to reach the ballot box.
    for (let wait = 0; race % 2 && wait < race; wait++) await db().$queryRaw`SELECT 1`;
    const answers = await Promise.all([...rivals, voter.cast({ north: '4:2 5:3' })]);
    expect(answers.sort()).toEqual(['accepted', refusal]);
  }
  expect(await votes()).toHaveLength(20);
});
