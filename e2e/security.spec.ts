import { readdirSync } from 'node:fs';
import pg from 'pg';
import sharp from 'sharp';
import { createSignInLink } from '@/lib/domain/accounts/sign-in-link';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { issueCodes } from '@/lib/domain/voters/issue-codes';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import errors from '@/messages/en/errors.json';
import { startCityProvider } from '@/test/support/city-provider';
import { cast, closeAndCount, draftRound, openRound, person, valueOf } from '@/test/support/rounds';
import { entryPoints } from './support/entry-points';
import { expect, signInAs, test } from './support/fixtures';
import { plainClient } from './support/plain-client';

const MEGABYTE = 2 ** 20;
const tokenIn = (link) => /token=([\w-]+)/.exec(link)[1];
const destinationOf = ({ headers }) =>
  headers.location ?? headers['x-action-redirect']?.split(';')[0];

test('under an https address, nothing that a request claims changes links, cookies or redirects', async ({
  startServer,
}) => {
  const SITE = 'https://vote.invalid';
  const provider = await startCityProvider(SITE);
  const server = await startServer({ env: { EVENSHARE_URL: SITE, ...provider.env } });
  const database = new pg.Client(server.settings.DATABASE_URL);
  await database.connect();
  const rowsOf = async (query) => (await database.query(query)).rows;
  const { send, act, cookiesSet } = plainClient(server.url, {
    origin: SITE,
    host: 'other.invalid',
    'x-forwarded-host': 'other.invalid',
    'x-forwarded-proto': 'http',
    forwarded: 'host=other.invalid;proto=http',
  });

  try {
    // No proxy is trusted, so these are one client, with one counter beside that of the address.
    for (const client of ['192.0.2.1', '192.0.2.2']) {
      const headers = { 'x-forwarded-for': client, 'x-evenshare-client': client };
      await act('requestCode', '/sign-in', { email: 'a@example.org' }, { headers });
    }
    expect(await rowsOf('SELECT hits FROM "RateLimit"')).toEqual([{ hits: 2 }, { hits: 2 }]);

    for (const next of [
      'https://other.invalid/',
      '//other.invalid',
      '/\\other.invalid',
      '/.//other.invalid',
    ]) {
      const asked = await act('requestCode', '/sign-in', { email: 'b@example.org', next });
      expect(destinationOf(asked)).toBe('/sign-in/code?next=%2Faccount');
      const toProvider = await send(`/sign-in/city?${new URLSearchParams({ next })}`);
      expect(new URL(destinationOf(toProvider)).searchParams.get('redirect_uri')).toBe(
        `${SITE}/api/auth/callback/city`,
      );
      expect(JSON.stringify(toProvider.headers).length, 'nginx allows 4 kB').toBeLessThan(3200);
      const cookie = `evenshare-return=${encodeURIComponent(next)}`;
      expect(destinationOf(await send('/sign-in/failed', { headers: { cookie } }))).toBe(
        '/sign-in',
      );

      const { csrfToken } = JSON.parse((await send('/api/auth/csrf')).text);
      const signedOut = await send('/api/auth/signout', {
        headers: { 'content-type': 'application/x-www-form-urlencoded' },
        body: String(new URLSearchParams({ csrfToken, callbackUrl: next })),
      });
      expect(new URL(destinationOf(signedOut), SITE).origin).toBe(SITE);
    }
    expect(destinationOf(await send('//other.invalid/'))).toBe('/other.invalid/');
    const referer = 'https://other.invalid/';
    const switched = await act(
      'chooseLanguage',
      '/',
      { locale: 'en', next: referer },
      { headers: { referer } },
    );
    expect([switched.status, destinationOf(switched)]).toEqual([200, undefined]);

    const first = { token: tokenIn(server.output), email: 'first@example.org' };
    const signedIn = await act('signInWithLink', '/sign-in/link', first);
    expect(destinationOf(signedIn)).toBe('/admin');
    expect(signedIn.text, 'the next page comes with the answer').toContain(first.email);
    await act('inviteAction', '/admin/staff', { email: 'clerk@example.org', roles: 'clerk' });
    await expect
      .poll(() => rowsOf(`SELECT body FROM "OutboxMail" WHERE recipient = 'clerk@example.org'`))
      .toEqual([{ body: expect.stringContaining(`\n${SITE}/sign-in/link?token=`) }]);

    expect(cookiesSet.join('\n')).toMatch(/^__Host-evenshare-/m);
    const isGuarded = (line) =>
      [/; Secure/i, /; HttpOnly/i, /; SameSite=Lax/i].every((flag) => flag.test(line));
    expect(cookiesSet.filter((line) => !isGuarded(line))).toEqual([]);
    expect((await send('/')).headers['strict-transport-security']).toBe('max-age=31536000');
    const downgraded = { origin: 'http://vote.invalid', host: 'vote.invalid' };
    expect((await act('finishVisit', '/', {}, { headers: downgraded })).status).toBe(403);
    expect(server.output).not.toContain('"level":"error"');
  } finally {
    await database.end();
    provider.stop();
  }
});

