import { expect, test } from 'vitest';
import { readPabulib } from '@/lib/core/formats/pabulib/read';
import { turnoutOf } from '@/lib/domain/ballots/turnout';
import { approveProject, rejectProject } from '@/lib/domain/projects/review-project';
import { saveEstimate, startDraft } from '@/lib/domain/projects/save-draft';
import { sendProposal } from '@/lib/domain/projects/send-proposal';
import { storedResults } from '@/lib/domain/results/stored-results';
import { findRound } from '@/lib/domain/rounds/find-round';
import { openProposals } from '@/lib/domain/rounds/proposal-period';
import { ANONYMOUS, COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import {
  cast,
  closeAndCount,
  draftRound,
  openRound,
  person,
  refusalOf,
  valueOf,
} from '@/test/support/rounds';
import { closeVoting } from './close-voting';
import { importRound } from './import-round';
import { openVoting } from './open-voting';
import { publishRound } from './publish-round';

test('proposals are taken and reviewed until voting opens, each by those who may', async () => {
  const [resident, reviewer] = [await person(), await person('reviewer')];
  const round = await draftRound({ budgets: [{ costs: [] }] });
  const idea = { name: 'Benches', description: 'To sit on.' };
  expect(refusalOf(await startDraft(resident, round.slug, idea))).toBe('not-found');
  expect(refusalOf(await openProposals(reviewer, round.id))).toBe('forbidden');
  valueOf(await openProposals(COMMAND_LINE, round.id));
  expect(refusalOf(await startDraft(ANONYMOUS, round.slug, idea))).toBe('forbidden');
  const projectId = valueOf(await startDraft(resident, round.slug, idea)).id;
  valueOf(await saveEstimate(resident, projectId, { proposedCost: '10', place: '' }));
  valueOf(await sendProposal(resident, { projectId }));
  expect(refusalOf(await openVoting(COMMAND_LINE, round.id))).toBe('no-projects');

  expect(refusalOf(await approveProject(resident, { projectId, cost: '1' }))).toBe('forbidden');
  valueOf(await approveProject(reviewer, { projectId, cost: '12.5' }));
  const opened = valueOf(await openVoting(COMMAND_LINE, round.id));
  expect(JSON.parse(opened.frozenSettings).budgets[0].projects).toEqual([
    { id: '1', name: 'Benches', cost: '12.50', categories: [] },
  ]);
  expect(refusalOf(await rejectProject(reviewer, { projectId, reason: 'No' }))).toBe(
    'round-frozen',
  );
});

test('the last ballot of each voter counts, and the result waits for publication', async () => {
  const round = await openRound();
  const [a, b, c, d, e] = round.codes;
  valueOf(await cast(round, a, '3'));
  for (const code of [a.toLowerCase().replaceAll('-', ' '), b, c]) {
    valueOf(await cast(round, code, '1'));
  }
  for (const code of [d, e]) valueOf(await cast(round, code, '2'));
  expect(refusalOf(await cast(round, 'AAAA-AAAA-AAAA-AAAA', '1'))).toBe('unknown-code');
  expect(refusalOf(await cast(round, a, '9'))).toBe('unknown-project');
  expect(await turnoutOf(round.id)).toMatchObject([{ online: 5, paper: 0 }]);
  expect(refusalOf(await publishRound(COMMAND_LINE, round.id))).toBe('not-counted');

  const counted = await closeAndCount(round);
  expect(refusalOf(await cast(round, a, '3'))).toBe('voting-not-open');
  valueOf(await closeVoting(COMMAND_LINE, round.id));
  const budget = await db().budget.findFirst({ where: { roundId: round.id } });
  expect(await db().participation.count({ where: { budgetId: budget.id } })).toBe(5);
  expect(await storedResults(ANONYMOUS, counted)).toBeUndefined();
  expect(await storedResults(await person('clerk'), counted)).toBeUndefined();

  valueOf(await publishRound(COMMAND_LINE, round.id));
  expect(await storedResults(ANONYMOUS, await findRound(round.slug))).toMatchObject([
    { budget: 'citywide', result: { funded: ['1', '2'], spent: '100.00', share: '20/1' } },
  ]);
});

test('two voters who send the same choices and nonce both count, and repeating is harmless', async () => {
  const round = await openRound({ voters: 2 });
  const send = async (code) => valueOf(await cast(round, code, '1', { nonce: 'same' })).tracker;
  const trackers = [await send(round.codes[0]), await send(round.codes[1])];
  expect(trackers[0]).not.toBe(trackers[1]);
  expect([await send(round.codes[0]), await send(round.codes[1])]).toEqual(trackers);
  expect(await turnoutOf(round.id)).toMatchObject([{ online: 2 }]);
});

test("an imported round keeps the file's ids, tie order, points and blank ballots", async () => {
  const file = readPabulib(
    'META\nkey;value\nbudget;10\nvote_type;scoring\nPROJECTS\nproject_id;cost\nz;10\n007;10\n' +
      'VOTES\nvoter_id;vote;points\n1;z,007;0.5,0.5\n2;;\n',
  );
  const imported = { files: [{ file, options: {} }], slug: 'imported' };
  const round = await closeAndCount(valueOf(await importRound(COMMAND_LINE, imported)));
  const [{ result }] = await storedResults(COMMAND_LINE, round);
  expect(result).toMatchObject({ funded: ['z'], ballots: 2, steps: [{ tiedWith: ['007'] }] });
  expect(await importRound(COMMAND_LINE, imported)).toMatchObject({
    error: { fields: { slug: { code: 'slug-taken' } } },
  });
});
