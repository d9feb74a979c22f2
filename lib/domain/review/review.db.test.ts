import sharp from 'sharp';
import { expect, test } from 'vitest';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { insertProject } from '@/lib/domain/projects/insert-project';
import { approveProject, rejectProject } from '@/lib/domain/projects/review-project';
import { issueCodes } from '@/lib/domain/voters/issue-codes';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { queuedMailTo } from '@/test/support/mail';
import { cast, closeAndCount, draftRound, person, refusalOf, valueOf } from '@/test/support/rounds';
import { addNote } from './add-note';
import { addStaffPicture } from './add-picture';
import { addProject } from './add-project';
import { assignReviewer } from './assign-reviewer';
import { editProject } from './edit-project';
import { mergeCandidates } from './merge-candidates';
import { mergeProject } from './merge-project';
import { postProgress } from './post-progress';
import { projectFile } from './project-file';
import { requestChanges } from './request-changes';
import { reviewInBulk } from './review-in-bulk';
import { reviewQueue } from './review-queue';
import { takeDownPicture } from './take-down-picture';
import { takeDownText } from './take-down-text';

const bytes = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
  .png()
  .toBuffer();

async function setUp(settings = {}) {
  const round = await draftRound({ budgets: [{ costs: [] }], ...settings });
  const [reviewer, author] = [await person('reviewer'), await person()];
  const place = { roundId: round.id, budgetId: round.budgets[0].id };
  const propose = (name, more = {}) =>
    insertProject(db(), { ...place, name, authorId: author.user.id, proposedCost: '10', ...more });
  return { round, place, reviewer, author, propose };
}

const stored = ({ id }) => db().project.findUnique({ where: { id } });
const endorse = (project, ...people) =>
  db().endorsement.createMany({
    data: people.map(({ user }) => ({ projectId: project.id, userId: user.id })),
  });

test('only reviewers change projects, never a draft, and not once voting has opened', async () => {
  const { round, place, reviewer, propose } = await setUp();
  const [project, other] = [
    await propose('A'),
    await propose('B', { status: 'approved', cost: '1' }),
  ];
  const beforeTheVote = [
    (actor, projectId) => assignReviewer(actor, { projectId }),
    (actor, projectId) => requestChanges(actor, { projectId, request: 'Where?' }),
    (actor, projectId) => mergeProject(actor, { projectId, intoId: other.id }),
    (actor, projectId) => editProject(actor, { projectId, ...place, name: 'C' }),
    (actor, projectId) => addStaffPicture(actor, { projectId, bytes, altText: 'Red' }),
  ];
  const atAnyTime = [
    (actor, projectId) => takeDownText(actor, { projectId, reason: 'Abuse' }),
    (actor, projectId) => addNote(actor, { projectId, text: 'Hm' }),
    (actor, projectId) => takeDownPicture(actor, { projectId, pictureId: projectId }),
    (actor, projectId) => postProgress(actor, { projectId, delivery: 'done', text: 'Built' }),
  ];
  const ofTheRound = [
    (actor) => addProject(actor, { ...place, name: 'D', cost: '1', approved: true }),
    (actor) => reviewInBulk(actor, { ...place, projectIds: [project.id], decision: 'approve' }),
  ];
  const expectAll = async (actions, actor, { id }, code) => {
    for (const act of actions) expect(refusalOf(await act(actor, id)), String(act)).toBe(code);
  };
  const others = await person('clerk', 'auditor');
  await expectAll([...beforeTheVote, ...atAnyTime, ...ofTheRound], others, project, 'forbidden');
  const draft = await propose('Private', { status: 'draft' });
  await expectAll([...beforeTheVote, ...atAnyTime], reviewer, draft, 'not-found');
  expect(await projectFile(reviewer, round.id, draft.publicId)).toBeUndefined();
  expect(await projectFile(await person('clerk'), round.id, project.publicId)).toBeUndefined();
  expect(refusalOf(await reviewQueue(await person('clerk'), round.id, {}))).toBe('forbidden');
  valueOf(await openVoting(COMMAND_LINE, round.id));
  await expectAll([...beforeTheVote, ...ofTheRound], reviewer, project, 'round-frozen');
});

