import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import pg from 'pg';
import sharp from 'sharp';
import { checkPage, expectAccessible } from './support/appearance';
import { expect, followSignInLink, test } from './support/fixtures';

const square = (size) =>
  sharp({ create: { width: size, height: size, channels: 3, background: '#dde5d8' } })
    .webp()
    .toBuffer();

test("the public pages wear the city's name, colour, language and map", async ({
  page,
  startServer,
}) => {
  const messages = test.info().outputPath('messages');
  mkdirSync(`${messages}/sv`, { recursive: true });
  writeFileSync(`${messages}/sv/home.json`, '\ufeff{ "otherRounds": "Andra omgångar" }');
  const server = await startServer({ args: ['--demo'], env: { EVENSHARE_MESSAGES: messages } });
  const outside = [];
  page.on(
    'request',
    (request) =>
      /^http/.test(request.url()) &&
      !request.url().startsWith(server.url) &&
      outside.push(request.url()),
  );

  async function check(name, path) {
    await page.goto(server.url + path);
    await checkPage(page, name);
  }

  await check('round', '/rounds/this-year');
  await check('how-it-works', '/how-it-works');
  await check('not-found', '/rounds/no-such-round');
  await check('projects', '/rounds/last-year/projects?show=funded');
  await page.getByRole('link', { name: 'Show map' }).click();
  await expect(page).toHaveURL(/show=funded.*view=map/);
  await page.locator('.pin-map-pin').last().click();
  await expectAccessible(page);
  await page.locator('.leaflet-popup a').click();
  await expect(page.getByRole('link', { name: 'Why it was funded' })).toBeVisible();
  expect(outside).toEqual([]);

  const tile = await square(256);
  const tiles = createServer((_, response) => response.end(tile))
    .listen(0, '127.0.0.1')
    .unref();
  await once(tiles, 'listening');
  const database = new pg.Client(server.settings.DATABASE_URL);
  await database.connect();
  try {
    await database.query(
      `UPDATE "City" SET name = 'Sunnyside', "accentColor" = '#ffee00', logo = $1, contact = 'Call 12345',
        "privacyStatement" = 'We keep <i>little</i>.', "mapTilesUrl" = $2, "mapAttribution" = $3`,
      [
        await square(40),
        `http://127.0.0.1:${tiles.address().port}/{z}/{x}/{y}.png`,
        '&copy; OpenStreetMap, <a href="https://example.org/a" onclick="1">Survey</a> <a href="javascript:1">Town</a><img src=x>',
      ],
    );
    await check('privacy', '/privacy');
    await expect(page).toHaveTitle('Privacy – Sunnyside');
    await expect(page.getByRole('main')).toContainText('We keep <i>little</i>.');
    await expect(page.getByRole('contentinfo')).toContainText('Call 12345');
    await expect(page.getByRole('banner').locator('img')).toHaveJSProperty('naturalWidth', 40);
    await check('home-yellow', '/');

    await followSignInLink(page, (await server.cli('admin', 'clerk@example.org')).stdout.trim());
    await page.goto(`${server.url}/rounds/next-year/propose`);
    await page.getByLabel('Title').fill('Pinned');
    await page.getByLabel('Description').fill('Right here.');
    await page.getByRole('button', { name: 'Continue' }).click();
    await page.getByText('No pin yet').scrollIntoViewIfNeeded();
    await page.getByRole('group', { name: 'Pin on the map' }).press('Enter');
    await expect(page.getByText('The pin is placed')).toBeVisible();
    await expect(page.locator('.leaflet-tile-loaded').first()).toBeVisible();
    const tab = 'target="_blank" rel="noreferrer"';
    expect(await page.locator('.leaflet-control-attribution').innerHTML()).toBe(
      `© <a href="https://www.openstreetmap.org/copyright" ${tab}>OpenStreetMap</a>, ` +
        `<a href="https://example.org/a" ${tab}>Survey</a> Town`,
    );
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Save and finish later' }).click();
    await expect(page.getByText('Your draft is saved')).toBeVisible();
    const { rows } = await database.query(`SELECT latitude FROM "Project" WHERE name = 'Pinned'`);
    expect(rows).toEqual([{ latitude: expect.any(Number) }]);

    await database.query(`UPDATE "City" SET locale = 'pl'`);
    await page.goto(`${server.url}/admin/rounds/new`);
    await page.getByLabel('Name of the round').fill('2030');
    await page.getByLabel('Amount to share out').fill('250,000');
    await page.getByRole('button', { name: 'Create the round' }).click();
    await expect(page.getByRole('region', { name: 'Budgets' })).toContainText(
      'Całe miasto€250,000',
    );
  } finally {
    await database.end();
    tiles.close();
  }

  await page.goto(server.url);
  await page.getByText('English', { exact: true }).first().click();
  await page.getByRole('button', { name: 'Svenska' }).click();
  await expect(page.getByRole('heading', { name: 'Andra omgångar' })).toBeVisible();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('lang', 'sv');
  await expect(page.getByRole('heading', { name: 'From idea to reality' })).toBeVisible();
});