/** Posts to a real action, with and without a script, that are not what a page would send. */
function malformedActions() {
  const { id } = entryPoints().get('action /sign-in#requestCode');
  const type = { 'content-type': 'multipart/form-data; boundary=b' };
  const byScript = { ...type, 'next-action': id };
  const form = (fields) =>
    Object.entries(fields)
      .map(
        ([name, value]) =>
          `--b\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`,
      )
      .join('') + '--b--\r\n';
  const bound = (args) =>
    form({ $ACTION_REF_1: '', '$ACTION_1:0': `{"id":"${id}","bound":"$@1"}`, '$ACTION_1:1': args });
  return [
    ...['{', '[]', '[{},"text"]', '[{},null]', '[{},"$9"]'].flatMap((args) => [
      { headers: { 'next-action': id, 'content-type': 'text/plain' }, body: args },
      { headers: byScript, body: form({ 0: args }) },
    ]),
    ...[type, byScript].flatMap((headers) => [
      { headers, body: 'not a form' },
      { headers, body: form({ 0: '[{},"$K1"]' }).slice(0, -12) },
      { headers: { ...headers, 'content-type': 'multipart/form-data' }, body: form({ a: 'b' }) },
    ]),
    { headers: type, body: form({ [`$ACTION_ID_${id}`]: '' }) },
    { headers: type, body: bound('{') },
    { headers: type, body: bound('[]') },
  ];
}

