import { URI } from 'otpauth';
import { afterEach, expect, test } from 'vitest';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { config } from '@/lib/platform/env/config';
import { sql } from '@/test/support/databases';
import { person, refusalOf, valueOf } from '@/test/support/rounds';
import {
  enrolmentFor,
  removeOwnSecondFactor,
  resetSecondFactor,
  setUpSecondFactor,
  showSecondFactor,
} from './second-factor';
import { beginSession, resumeSession } from './sessions';

afterEach(() => delete config().EVENSHARE_SECOND_FACTOR);

const signIn = ({ user }) => beginSession(`account:${user.id}`);
const isIn = async (session) => can(await resumeSession(session), 'account.manage');
const show = async (session, code) =>
  showSecondFactor(await resumeSession(session), session.id, code);

async function enrol(member) {
  const session = await signIn(member);
  const enrolment = enrolmentFor(session.id, member.user.email);
  const codeIn = (seconds) =>
    URI.parse(enrolment.address).generate({ timestamp: Date.now() + seconds * 1000 });
  const first = codeIn(0);
  valueOf(await setUpSecondFactor(await resumeSession(session), session.id, first));
  return { session, first, codeIn, ...enrolment };
}

test('with a second factor, e-mail alone gives nothing, and each code works once', async () => {
  const clerk = await person('clerk');
  const earlier = await signIn(clerk);
  const { session, first, codeIn, recoveryCodes, key } = await enrol(clerk);
  expect([await isIn(session), await isIn(earlier)]).toEqual([true, false]);

  const [one, other] = [await signIn(clerk), await signIn(clerk)];
  expect(await isIn(one)).toBe(false);
  const ownApp = URI.parse(enrolmentFor(one.id, clerk.user.email).address).generate();
  expect(refusalOf(await setUpSecondFactor(await resumeSession(one), one.id, ownApp))).toBe(
    'forbidden',
  );
  for (const wrong of [first, codeIn(120), '１２３４５６'])
    expect((await show(one, wrong)).ok).toBe(false);
  const next = codeIn(30);
  await Promise.all([show(one, next), show(other, next)]);
  expect([await isIn(one), await isIn(other)].sort()).toEqual([false, true]);

  valueOf(await show(await signIn(clerk), ` ${recoveryCodes[0].toLowerCase()}`));
  expect((await show(await signIn(clerk), recoveryCodes[0])).ok).toBe(false);
  const stored = JSON.stringify(await sql('SELECT * FROM "SecondFactor"'));
  for (const secret of [key, recoveryCodes[1]])
    expect(stored).not.toContain(secret.replace(/\W/g, ''));
});

test('guesses are counted for the person, whatever the session', async () => {
  const clerk = await person('clerk');
  const { codeIn } = await enrol(clerk);
  for (let guess = 0; guess < 10; guess++) await show(await signIn(clerk), 'wrong');
  expect(refusalOf(await show(await signIn(clerk), codeIn(30)))).toBe('too-many-attempts');
});

test('an installation can require it, also of staff who are signed in already', async () => {
  const [clerk, resident] = [await person('clerk'), await person()];
  const before = await signIn(clerk);
  config().EVENSHARE_SECOND_FACTOR = 'required';
  expect([await isIn(before), await isIn(await signIn(resident))]).toEqual([false, true]);
  expect((await show(before, '123456')).ok).toBe(false);
  expect(await isIn((await enrol(clerk)).session)).toBe(true);
});

test('removing it takes a code or another administrator, and ends every session', async () => {
  const [administrator, clerk] = [await person('administrator'), await person('clerk')];
  const { id, email } = administrator.user;
  const { session, codeIn } = await enrol(administrator);
  for (const actor of [administrator, clerk])
    expect(refusalOf(await resetSecondFactor(actor, { id }))).toBe('forbidden');
  expect((await removeOwnSecondFactor(administrator, 'wrong')).ok).toBe(false);
  valueOf(await removeOwnSecondFactor(administrator, codeIn(30)));
  expect([await isIn(session), await isIn(await signIn(administrator))]).toEqual([false, true]);

  await enrol(administrator);
  valueOf(await resetSecondFactor(COMMAND_LINE, { email }));
  expect(await isIn(await signIn(administrator))).toBe(true);
});
