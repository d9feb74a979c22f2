import { generateKeyPairSync, sign } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { verifyBundle } from '@/lib/core/bundle/verify-bundle';
import { setLeftovers } from '@/lib/domain/budgets/set-leftovers';
import { draftAddendum, draftKey } from '@/lib/domain/results/draft-addendum';
import { publishedAddenda } from '@/lib/domain/results/published-addenda';
import { roundReport } from '@/lib/domain/results/round-report';
import { abandonProject } from '@/lib/domain/review/abandon-project';
import { postProgress } from '@/lib/domain/review/post-progress';
import { issueCodes } from '@/lib/domain/voters/issue-codes';
import { restoreBackup } from '@/lib/entry/installation/backup/restore-backup';
import { writeBackup } from '@/lib/entry/installation/backup/write-backup';
import { ANONYMOUS, COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { signature } from '@/lib/platform/env/signing-key';
import { abandon, projectOf, publishNextAddendum } from '@/test/support/addenda';
import { changingJson, problemsOf, publish } from '@/test/support/bundles';
import { moveToEmptyInstallation } from '@/test/support/installations';
import { cast, draftRound, person, refusalOf, valueOf } from '@/test/support/rounds';
import { runCommand } from '@/test/support/run-command';
import { openVoting } from './open-voting';
import { publishAddendum } from './publish-addendum';

let round, zip, report, addenda;

const resume = async (publicId, actor = COMMAND_LINE) => {
  const { id: projectId } = await projectOf(round, publicId);
  return postProgress(actor, { projectId, delivery: 'planned', text: 'It goes ahead' });
};

// Citywide funds 1 and 2 with 100 + 20. Parks funds 5, and passes on the 20 that it leaves.
beforeAll(async () => {
  const options = { rule: 'greedy' };
  const draft = await draftRound({
    budgets: [
      { costs: ['70', '45', '60', '12'], options },
      { name: 'Parks', costs: ['80', '90', '75'], options },
    ],
  });
  const leftover = { to: 'budget', budget: 'citywide' };
  valueOf(await setLeftovers(COMMAND_LINE, draft.id, [{ id: 'parks', leftover }]));
  valueOf(await openVoting(COMMAND_LINE, draft.id));
  const codes = valueOf(await issueCodes(COMMAND_LINE, { roundId: draft.id, count: 4 }));
  for (const [at, marks] of ['1,2,3,4', '1,2,3', '1,2', '1'].entries()) {
    valueOf(await cast(draft, codes[at], marks, { budget: 'citywide' }));
  }
  for (const [at, marks] of ['5,6,7', '5,6', '5'].entries()) {
    valueOf(await cast(draft, codes[at], marks, { budget: 'parks' }));
  }
  ({ published: round, zip } = await publish(draft));
  report = await roundReport(ANONYMOUS, round);
});

test('only an administrator abandons a project, only a winner, and only with a reason', async () => {
  const { id: projectId } = await projectOf(round, '1');
  const reviewer = await person('reviewer');
  expect(refusalOf(await abandonProject(reviewer, { projectId, reason: 'No' }))).toBe('forbidden');
  expect(refusalOf(await abandon(round, '3'))).toBe('not-funded');
  expect(refusalOf(await abandon(round, '1', ' '))).toBe('invalid-input');
  expect(refusalOf(await draftAddendum(round))).toBe('nothing-abandoned');

  valueOf(await abandon(round, '2'));
  const seen = draftKey(valueOf(await draftAddendum(round)));
  expect(refusalOf(await resume('2', reviewer))).toBe('forbidden');
  valueOf(await resume('2'));
  valueOf(await abandon(round, '1'));
  const outdated = await publishAddendum(COMMAND_LINE, { roundId: round.id, seen });
  expect(refusalOf(outdated)).toBe('addendum-outdated');
  expect(await publishedAddenda(round)).toBeUndefined();
});

test('addenda fund the next projects, and leave the first result as it was', async () => {
  valueOf(await abandon(round, '5'));
  // Project 6 would fit only with the 20 that have gone to Citywide.
  expect((await publishNextAddendum(round)).budgets).toEqual([
    { id: 'citywide', available: '75.00', funded: ['3', '4'], spent: '72.00' },
    { id: 'parks', available: '80.00', funded: ['7'], spent: '75.00' },
  ]);
  expect((await projectOf(round, '7')).delivery).toBe('planned');
  expect(refusalOf(await resume('1'))).toBe('wrong-status');
  const { id } = await projectOf(round, '1');
  await expect(db().project.update({ where: { id }, data: { delivery: 'done' } })).rejects.toThrow(
    'stays abandoned',
  );

  valueOf(await abandon(round, '3', 'No permit'));
  expect((await publishNextAddendum(round)).budgets).toEqual([
    { id: 'citywide', available: '63.00', funded: [], spent: '0.00' },
  ]);
  expect(await roundReport(ANONYMOUS, round)).toEqual(report);
  addenda = await publishedAddenda(round);
  const pins = { addenda, reference: true, fingerprint: round.fingerprint };
  expect(verifyBundle(zip, pins)).toMatchObject({ verified: true, addenda: { length: 2 } });
});

test('verify names what is wrong with an addendum, even one that the city signed', async () => {
  const files = unzipSync(addenda);
  const problemsWith = (changes, pins) =>
    problemsOf(zip, { addenda: zipSync({ ...files, ...changes }), ...pins });
  const changed = (number, change, signWith = signature) => {
    const bytes = strToU8(changingJson(change)(strFromU8(files[`addendum-${number}.json`])));
    return { [`addendum-${number}.json`]: bytes, [`addendum-${number}.sig`]: signWith(bytes) };
  };
  const favour = ({ budgets }) => budgets[0].funded.push('1');
  expect(problemsWith(changed(2, favour))).toContain('but counting again gives');
  expect(problemsWith(changed(2, favour, () => files['addendum-2.sig']))).toContain('signature');
  expect(problemsWith(changed(2, ({ abandoned }) => (abandoned[0].project = '6')))).toContain(
    'abandons project 6, which was not funded',
  );
  expect(problemsWith(changed(1, ({ abandoned }) => (abandoned[0].reason = 'Whim')))).toContain(
    'addendum-2.json does not follow on',
  );
  expect(problemsWith({ 'addendum-4.json': files['addendum-1.json'] })).toContain(
    '3.json is missing',
  );

  const other = generateKeyPairSync('ed25519');
  const addendumKey = Buffer.from(
    other.publicKey.export({ format: 'jwk' }).x,
    'base64url',
  ).toString('hex');
  const resigned = changed(
    2,
    (addendum) => (addendum.publicKey = addendumKey),
    (bytes) => sign(null, bytes, other.privateKey),
  );
  expect(problemsWith(resigned)).toContain('which did not sign the bundle');
  expect(problemsWith(resigned, { addendumKey })).toBe('');

  const given = { 'audit.zip': zip, 'addenda.zip': zipSync({ ...files, ...resigned }) };
  expect(await runCommand('verify audit.zip --addenda addenda.zip', given)).toMatchObject({
    status: 1,
    err: expect.stringContaining('did not sign the bundle'),
  });
});

test('a backup keeps addenda and abandoned projects', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'evenshare-addenda-'));
  await writeBackup(join(folder, 'backup'));
  await moveToEmptyInstallation();
  await restoreBackup(join(folder, 'backup'));
  rmSync(folder, { recursive: true });
  expect(await publishedAddenda(round)).toEqual(addenda);
  expect(await projectOf(round, '3')).toMatchObject({ delivery: 'abandoned' });
});
