// Each forgery here is whole: its log is chained afresh and its manifest signed again.
import { beforeAll, describe, expect, test } from 'vitest';
import { verifyBundle } from '@/lib/core/bundle/verify-bundle';
import { readPabulib } from '@/lib/core/formats/pabulib/read';
import { loadElectionDefinition } from '@/lib/domain/ballots/election-definition';
import { closeVoting } from '@/lib/domain/lifecycle/close-voting';
import { importRound } from '@/lib/domain/lifecycle/import-round';
import { closingHashOf, earlyCloseOf } from '@/lib/domain/rounds/early-close';
import { findRound } from '@/lib/domain/rounds/find-round';
import { describeVerified } from '@/lib/entry/cli/verify-report';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { logAction } from '@/lib/platform/log/log-action';
import { readChain } from '@/lib/platform/log/read-log';
import { changingJson, forge, problemsOf, publish, rewritingLog } from '@/test/support/bundles';
import { cast, openRound, valueOf } from '@/test/support/rounds';
import { hashSealed } from './hash-sealed';

const insertAfter = (action, entry) =>
  rewritingLog((entries, find) => entries.splice(entries.indexOf(find(action)) + 1, 0, entry));

describe('a round that was closed early', () => {
  let round, zip, tracker, atClose, refused;
  const withLog = (edit, pins) => problemsOf(forge(zip, { 'log.json': edit }), pins);

  beforeAll(async () => {
    round = await openRound({
      votingClosesAt: new Date('2090-01-01'),
      budgets: [{ limits: { maxLength: 1 } }],
    });
    refused = await closeVoting(COMMAND_LINE, round.id, ' \n');
    ({ tracker } = valueOf(await cast(round, round.codes[0], '1')));
    valueOf(await cast(round, round.codes[1], '2'));
    valueOf(await closeVoting(COMMAND_LINE, round.id, 'A court ordered it'));
    atClose = (await readChain(round.id)).at(-1);
    ({ zip } = await publish(round));
  });

  test('needs a reason, which the audit page and verify show', async () => {
    expect(refused.error.fields).toMatchObject({ reason: { code: 'early-close' } });
    const early = { deadline: '2090-01-01T00:00:00.000Z', reason: 'A court ordered it' };
    expect(await earlyCloseOf(await findRound(round.slug))).toMatchObject(early);
    expect(verifyBundle(zip)).toMatchObject({ verified: true, earlyClose: early });
    expect(describeVerified(verifyBundle(zip))).toContain(`${early.deadline}: ${early.reason}`);

    const silent = rewritingLog((_, find) => delete find('round.voting-closed').details.reason);
    expect(withLog(silent)).toContain('before its deadline, and the log gives no reason');
    const onTime = changingJson((manifest) => (manifest.closedAt = early.deadline));
    expect(verifyBundle(forge(zip, { 'manifest.json': onTime })).earlyClose).toMatchObject(early);
    const shortened = changingJson(({ amendments }) =>
      amendments.push({ kind: 'deadline-extended', votingClosesAt: '2001-01-01', reason: '' }),
    );
    expect(verifyBundle(forge(zip, { 'manifest.json': shortened })).earlyClose).toMatchObject(
      early,
    );
  });

  test('keeps its ballot limits, whatever the log says of an import', () => {
    const imported = { action: 'ballots.imported', details: { budget: 'citywide', ballots: 1 } };
    const problems = problemsOf(
      forge(zip, {
        'log.json': insertAfter('round.voting-opened', imported),
        'citywide.pb': (text) => text.replace(`${tracker};1`, `${tracker};1,2`),
      }),
    );
    expect(problems).toContain('“ballots.imported”, cannot have happened');
    expect(problems).toContain(`Ballot ${tracker} holds more than the limits allow`);
  });

  test.each([
    ['round.voting-opened', 'budget.changed'],
    ['round.voting-opened', 'budget.counted'],
    ['round.voting-closed', 'codes.issued'],
    ['round.voting-closed', 'paper.entered'],
    ['budget.counted', 'budget.counted'],
    ['round.published', 'project.noted'],
  ])('does not verify if %s is followed by %s', (before, action) => {
    const edit = insertAfter(before, { action, details: { budget: 'citywide', ballots: 0 } });
    expect(withLog(edit)).toContain(`“${action}”, cannot have happened`);
  });

  test('cannot have such an entry written either', async () => {
    await expect(logAction(db(), COMMAND_LINE, 'codes.issued', round.id)).rejects.toThrow(
      'stage is published',
    );
  });

  test('has its ballots fixed by the close, before any count', async () => {
    expect(await closingHashOf(round)).toBe(atClose.hash);
    const inPages = await hashSealed(db(), await loadElectionDefinition(round), 1);
    expect(inPages).toEqual(JSON.parse(atClose.details).budgets);
    expect(verifyBundle(zip, { logHash: atClose.hash })).toMatchObject({
      verified: true,
      noted: { action: 'round.voting-closed', coversBallots: true, coversResult: false },
    });
    const closing = (change) => rewritingLog((_, find) => change(find('round.voting-closed')));
    const other = closing(({ details }) => (details.budgets[0].ballotsSha256 = '0'.repeat(64)));
    expect(withLog(other)).toContain('not those that the close sealed');
    expect(withLog(closing(({ details }) => delete details.budgets))).toContain('close sealed');
  });

  test('shows a log that was written afresh only against the noted hash', () => {
    const fewer = rewritingLog((_, find) => (find('codes.issued').details.count = 1));
    expect(withLog(fewer)).toBe('');
    expect(withLog(fewer, { logHash: atClose.hash })).toContain('No entry of the log has the hash');
  });
});

test('an import excuses as many ballots over a limit as it brought, and no more', async () => {
  const file = readPabulib(
    'META\nkey;value\nbudget;9\nvote_type;approval\nmax_length;1\n' +
      'PROJECTS\nproject_id;cost\na;4\nb;5\nVOTES\nvoter_id;vote\n1;a,b\n2;a\n',
  );
  const round = valueOf(
    await importRound(COMMAND_LINE, { files: [{ file, options: {} }], slug: 'over' }),
  );
  const { zip } = await publish(round);
  expect(problemsOf(zip)).toBe('');
  expect(problemsOf(forge(zip, { 'over.pb': (text) => text.replace(';a\n', ';a,b\n') }))).toContain(
    '2 ballots hold more than the limits allow, but the import accounts for only 1',
  );
  const fewer = rewritingLog((_, find) => (find('ballots.imported').details.ballots = 1));
  expect(problemsOf(forge(zip, { 'log.json': fewer }))).toContain('and the settings as 2');
});