test('a proposal is reviewed, funded and built, and its author hears of each step', async () => {
  const { round, place, reviewer, author, propose } = await setUp({ categories: ['Parks'] });
  const project = await propose('Benches');
  const projectId = project.id;
  const assign = (to) => assignReviewer(reviewer, { projectId, reviewerId: to.user.id });
  expect(refusalOf(await assign(author))).toBe('invalid-input');
  valueOf(await assign(reviewer));
  expect((await stored(project)).status).toBe('under_review');
  valueOf(await requestChanges(reviewer, { projectId, request: 'Say which park' }));
  valueOf(await addNote(reviewer, { projectId, text: 'Secret doubts', costEstimate: '55' }));

  const edit = (details) =>
    editProject(reviewer, { projectId, ...place, name: 'Ławki', ...details });
  expect(refusalOf(await edit({ categories: ['Other'] }))).toBe('invalid-input');
  expect(refusalOf(await edit({ budgetId: (await setUp()).place.budgetId }))).toBe('invalid-input');
  valueOf(await edit({ categories: ['Parks'] }));
  valueOf(await edit({ categories: ['Parks'] })); // Changes nothing, so it mails nothing.
  expect(valueOf(await reviewQueue(reviewer, round.id, { q: 'LAWKI' })).rows).toMatchObject([
    { name: 'Ławki', cost: '55' },
  ]);
  valueOf(await addStaffPicture(reviewer, { projectId, bytes, altText: 'Red' }));
  for (const cost of ['60', '60.00']) valueOf(await approveProject(reviewer, { projectId, cost }));
  const loser = valueOf(
    await addProject(reviewer, { ...place, name: 'B', cost: '70', approved: true }),
  );

  valueOf(await openVoting(COMMAND_LINE, round.id));
  const [{ id: pictureId }] = (await projectFile(reviewer, round.id, '1')).pictures;
  valueOf(await takeDownPicture(reviewer, { projectId, pictureId }));
  const [code] = valueOf(await issueCodes(COMMAND_LINE, { roundId: round.id, count: 1 }));
  valueOf(await cast(round, code, '1'));
  await closeAndCount(round);
  const post = ({ id }) =>
    postProgress(reviewer, { projectId: id, delivery: 'done', text: 'Built' });
  expect(refusalOf(await post(project))).toBe('not-funded');
  expect(valueOf(await reviewQueue(reviewer, round.id, { status: 'funded' })).total).toBe(0);
  valueOf(await publishRound(COMMAND_LINE, round.id));
  expect(refusalOf(await post(loser))).toBe('not-funded');
  valueOf(await post(project));
  expect(await projectFile(reviewer, round.id, '1')).toMatchObject({
    delivery: 'done',
    pictures: [],
    updates: [{ text: 'Built' }],
  });

  expect((await queuedMailTo(author)).map(({ template }) => template)).toEqual([
    'changesRequested',
    'projectEdited',
    'projectApproved',
    'projectProgress',
  ]);
  const log = await db().logEntry.findMany({
    where: { chain: round.id },
    orderBy: { position: 'asc' },
  });
  const reviewers = log.filter(({ actor }) => actor === reviewer.user.id);
  expect(reviewers.map(({ action }) => action.replace('project.', '')).join(' ')).toBe(
    'assigned changes-requested noted edited picture-added approved added approved picture-removed progress-posted',
  );
  expect(log.map(({ details }) => details).join()).not.toMatch(/Secret|which park|@/);
});

test('a merge carries endorsements over, each person once, so that a proposal qualifies', async () => {
  const { reviewer, author, propose } = await setUp({ endorsementsNeeded: 2 });
  const [kept, twin, third] = [
    await propose('Trees on the square'),
    await propose('More trees for the square', { authorId: (await person()).user.id }),
    await propose('Shade'),
  ];
  const [a, b] = [await person(), await person()];
  await endorse(kept, a);
  await endorse(twin, a, author);
  await endorse(third, b);
  const approve = () => approveProject(reviewer, { projectId: kept.id, cost: '10' });
  const merge = (from, into) => mergeProject(reviewer, { projectId: from.id, intoId: into.id });
  expect((await approve()).error).toMatchObject({
    code: 'too-few-endorsements',
    values: { has: 1 },
  });
  expect(await mergeCandidates(twin)).toMatchObject([{ id: kept.id }]);
  for (const into of [twin, await (await setUp()).propose('Of another round')]) {
    expect(refusalOf(await merge(twin, into))).toBe('invalid-input');
  }

  valueOf(await merge(third, twin));
  valueOf(await merge(twin, kept));
  expect(await db().endorsement.count({ where: { projectId: kept.id } })).toBe(2);
  expect(await stored(third)).toMatchObject({ status: 'merged', mergedIntoId: kept.id });
  expect(refusalOf(await merge(kept, twin))).toBe('invalid-input');
  expect(refusalOf(await rejectProject(reviewer, { projectId: twin.id, reason: 'No' }))).toBe(
    'wrong-status',
  );
  valueOf(await approve());
});

