import { expect, test } from 'vitest';
import { redeemSignInLink } from '@/lib/domain/accounts/sign-in-link';
import { personOf } from '@/lib/domain/accounts/subject';
import { citySettings } from '@/lib/domain/city/settings';
import { updateCity } from '@/lib/domain/city/update-city';
import { db } from '@/lib/platform/db/client';
import { queuedMailTo } from '@/test/support/mail';
import { draftRound, person, refusalOf, valueOf } from '@/test/support/rounds';
import { inviteAgain } from './invite-again';
import { inviteStaff } from './invite-staff';
import { listStaff } from './list-staff';
import { setRoles } from './set-roles';

const tokensFor = async (email) =>
  (await queuedMailTo(email)).map(({ values }) => new URL(values.link).searchParams.get('token'));
const rolesOf = async (userId) => (await personOf(`account:${userId}`)).user.roles;

test('the last administrator who has signed in stays, even when two remove each other', async () => {
  const first = await person('administrator');
  await db().user.update({ where: { id: first.user.id }, data: { hasSignedIn: true } });
  const demote = (actor, userId) => setRoles(actor, { userId, roles: ['clerk'] });
  const email = 'second@example.org';
  valueOf(await inviteStaff(first, { email, name: '', roles: ['administrator'] }));
  expect(refusalOf(await demote(first, first.user.id))).toBe('last-administrator');

  const { id } = valueOf(await redeemSignInLink((await tokensFor(email))[0]));
  const second = await personOf(`account:${id}`);
  const outcomes = await Promise.all([demote(first, id), demote(second, first.user.id)]);
  expect(outcomes.map(refusalOf).sort()).toEqual(['accepted', 'last-administrator']);
  expect(await db().staffRole.count({ where: { role: 'administrator' } })).toBe(1);
});

test('an invitation gives roles, and removal takes them, the link and the open work', async () => {
  const administrator = await person('administrator');
  const invitation = { email: 'rita@example.org', name: 'Rita', roles: ['reviewer', 'clerk'] };
  valueOf(await inviteStaff(administrator, invitation));
  expect((await inviteStaff(administrator, invitation)).error.fields.email.code).toBe(
    'already-staff',
  );
  const { id: userId } = valueOf(await listStaff(administrator)).find(
    ({ name }) => name === 'Rita',
  );
  valueOf(await inviteAgain(administrator, { userId }));
  const [oldToken, newToken] = await tokensFor(invitation.email);
  expect(refusalOf(await redeemSignInLink(oldToken))).toBe('link-expired');

  const others = await person('reviewer', 'clerk', 'auditor');
  for (const act of [inviteStaff, inviteAgain, setRoles, listStaff, updateCity]) {
    expect(refusalOf(await act(others, { ...invitation, userId })), act.name).toBe('forbidden');
  }

  const { id: roundId } = await draftRound();
  await db().project.updateMany({
    where: { roundId },
    data: { reviewerId: userId, status: 'under_review' },
  });
  const assigned = () => db().project.count({ where: { reviewerId: userId } });
  valueOf(await setRoles(administrator, { userId, roles: ['reviewer'] }));
  expect([await rolesOf(userId), await assigned()]).toEqual([['reviewer'], 3]);
  valueOf(await setRoles(administrator, { userId, roles: [] }));
  expect([await rolesOf(userId), await assigned()]).toEqual([[], 0]);
  expect(refusalOf(await redeemSignInLink(newToken))).toBe('link-expired');
  const removals = { action: 'staff.role-removed', details: { contains: userId } };
  expect(await db().logEntry.count({ where: removals })).toBe(2);
});

test("the city's logo is drawn afresh, kept by other changes, and refused if it is no picture", async () => {
  const administrator = await person('administrator');
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><script>1</script></svg>';
  valueOf(await updateCity(administrator, { logo: Buffer.from(svg) }));
  const refused = await updateCity(administrator, { name: 'Lost', logo: Buffer.from('%PDF') });
  expect(refused.error.fields.logo.code).toBe('photo-unreadable');
  valueOf(await updateCity(administrator, { contact: 'Town hall' }));
  const { name, contact, logo } = await citySettings();
  expect([name, contact, Buffer.from(logo).toString('latin1', 8, 12)]).toEqual([
    '',
    'Town hall',
    'WEBP',
  ]);
  valueOf(await updateCity(administrator, { logo: null }));
  expect((await citySettings()).logo).toBeNull();
  const log = await db().logEntry.findMany({
    where: { action: 'city.changed' },
    orderBy: { position: 'asc' },
  });
  expect(log.map(({ details }) => JSON.parse(details).changed.join())).toEqual([
    'logo',
    'contact',
    'logo',
  ]);
});
