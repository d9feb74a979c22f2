import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { withdrawFromBallot } from '@/lib/domain/lifecycle/amend-round';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { cast, closeAndCount, openRound, valueOf } from '@/test/support/rounds';
import { checkLayout, checkPage } from './support/appearance';
import { cli, expect, signInAs, test } from './support/fixtures';

const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');

test('anyone can check a round, from its opening to its result', async ({
  page,
  request,
  browser,
  baseURL,
}, info) => {
  const round = await openRound({ budgets: [{ costs: ['60', '40', '30', '5'] }] });
  const [api, audit] = [`/api/v1/rounds/${round.slug}`, `/rounds/${round.slug}/audit`];
  const trackers = [];
  for (const [at, marks] of ['1,4', '1', '1', '2', '2'].entries()) {
    trackers.push(valueOf(await cast(round, round.codes[at], marks)).tracker);
  }
  const { id: projectId } = await db().project.findFirst({
    where: { roundId: round.id, publicId: '4' },
  });
  valueOf(
    await withdrawFromBallot(COMMAND_LINE, {
      projectId,
      reason: 'It has been <b>built</b> already.',
    }),
  );

  await test.step('while voting is open', async () => {
    const response = await page.goto(audit);
    expect(response.headers()['content-security-policy']).toMatch(
      /script-src 'self' 'nonce-[^']+';/,
    );
    await expect(
      page.getByText(sha256(await (await request.get(`${api}/settings.json`)).body())),
    ).toBeVisible();
    await expect(page.getByText('It has been <b>built</b> already.')).toBeVisible();
    await checkLayout(page, 'audit-open');
  });

  await closeAndCount(round);
  await page.reload();
  const logHash = await page
    .locator('dt:text("Hash of the log at the close") + dd code')
    .innerText();
  valueOf(await publishRound(COMMAND_LINE, round.id));
  const zip = await (await request.get(`${api}/audit.zip`)).body();

  await test.step('in the browser, which tells the server nothing', async () => {
    const sent = [];
    page.context().on('request', (one) => sent.push(`${one.url()} ${one.postData()}`));
    await page.goto('about:blank');
    await page.goto(`${audit}#tracker=${trackers[0]}`);
    await expect(page.getByText(sha256(zip))).toBeVisible();
    await expect(page.getByLabel('Tracker')).toHaveValue(trackers[0]);
    await page.getByRole('button', { name: 'Find my ballot' }).click();
    await expect(page.getByRole('status').getByRole('listitem')).toHaveText(['Costs 60']);
    await page.getByRole('button', { name: 'Count it yourself' }).click();
    await expect(page.getByText('Citywide: 5 ballots, 2 projects funded for €100')).toBeVisible();
    await checkPage(page, 'audit-published');

    await page.getByLabel('Tracker').fill('0'.repeat(32));
    await page.keyboard.press('Enter');
    await expect(page.getByText('No counted ballot has this tracker')).toBeVisible();
    expect(sent.join()).toContain('audit.zip');
    expect(sent.join()).not.toContain(trackers[0]);
  });

  await test.step('without JavaScript', async () => {
    const plain = await browser.newPage({ javaScriptEnabled: false, baseURL });
    await plain.goto(audit);
    await plain.getByLabel('Tracker').fill(trackers[3].toUpperCase().replace(/.{4}/g, '$& '));
    await plain.getByRole('button', { name: 'Find my ballot' }).click();
    await expect(plain.getByRole('status').getByRole('listitem')).toHaveText(['Costs 40']);
    await plain.close();
  });

  await test.step('on the command line', async () => {
    const files = unzipSync(zip);
    const ballots = await (await request.get(`${api}/budgets/citywide/ballots.pb`)).text();
    expect(ballots).toBe(strFromU8(files['citywide.pb']));
    const forged = strToU8(ballots.replace(`${trackers[1]};1`, `${trackers[1]};3`));
    writeFileSync(info.outputPath('forged.zip'), zipSync({ ...files, 'citywide.pb': forged }));
    const [good, bad, misused] = await Promise.all([
      cli(
        'verify',
        `${baseURL}${api}/audit.zip`,
        '--fingerprint',
        round.fingerprint,
        '--log-hash',
        logHash,
      ),
      cli('verify', info.outputPath('forged.zip')),
      cli('verify', info.outputPath('forged.zip'), '--key', 'short'),
    ]);
    expect(good).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining(sha256(zip)),
    });
    expect(bad).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(`${trackers[1]} was changed`),
    });
    expect(misused.status).toBe(2);
  });

  await test.step('as an auditor, in the log', async () => {
    await signInAs(page, 'auditor');
    await page.goto(`/admin/log?chain=${round.id}`);
    const { entries } = JSON.parse(strFromU8(unzipSync(zip)['log.json']));
    await expect(page.getByText(entries.at(-1).hash)).toBeVisible();
    await checkPage(page, 'log');
    const downloading = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Download as JSON' }).click();
    const exported = JSON.parse(readFileSync(await (await downloading).path(), 'utf8'));
    expect(exported.chains).toMatchObject([{ entries }]);
  });
});
