import sharp from 'sharp';
import { expect, test } from 'vitest';
import { deleteAccount } from '@/lib/domain/accounts/delete-account';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { openProposals } from '@/lib/domain/rounds/proposal-period';
import { ANONYMOUS, COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { draftRound, person, refusalOf, valueOf } from '@/test/support/rounds';
import { browseProjects } from './browse-projects';
import { endorseProject } from './endorse-project';
import { insertProject } from './insert-project';
import { projectPins } from './project-pins';
import { addPicture, removePicture } from './proposal-pictures';
import { saveEstimate, saveIdea, startDraft } from './save-draft';
import { sendProposal } from './send-proposal';
import { similarProposals } from './similar-proposals';
import { viewProject } from './view-project';
import { withdrawProposal } from './withdraw-proposal';

const idea = { name: 'Benches', description: 'To sit on.' };
const estimate = { proposedCost: '10', place: '' };
const bytes = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
  .png()
  .toBuffer();

async function takingProposals(costs = ['60']) {
  const round = await draftRound({ budgets: [{ costs }] });
  valueOf(await openProposals(COMMAND_LINE, round.id));
  return round;
}

async function sentBy(author, round) {
  const { id: projectId } = valueOf(await startDraft(author, round.slug, idea));
  valueOf(await saveEstimate(author, projectId, estimate));
  return valueOf(await sendProposal(author, { projectId }));
}

const setStatus = (id, status) =>
  db().project.update({ where: { id }, data: { status, statusReason: 'Where?' } });

test('only its author sees or changes a draft, and only until it is sent', async () => {
  const [round, other, author, stranger] = await Promise.all([
    takingProposals(),
    draftRound(),
    person(),
    person('administrator'),
  ]);
  expect(refusalOf(await startDraft(ANONYMOUS, round.slug, idea))).toBe('forbidden');
  const { id: projectId, publicId } = valueOf(await startDraft(author, round.slug, idea));
  const edits = async (actor) =>
    [
      await saveIdea(actor, projectId, idea),
      await saveEstimate(actor, projectId, estimate),
      await addPicture(actor, { projectId, bytes, altText: 'Red' }),
      await removePicture(actor, { projectId, pictureId: projectId }),
      await sendProposal(actor, { projectId }),
    ].map(refusalOf);

  expect(await viewProject(stranger, round.id, publicId)).toBeNull();
  expect(await viewProject(ANONYMOUS, round.id, publicId)).toBeNull();
  expect(await edits(stranger)).toEqual(Array(5).fill('not-found'));
  expect(refusalOf(await withdrawProposal(stranger, projectId))).toBe('not-found');
  expect(refusalOf(await sendProposal(author, { projectId }))).toBe('proposal-incomplete');
  const problem = async (change) =>
    (await saveEstimate(author, projectId, { ...estimate, ...change })).error.fields;
  expect(await problem({ budgetId: other.budgets[0].id })).toMatchObject({
    budgetId: { code: 'choose' },
  });
  expect(await problem({ proposedCost: '100.01' })).toMatchObject({
    proposedCost: { code: 'cost-over-budget' },
  });
  expect(await problem({ proposedCost: '0.00' })).toMatchObject({
    proposedCost: { code: 'cost-zero' },
  });

  expect(await edits(author)).toEqual(Array(5).fill('accepted'));
  expect(await edits(author)).toEqual(Array(5).fill('wrong-status'));

  await db().round.update({ where: { id: round.id }, data: { proposalsCloseAt: new Date(0) } });
  expect(refusalOf(await startDraft(author, round.slug, idea))).toBe('proposals-closed');
  await setStatus(projectId, 'changes_requested');
  expect((await viewProject(author, round.id, publicId)).statusReason).toBe('Where?');
  expect((await viewProject(ANONYMOUS, round.id, publicId)).statusReason).toBeNull();
  const uploads = await Promise.all(
    [1, 2, 3, 4].map(() => addPicture(author, { projectId, bytes, altText: 'Red' })),
  );
  expect(uploads.map(refusalOf).sort()).toEqual([
    'accepted',
    'accepted',
    'accepted',
    'too-many-pictures',
  ]);

  valueOf(await openVoting(COMMAND_LINE, round.id));
  expect(await edits(author)).toEqual(Array(5).fill('wrong-status'));
  expect(refusalOf(await withdrawProposal(author, projectId))).toBe('round-frozen');
  expect(refusalOf(await endorseProject(stranger, { projectId, endorsed: true }))).toBe(
    'endorsing-closed',
  );
});

test("deleting an account takes what is private, and leaves proposals and an open round's roll", async () => {
  const [round, leaver, neighbour, staff] = await Promise.all([
    takingProposals(),
    person(),
    person(),
    person('clerk'),
  ]);
  const [own, theirs] = [await sentBy(leaver, round), await sentBy(neighbour, round)];
  const draft = valueOf(await startDraft(leaver, round.slug, idea));
  const endorse = ({ id }) => endorseProject(leaver, { projectId: id, endorsed: true });
  expect(refusalOf(await endorse(own))).toBe('own-proposal');
  await Promise.all([endorse(theirs), endorse(theirs)]);
  expect(await viewProject(leaver, round.id, theirs.publicId)).toMatchObject({
    endorsements: 1,
    isEndorsed: true,
  });
  const { email } = leaver.user;
  valueOf(await openVoting(COMMAND_LINE, round.id));
  await db().voter.create({ data: { roundId: round.id, email, source: 'email' } });

  expect(refusalOf(await deleteAccount(staff))).toBe('account-is-staff');
  valueOf(await deleteAccount(leaver));
  expect(await db().project.findMany({ where: { id: { in: [own.id, draft.id] } } })).toMatchObject([
    { id: own.id, authorId: null },
  ]);
  expect(await db().endorsement.count({ where: { projectId: theirs.id } })).toBe(0);
  expect(await db().voter.count({ where: { email } })).toBe(1);
});

test('search ignores accents, takes wildcards as text, pages, and never shows a draft', async () => {
  const round = await takingProposals(Array(30).fill('5'));
  const add = (name, more) =>
    insertProject(db(), { roundId: round.id, budgetId: round.budgets[0].id, name, ...more });
  await add('Ławki nad rzeką', {
    categories: ['Parks'],
    latitude: 51.7,
    longitude: 19.4,
    proposedCost: '12.5',
  });
  await add('100% more trees in the park');
  await add('Secret trees in the park', { status: 'draft' });
  const found = async (filter) =>
    (await browseProjects(round.id, { selection: 'proposed', ...filter })).projects.map(
      ({ name }) => name,
    );

  expect(await found({ words: 'RZEKA  lawki' })).toEqual(['Ławki nad rzeką']);
  expect(await found({ category: 'Parks' })).toEqual(['Ławki nad rzeką']);
  expect(await found({ words: '%' })).toEqual(['100% more trees in the park']);
  expect(await found({ words: 'secret' })).toEqual([]);
  expect(await found({ words: '_ \\' })).toEqual([]);
  const pages = await Promise.all(
    [NaN, 1e30].map((page) => browseProjects(round.id, { selection: 'proposed' }, page)),
  );
  expect(pages).toMatchObject([
    { page: 1, total: 32 },
    { page: 2, pages: 2 },
  ]);
  expect(
    new Set(pages.flatMap(({ projects }) => projects.map(({ publicId }) => publicId))).size,
  ).toBe(32);

  expect(
    await projectPins(round.id, { selection: 'proposed', budgetId: round.budgets[0].id }),
  ).toEqual([
    {
      roundId: round.id,
      publicId: '31',
      name: 'Ławki nad rzeką',
      latitude: 51.7,
      longitude: 19.4,
      cost: '12.50',
    },
  ]);

  const similar = async (title) =>
    (await similarProposals(round.id, title)).map(({ name }) => name);
  expect(await similar('A tree for our park')).toEqual(['100% more trees in the park']);
  expect(await similar('Nowe ławki nad rzeka')).toEqual(['Ławki nad rzeką']);
  expect(await similar('Swimming (lessons) [for* all')).toEqual([]);
});
