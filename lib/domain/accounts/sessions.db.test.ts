import { expect, test } from 'vitest';
import { redeemVotingCode } from '@/lib/domain/voters/redeem-voting-code';
import { ANONYMOUS } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { sql } from '@/test/support/databases';
import { openRound, person, refusalOf, valueOf } from '@/test/support/rounds';
import {
  beginSession,
  endAllSessions,
  resumeSession,
  revokeSession,
  sweepSessions,
} from './sessions';

const signIn = ({ user }) => beginSession(`account:${user.id}`);
const holds = async (session, isUse) => (await resumeSession(session, isUse)) !== ANONYMOUS;
const wait = (minutes) =>
  sql(`UPDATE "TimedSession" SET "idleAt" = "idleAt" - interval '${minutes} minutes'`);
const stored = () =>
  sql(
    `SELECT to_jsonb(s) AS row FROM "EndedSession" s UNION ALL SELECT to_jsonb(s) FROM "TimedSession" s`,
  );

test('signing out ends that session alone, and stores neither the voter nor a time', async () => {
  const round = await openRound();
  const subject = `code:${valueOf(await redeemVotingCode(round.slug, round.codes[0]))}`;
  const [phone, library] = [await beginSession(subject), await beginSession(subject)];
  expect((await resumeSession(library)).voter.roundId).toBe(round.id);
  expect(await stored()).toEqual([]);

  await Promise.all([revokeSession(library), revokeSession(library)]);
  expect([await holds(phone), await holds(library)]).toEqual([true, false]);
  const expiresOn = new Date(library.endsAt).toISOString().slice(0, 10);
  expect(await stored()).toEqual([{ row: { id: library.id, expiresOn } }]);

  await sweepSessions(new Date(library.endsAt - 1));
  expect(await holds(library), 'the sweep does not bring it back').toBe(false);
  await sweepSessions(new Date(library.endsAt + 86_400_000));
  expect(await stored()).toEqual([]);
  expect(await holds({ ...phone, endsAt: Date.now() - 1 })).toBe(false);
});

test('a staff session ends after 30 minutes without use, and polling is no use', async () => {
  const clerk = await person('clerk');
  const [used, polled, resident] = [
    await signIn(clerk),
    await signIn(clerk),
    await signIn(await person()),
  ];
  await wait(29);
  expect([await holds(used), await holds(polled, false)]).toEqual([true, true]);
  await wait(2);
  expect([await holds(used), await holds(polled), await holds(polled)]).toEqual([
    true,
    false,
    false,
  ]);
  expect(await holds(resident)).toBe(true);
  await revokeSession(used);
  expect(await holds(used)).toBe(false);
});

test('staff end all their own sessions, and only an administrator those of others', async () => {
  const [clerk, administrator] = [await person('clerk'), await person('administrator')];
  const sessions = [await signIn(clerk), await signIn(clerk), await signIn(administrator)];
  const held = () => Promise.all(sessions.map((session) => holds(session)));
  expect(refusalOf(await endAllSessions(clerk, administrator.user.id))).toBe('forbidden');
  valueOf(await endAllSessions(clerk));
  expect(await held()).toEqual([false, false, true]);

  sessions[0] = await signIn(clerk);
  valueOf(await endAllSessions(administrator, clerk.user.id));
  await db().staffRole.deleteMany({ where: { userId: clerk.user.id } });
  expect(await held(), 'leaving the staff revives none').toEqual([false, false, true]);
});

test('a resident’s session never gains a role', async () => {
  const resident = await person();
  const session = await signIn(resident);
  await db().staffRole.create({ data: { userId: resident.user.id, role: 'auditor' } });
  expect(await holds(session)).toBe(false);
  expect((await resumeSession(await signIn(resident))).user.roles).toEqual(['auditor']);
});
