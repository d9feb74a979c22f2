import { expect, test } from 'vitest';
import { db } from '@/lib/platform/db/client';
import { sql } from '@/test/support/databases';
import { refusalOf, valueOf } from '@/test/support/rounds';
import { redeemEmailCode, sendEmailCode } from './email-code';
import { administratorLink, firstAdministratorLink, redeemSignInLink } from './sign-in-link';
import { personOf } from './subject';

const tokenOf = (link) => new URL(link).searchParams.get('token');
const request = (email) => sendEmailCode({ email, locale: 'en', clientAddress: '127.0.0.1' });
const problemOf = (result) => result.error?.fields.code.code;

async function mailedCode(email) {
  valueOf(await request(email));
  const [job] = await sql('SELECT payload FROM graphile_worker._private_jobs ORDER BY id DESC');
  expect(job.payload.to).toBe(email);
  return job.payload.values.code;
}

test('an e-mailed code works once, for its own address', async () => {
  const code = await mailedCode('a@example.org');
  await mailedCode('b@example.org');
  expect(problemOf(await redeemEmailCode('b@example.org', code))).toBe('code-wrong');
  const spaced = `${code.slice(0, 4)} ${code.slice(4)}`;
  expect(valueOf(await redeemEmailCode('a@example.org', spaced)).email).toBe('a@example.org');
  expect(problemOf(await redeemEmailCode('a@example.org', code))).toBe('code-expired');
});

test('five guesses use a code up, even at once, and an address gets ten codes an hour', async () => {
  const code = await mailedCode('c@example.org');
  const guesses = await Promise.all(
    Array.from({ length: 12 }, () => redeemEmailCode('c@example.org', '1')),
  );
  expect(guesses.map(problemOf).filter((problem) => problem === 'code-wrong')).toHaveLength(5);
  expect(problemOf(await redeemEmailCode('c@example.org', code))).toBe('code-expired');

  for (let sent = 1; sent < 10; sent++) valueOf(await request('c@example.org'));
  expect(refusalOf(await request('c@example.org'))).toBe('too-many-attempts');
});

test('links work once, and the first administrator ends every first link', async () => {
  const [first, second] = [await firstAdministratorLink(), await firstAdministratorLink()];
  const user = valueOf(await redeemSignInLink(tokenOf(first), 'first@example.org'));
  expect((await personOf(`account:${user.id}`)).user.roles).toEqual(['administrator']);
  expect(refusalOf(await redeemSignInLink(tokenOf(second), 'x@example.org'))).toBe('link-expired');
  expect(await firstAdministratorLink()).toBeUndefined();

  const token = tokenOf(valueOf(await administratorLink('next@example.org')));
  expect(valueOf(await redeemSignInLink(token, 'x@example.org')).email).toBe('next@example.org');
  expect(refusalOf(await redeemSignInLink(token))).toBe('link-expired');

  await db().staffRole.deleteMany({ where: { userId: user.id } });
  expect((await personOf(`account:${user.id}`)).user.roles).toEqual([]);
});
