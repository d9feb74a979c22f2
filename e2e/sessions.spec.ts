import { Secret, TOTP } from 'otpauth';
import { createSignInLink } from '@/lib/domain/accounts/sign-in-link';
import { db } from '@/lib/platform/db/client';
import errors from '@/messages/en/errors.json';
import { openRound } from '@/test/support/rounds';
import { press } from './support/admin-pages';
import { checkPage } from './support/appearance';
import { expect, followSignInLink, signInAs, test } from './support/fixtures';
import { plainClient } from './support/plain-client';

test('a copied cookie ends with the sign-out, by either road, and cannot be renewed', async () => {
  const round = await openRound();
  const vote = `/rounds/${round.slug}/vote`;
  const voter = plainClient(process.env.EVENSHARE_URL);
  const signOuts = [
    () => voter.act('finishVisit', vote, {}),
    async () =>
      voter.send('/api/auth/signout', {
        headers: { 'content-type': 'application/x-www-form-urlencoded' },
        body: String(new URLSearchParams(JSON.parse((await voter.send('/api/auth/csrf')).text))),
      }),
    () => voter.act('enterVotingCode', vote, { round: round.slug, code: round.codes[1] }),
  ];
  for (const signOut of signOuts) {
    await voter.act('enterVotingCode', vote, { round: round.slug, code: round.codes[0] });
    const cookie = voter.cookiesSet.findLast((line) => /^evenshare-[\w-]+=ey/.test(line));
    const copy = plainClient(process.env.EVENSHARE_URL);
    await copy.send('/api/auth/session', { headers: { cookie: cookie.split(';')[0] } });
    expect((await copy.send('/account')).status).toBe(200);
    await signOut();
    await copy.send('/api/auth/session');
    expect((await copy.send('/account')).status).toBe(307);
    const original = { headers: { cookie: cookie.split(';')[0] } };
    expect((await copy.send('/account', original)).status).toBe(307);
  }
});

test('staff add a second factor, and an upload after signing out everywhere says so', async ({
  page,
  browser,
}) => {
  const { user } = await signInAs(page, 'administrator');
  await page.getByRole('link', { name: 'Your sign-in' }).click();
  const key = await page.getByRole('main').locator('code').innerText();
  const app = new TOTP({ secret: Secret.fromBase32(key.replaceAll(' ', '')) });
  await checkPage(page, 'second-factor-set-up');
  await page.getByLabel('Code from the app').fill(app.generate());
  await press(page, 'Turn on the second factor');
  await expect(page.getByText('8 recovery codes left')).toBeVisible();
  await page.goto('/admin/city', { waitUntil: 'networkidle' });

  const other = await browser.newPage({ javaScriptEnabled: false });
  await followSignInLink(other, await createSignInLink(db(), user.email));
  await expect(other).toHaveURL(/second-factor/);
  expect((await other.request.get('/admin/log/export')).status()).toBe(401);
  await other.getByLabel('Code from the app').fill(app.generate({ timestamp: Date.now() + 3e4 }));
  await press(other, 'Sign in');
  await other.getByRole('link', { name: 'Your sign-in' }).click();
  await press(other, 'Sign out everywhere');
  await expect(other).toHaveURL(/\/sign-in\?/);

  const logo = { name: 'logo.png', mimeType: 'image/png', buffer: Buffer.alloc(3_000_000) };
  await page.locator('input[type=file]').setInputFiles(logo);
  await page.getByRole('main').getByRole('button', { name: /Save/ }).click();
  await expect(page.getByText(errors.codes['signed-out'])).toBeVisible();
});
