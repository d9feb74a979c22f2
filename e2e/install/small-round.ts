import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { fieldsOf, press } from '../support/admin-pages';
import { expect } from '../support/fixtures';
import { castBallot, signInWithCode } from '../support/resident';
import { readResult } from '../support/results-page';

export const ELECTION = [
  ...['META', 'key;value', 'budget;100', 'vote_type;approval'],
  ...['PROJECTS', 'project_id;cost;name', 'a;60;Pool', 'b;50;Stage', 'c;30;Orchard'],
  ...['VOTES', 'voter_id;vote', '1;a', '2;a', '3;a', '4;c', '5;c', ''],
].join('\n');
export const API = '/api/v1/rounds/town';

/** What a command prints, if it succeeds. */
export async function printed(running) {
  const { status, stdout, stderr } = await running;
  expect(status, stderr).toBe(0);
  return stdout.trim();
}

/** Opens the round "town" with no ballots, and gives its codes. */
export async function openTown(server, home) {
  writeFileSync(join(home, 'town.pb'), ELECTION);
  await printed(server.cli('import', join(home, 'town.pb'), '--slug', 'town', '--without-ballots'));
  return (await printed(server.cli('codes', 'town', '--count', '5'))).split('\n');
}

/** A round on a new installation, through everything that loads a file, a worker or a package. */
export async function holdSmallRound(page, server, home) {
  const broken = [];
  page.on('response', (answer) => answer.status() >= 400 && broken.push(answer.url()));
  page.on('pageerror', (error) => broken.push(error.message));
  const opening = openTown(server, home);

  await page.goto(server.output.match(/http\S+token=\S+/)[0]);
  await page.getByRole('textbox').fill('first@example.org');
  await page.getByRole('main').getByRole('button').click();
  await page.waitForURL('**/admin');
  const fonts = () => [...document.fonts].filter((font) => font.status === 'loaded');
  await page.waitForFunction(`(${fonts})().some((font) => font.family.includes('Figtree'))`);

  // Noise does not compress, so this is more than a proxy lets through by default.
  const raw = { width: 700, height: 700, channels: 3 };
  const buffer = await sharp(randomBytes(700 * 700 * 3), { raw })
    .png()
    .toBuffer();
  await page.goto('/admin/city');
  await fieldsOf(page)('Name of the city').fill('Little Wending');
  await fieldsOf(page)('Logo').setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer });
  await press(page, 'Save the city settings');
  const logo = page.getByRole('banner').locator('img');
  await expect.poll(() => logo.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);

  const [code, ...others] = await opening;
  await page.goto('/admin/rounds/town/voters/codes');
  await page.getByLabel('How many').fill('2');
  await press(page, 'Issue codes');
  const [letters] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Letters (PDF)' }).click(),
  ]);
  expect(readFileSync(await letters.path(), 'latin1')).toMatch(/^%PDF[^]*DejaVuSans/);

  await signInWithCode(page, 'town', code);
  await castBallot(page, { approve: ['Pool'] });
  for (const [at, project] of ['a', 'a', 'c', 'c'].entries()) {
    const headers = { authorization: `Bearer ${others[at]}` };
    const data = { choices: [{ project }] };
    await expect(await page.request.post(`${API}/ballots`, { headers, data })).toBeOK();
  }
  await printed(server.cli('close', 'town'));
  await printed(server.cli('publish', 'town'));

  const winners = ['Pool', 'Orchard'];
  await page.goto('/rounds/town/results');
  expect(await readResult(page)).toMatchObject({ winners });
  const preview = await page.request.get(`${API}/results/preview.png`);
  expect(await sharp(await preview.body()).metadata()).toMatchObject({ width: 1200 });
  writeFileSync(join(home, 'audit.zip'), await (await page.request.get(`${API}/audit.zip`)).body());
  const verifying = server.cli('verify', join(home, 'audit.zip'));

  await page.goto('/rounds/town/audit', { waitUntil: 'networkidle' });
  await press(page, 'Count it yourself');
  await expect(page.getByText('5 ballots, 2 projects funded')).toBeVisible();
  await page.goto('/count', { waitUntil: 'networkidle' });
  await page.getByLabel('Choose a .pb file').setInputFiles(join(home, 'town.pb'));
  await press(page, 'Count');
  expect(await readResult(page)).toMatchObject({ winners });
  await printed(verifying);

  for (const language of readdirSync('messages')) {
    const { title } = JSON.parse(readFileSync(`messages/${language}/count.json`, 'utf8'));
    const answer = await page.request.get('/count', { headers: { 'accept-language': language } });
    expect(await answer.text()).toContain(`<title>${title}`);
  }
  expect(broken).toEqual([]);
}