test('bad requests are refused by name, and every answer has the security headers', async () => {
  const round = await openRound();
  const stranger = plainClient(process.env.EVENSHARE_URL);
  const staff = plainClient(process.env.EVENSHARE_URL);
  const link = await createSignInLink(db(), (await person('administrator')).user.email);
  await staff.act('signInWithLink', '/sign-in/link', { token: tokenIn(link) });

  const [script] = readdirSync('.next/static/chunks').filter((name) => name.endsWith('.js'));
  const imports = `/api/admin/rounds/${round.slug}/imports/roll`;
  const vote = `/rounds/${round.slug}/vote`;
  const foreign = { headers: { origin: 'https://other.invalid' } };
  const filler = (bytes) => ({ locale: 'en', filler: 'x'.repeat(bytes) });
  const tooLarge = (megabytes) => `The limit is ${megabytes} MB.`;
  const { 'other-site': otherSite, 'not-found': notFound } = errors.codes;
  const badText = errors.fields['bad-characters'];
  const cases = [
    [200, '', () => stranger.send('/')],
    [200, '', () => stranger.send(`/_next/static/chunks/${script}`)],
    [
      200,
      '',
      () => stranger.send('/api/health', { headers: { connection: 'upgrade', upgrade: 'h2c' } }),
    ],
    [200, 'id,name', () => staff.send(`${imports}?format=csv`)],
    [307, '', () => stranger.send('/admin')],
    [404, '', () => stranger.send('/_next/static/none.js')],
    [404, '', () => stranger.send('/no-such-page')],

    ...['%', '%00', '%ED%A0%80', '%2500'].flatMap((part) => [
      [404, notFound, () => stranger.send(`/api/v1/rounds/${part}`)],
      [404, '', () => stranger.send(`/rounds/${round.slug}/projects/${part}`)],
    ]),
    [400, errors.codes['malformed-address'], () => staff.send('/admin/log/export?chain=%00')],
    [200, badText, () => stranger.act('enterVotingCode', vote, { round: round.slug, code: 'A\0' })],
    [200, badText, () => stranger.act('signInWithLink', '/sign-in/link', { token: '\0' })],

    ...malformedActions().map((sent) => [400, '', () => stranger.send('/sign-in', sent)]),
    ...['/admin/city', `/rounds/${round.slug}/propose/1/pictures`].map((path) => [
      401,
      errors.codes['signed-out'],
      () => stranger.send(path, { body: 'x'.repeat(2 * MEGABYTE) }),
    ]),

    [403, otherSite, () => staff.act('finishVisit', vote, {}, foreign)],
    [403, otherSite, () => staff.act('finishVisit', vote, {}, { headers: { origin: 'null' } })],
    [
      403,
      otherSite,
      () => staff.act('finishVisit', vote, {}, { headers: { origin: 'no address' } }),
    ],
    [403, otherSite, () => staff.send(imports, { ...foreign, method: 'PUT', body: 'id\n1' })],
    [403, otherSite, () => staff.send('/api/auth/signout', { ...foreign, body: 'a=b' })],

    ...[false, true].flatMap((inChunks) => [
      [200, '', () => stranger.act('chooseLanguage', '/', filler(MEGABYTE / 2), { inChunks })],
      [413, tooLarge(1), () => stranger.act('chooseLanguage', '/', filler(MEGABYTE), { inChunks })],
      [200, '', () => staff.act('chooseLanguage', '/', filler(2 * MEGABYTE), { inChunks })],
    ]),
    ...[
      [200, 'tracker', ' '.repeat(MEGABYTE / 2)],
      [200, 'tracker', ' '],
      [413, tooLarge(1), ' '.repeat(MEGABYTE)],
    ].map(([status, words, padding]) => {
      const headers = { authorization: `Bearer ${round.codes[0]}` };
      const body = ['{"choices":', padding, '[{"project":"1"}]}'];
      return [
        status,
        words,
        () => stranger.send(`/api/v1/rounds/${round.slug}/ballots`, { headers, body }),
      ];
    }),
    // These bodies never come, so the refusal cannot have waited for them.
    ...[
      [1, '/api/auth/callback/link', 'POST'],
      [25, '/admin/city', 'POST'],
      [256, imports, 'PUT'],
    ].map(([limit, path, method]) => {
      const headers = { 'content-length': limit * MEGABYTE + 1 };
      return [413, tooLarge(limit), () => staff.send(path, { method, headers })];
    }),
  ];
  const nonces = [];
  for (const [status, words, send] of cases) {
    const answer = await send();
    expect.soft(answer, String(send)).toMatchObject({
      status,
      text: expect.stringContaining(words),
      headers: {
        'x-content-type-options': 'nosniff',
        'x-frame-options': 'DENY',
        'referrer-policy': 'strict-origin-when-cross-origin',
        'cross-origin-opener-policy': 'same-origin',
        'content-security-policy': expect.stringMatching(
          /^default-src 'self'; script-src 'self'( 'nonce-[\w+/=]{24}')?;.*frame-ancestors 'none'$/,
        ),
      },
    });
    nonces.push(...(/nonce-[^']+/.exec(answer.headers['content-security-policy']) ?? []));
  }
  expect(new Set(nonces).size).toBe(nonces.length);

  const { headers } = await staff.send('/admin/log/export');
  expect(headers['cache-control']).toBe('private, no-store');

  const draft = await draftRound();
  const project = await db().project.findFirst({ where: { roundId: draft.id } });
  const addPicture = (bytes, name, type) =>
    staff.act('addPictureAction', `/admin/rounds/${draft.slug}/projects/1/edit`, {
      ...{ round: draft.slug, projectId: project.id, altText: 'A square' },
      photo: new File([bytes], name, { type }),
    });
  const page = await addPicture('<script>alert(1)</script>', 'photo.png', 'image/png');
  expect(page.text).toContain(`"photo":"${errors.fields['photo-unreadable']}"`);
  const png = sharp({ create: { width: 9, height: 9, channels: 3, background: 'red' } }).png();
  await addPicture(
    Buffer.concat([await png.toBuffer(), Buffer.from('<script>')]),
    'a.html',
    'text/html',
  );
  const [picture] = await db().picture.findMany({ where: { projectId: project.id } });
  expect(await stranger.send(`/pictures/${picture.id}`)).toMatchObject({
    headers: { 'content-type': 'image/webp' },
    text: expect.not.stringContaining('<script>'),
  });
});

test('what people wrote stays text in pages and downloads, and no injected script runs', async ({
  page,
}) => {
  const TEXT = `=1+1;=2 "></script><img data-injected src=x> {name} <b>'`;
  const draft = await draftRound({ name: TEXT, budgets: [{ name: TEXT }] });
  const words = { name: TEXT, description: TEXT, place: TEXT, categories: [TEXT] };
  await db().project.updateMany({ where: { roundId: draft.id }, data: words });
  const round = valueOf(await openVoting(COMMAND_LINE, draft.id));
  const [code] = valueOf(await issueCodes(COMMAND_LINE, { roundId: round.id, count: 1 }));
  valueOf(await cast(round, code, '1,2'));
  await closeAndCount(round);
  valueOf(await publishRound(COMMAND_LINE, round.id));
  await signInAs(page, 'administrator');

  const home = `/rounds/${round.slug}`;
  for (const path of [
    `/admin${home}/projects/1`,
    `${home}/projects`,
    `${home}/projects/1`,
    `${home}/results`,
  ]) {
    await page.goto(path);
    await expect(page.getByRole('main')).toContainText(TEXT);
    await expect(page.locator('[data-injected]')).toHaveCount(0);
  }
  const blocked = await page.evaluate(
    () =>
      new Promise((resolve) => {
        addEventListener('securitypolicyviolation', (event) => resolve(event.violatedDirective));
        addEventListener('ran', () => resolve('it ran'));
        const markup = `<img src="data:," onerror="dispatchEvent(new Event('ran', { bubbles: true }))">`;
        document.body.insertAdjacentHTML('beforeend', markup);
      }),
  );
  expect(blocked).toBe('script-src-attr');

  const budget = draft.budgets[0].publicId;
  const files = {};
  for (const [kind, path] of Object.entries({
    csv: `/api/v1${home}/results/report.csv`,
    pb: `/api/v1${home}/budgets/${budget}/ballots.pb`,
    pdf: `/admin${home}/paper/blank/${budget}`,
  })) {
    const answer = await page.request.get(path);
    expect(answer.headers()['content-disposition']).toMatch(
      /^attachment; filename="[a-z\d-]+\.\w+"$/,
    );
    files[kind] = await answer.text();
  }
  expect(files.csv).toContain(`"'=1+1;'=2 "">`);
  expect(files.pb).toContain(`;"'=1+1;=2 "">`);
  expect((await page.request.get(`/api/v1${home}/results/preview.png?project=1`)).status()).toBe(
    200,
  );
});