test('a decision in bulk takes all the projects or none', async () => {
  const { round, reviewer, author, propose } = await setUp();
  const projects = [
    await propose('A'),
    await propose('B'),
    await propose('C', { proposedCost: null }),
  ];
  const bulk = (decision, chosen, more = {}) =>
    reviewInBulk(reviewer, {
      roundId: round.id,
      projectIds: chosen.map(({ id }) => id),
      decision,
      ...more,
    });
  const states = async () =>
    (await Promise.all(projects.map(stored))).map(({ status, cost }) => `${status} ${cost}`);

  expect(refusalOf(await bulk('approve', []))).toBe('nothing-selected');
  expect(refusalOf(await bulk('reject', projects))).toBe('invalid-input');
  expect(refusalOf(await bulk('approve', [await (await setUp()).propose('X')]))).toBe('conflict');
  expect(refusalOf(await bulk('approve', projects))).toBe('no-cost');
  expect(await states()).toEqual(Array(3).fill('submitted null'));
  expect(await queuedMailTo(author)).toEqual([]);

  valueOf(await addNote(reviewer, { projectId: projects[1].id, text: '', costEstimate: '12.5' }));
  expect(valueOf(await bulk('approve', projects.slice(0, 2)))).toBe(2);
  valueOf(await bulk('reject', projects.slice(2), { reason: 'Private land' }));
  expect(await states()).toEqual(['approved 10', 'approved 12.5', 'rejected null']);
  expect(await queuedMailTo(author)).toHaveLength(3);
});

test('a proposal that comes back changed is not approved at its old cost', async () => {
  const { round, reviewer, propose } = await setUp();
  const { id: projectId } = await propose('A');
  valueOf(await addNote(reviewer, { projectId, text: '', costEstimate: '11' }));
  valueOf(await approveProject(reviewer, { projectId, cost: '12' }));
  valueOf(await requestChanges(reviewer, { projectId, request: 'Think bigger' }));
  await db().project.update({ where: { id: projectId }, data: { proposedCost: '50' } });
  valueOf(
    await reviewInBulk(reviewer, {
      roundId: round.id,
      projectIds: [projectId],
      decision: 'approve',
    }),
  );
  expect((await stored({ id: projectId })).cost.toFixed()).toBe('50');
});

test('abuse can be erased in any status, even during the vote, but the ballot cannot', async () => {
  const { round, reviewer, propose } = await setUp();
  const abuse = { description: 'Rude', place: 'Rude Street 1', latitude: 1, longitude: 2 };
  const [waiting, withdrawn] = [
    await propose('Rude', abuse),
    await propose('Rude', { ...abuse, status: 'withdrawn' }),
  ];
  valueOf(await addStaffPicture(reviewer, { projectId: waiting.id, bytes, altText: 'Rude' }));
  const onBallot = await propose('Fine', { status: 'approved', cost: '1' });
  valueOf(await openVoting(COMMAND_LINE, round.id));
  const erase = ({ id }) => takeDownText(reviewer, { projectId: id, reason: 'Abuse' });

  expect(refusalOf(await erase(onBallot))).toBe('round-frozen');
  for (const [project, status] of [
    [waiting, 'rejected'],
    [withdrawn, 'withdrawn'],
  ]) {
    valueOf(await erase(project));
    const file = await projectFile(reviewer, round.id, project.publicId);
    expect(file).toMatchObject({ status, statusReason: 'Abuse', latitude: null, pictures: [] });
    expect(JSON.stringify(file)).not.toMatch(/rude/i);
  }
});

test('the queue is searched, filtered and paged', async () => {
  const { round, reviewer, propose } = await setUp({
    budgets: [{ costs: [] }, { name: 'North', costs: [] }],
  });
  await propose('100% solar café', { categories: ['Energy'], reviewerId: reviewer.user.id });
  await propose('Solar lamps', { budgetId: round.budgets[1].id, status: 'approved', cost: '5' });
  await propose('Solar draft', { status: 'draft' });
  for (let n = 0; n < 25; n++) await propose('Filler');
  const found = async (filter, page) =>
    valueOf(await reviewQueue(reviewer, round.id, filter, page))
      .rows.map((row) => row.publicId)
      .join();

  for (const [filter, expected] of [
    [{ q: 'solar' }, '1,2'],
    [{ q: 'CAFE solar' }, '1'],
    [{ q: '%' }, '1'],
    [{ q: '#2' }, '2'],
    [{ q: 'solar', status: 'waiting' }, '1'],
    [{ q: 'solar', status: 'draft', budget: 'junk', reviewer: 'junk' }, '1,2'],
    [{ budget: round.budgets[1].id }, '2'],
    [{ category: 'Energy' }, '1'],
    [{ reviewer: 'me' }, '1'],
    [{ q: 'solar', reviewer: 'nobody' }, '2'],
  ]) {
    expect(await found(filter), JSON.stringify(filter)).toBe(expected);
  }
  expect(valueOf(await reviewQueue(reviewer, round.id, {}))).toMatchObject({ total: 27, pages: 2 });
  expect(await found({}, 2)).toBe('27,28');
});
