import { writeFileSync } from 'node:fs';
import { db } from '@/lib/platform/db/client';
import { byDeclaration, pesel, roundWithRoll, voteAs } from '@/test/support/identity';
import { draftRound, valueOf } from '@/test/support/rounds';
import { checkLayout, checkPage } from './support/appearance';
import { cli, expect, mailTo, signInAs, test } from './support/fixtures';
import { button, castBallot } from './support/resident';

const link = (page, name) => page.getByRole('link', { name, exact: true });

test('staff choose the register, load it by script, and settle a near match', async ({
  page,
}, info) => {
  const { slug } = await draftRound();
  const home = `/admin/rounds/${slug}`;
  await signInAs(page, 'administrator');
  await page.goto(`${home}/settings`);
  await page.getByRole('link', { name: /details from the register/ }).click();
  await page.getByLabel('Details from the register', { exact: true }).check();
  await page.getByLabel('Kind of national number').selectOption('PESEL');
  await page.getByRole('checkbox', { name: 'A code by SMS', exact: true }).check();
  await page.getByRole('button', { name: /^Save/ }).click();
  await expect(page.getByText('Give each country as two letters').first()).toBeVisible();
  await page.getByLabel('Countries whose numbers are accepted').fill('pl, de');
  await page.getByRole('button', { name: /^Save/ }).click();
  await expect(page.getByRole('status').filter({ hasText: /saved/i })).toBeVisible();
  await checkPage(page, 'identification-settings');

  const file = info.outputPath('roll.csv');
  const load = (rows, ...flags) => {
    writeFileSync(file, `id;pesel;first name;surname\n${rows}`);
    return cli('roll', slug, file, ...flags);
  };
  expect(await load(`007;;Ada;Bąk\n8;${pesel(1)};Ben;Ode`)).toMatchObject({
    status: 0,
    stdout: '2\n0\n',
  });
  const near = await load('7;;Adela;Bąk');
  expect([near.status, near.stdout, near.stderr]).toEqual([
    1,
    '',
    expect.stringContaining('Ada Bąk, 007'),
  ]);

  await page.goto(`${home}/import`);
  await page.getByLabel('File of voters').setInputFiles(file);
  await page
    .locator('form', { has: page.getByLabel('File of voters') })
    .getByRole('button', { name: 'Upload and preview' })
    .click();
  await page.getByRole('radio', { name: 'The same as Ada Bąk, 007' }).check();
  await checkPage(page, 'near-matches');
  await button(page, 'Check the file with these answers').click();
  await expect(page.getByText('New voters: 0. Changed: 1.')).toBeVisible({ timeout: 30_000 });

  await page.goto(`${home}/voters`);
  await page.getByText('Add one person').click();
  await page.getByLabel('Voter number', { exact: true }).fill('08');
  await button(page, 'Add to the roll').click();
  await page.getByLabel('this is somebody else').check();
  await button(page, 'Add to the roll').click();
  await expect(page.getByRole('heading', { name: '08' })).toBeVisible();

  await page.goto(`${home}/opening`);
  await expect(page.getByText('2 people on the roll lack a detail')).toBeVisible();
  await expect(page.getByText('can vote first in their name')).toBeVisible();
  await checkPage(page, 'opening-strength');
});

test('a resident reclaims their name, and a struck voter objects', async ({ page, browser }) => {
  const round = await roundWithRoll(`pesel;first name;surname\n${pesel(1)};Ada;Bąk`);
  const home = `/admin/rounds/${round.slug}`;
  const context = await browser.newContext({
    javaScriptEnabled: false,
    viewport: { width: 320, height: 700 },
  });
  const resident = await context.newPage();
  const declare = async (contact, firstName) => {
    const person = { firstName, surname: 'Bak', birthDate: '1.2.1990', address: '5 Mill Lane' };
    return voteAs(round, await byDeclaration(round, contact, person));
  };
  const ada = await db().voter.findFirst({ where: { roundId: round.id } });
  valueOf(await voteAs(round, { voter: { ...ada, byDetailsFrom: '+48602000001' } }));

  await resident.goto(`/rounds/${round.slug}/vote`);
  await checkLayout(resident, 'ways-in');
  await link(resident, 'Sign in with your details').click();
  await resident.getByLabel('Mobile number').fill('602 000 002');
  await checkLayout(resident, 'confirm-first');
  await button(resident, 'Text me a code').click();
  await resident
    .getByLabel('Code from the SMS')
    .fill((await mailTo('+48602000002')).body.match(/\d{6}/)[0]);
  await button(resident, 'Continue').click();
  await resident.getByLabel('PESEL').fill(pesel(1));
  await resident.getByLabel('Surname').fill('bak');
  await button(resident, 'Start voting').click();
  await expect(resident.getByText('A ballot was already cast in your name')).toBeVisible();
  await checkLayout(resident, 'details');

  await signInAs(page, 'administrator');
  await page.goto(`${home}/voters/${ada.id}`);
  await page.getByText('Cancel the online ballots').click();
  await page.getByLabel('The resident’s own mobile number').fill('602000002');
  await checkPage(page, 'voter-reclaim');
  await button(page, 'Yes, cancel them').click();
  await expect(page.getByText('1 ballot is cancelled')).toBeVisible();
  await button(resident, 'Start voting').click();
  await checkLayout(resident, 'voting-as');
  await castBallot(resident, { approve: ['Costs 40'] });

  valueOf(await declare('+48602000003', 'Jan'));
  valueOf(await declare(`${round.slug}@example.org`, 'Janek'));
  await page.goto(`${home}/voters`);
  await link(page, 'Likely duplicates').click();
  await link(page, 'Janek Bak').waitFor();
  await checkPage(page, 'duplicates');
  await link(page, 'Janek Bak').click();
  await page.getByText('Strike this voter').click();
  await page.getByLabel('Reason').fill('The same as Jan Bak.');
  await button(page, 'Yes, strike them').click();
  const { body } = await mailTo(`${round.slug}@example.org`, /objection\?key/);
  await resident.goto(body.match(/http\S+/)[0]);
  await checkLayout(resident, 'objection');
  await resident.getByLabel('Why is this wrong?').fill('We are twins.');
  await button(resident, 'Send my objection').click();
  await expect(resident.getByText('The city has your objection')).toBeVisible();
  await page.reload();
  await expect(page.getByText('We are twins.')).toBeVisible();
  await page.getByLabel('Your answer to the voter').fill('So you are.');
  await button(page, 'Lift the strike').click();
  await expect(page.getByText('Restored after a strike')).toBeVisible();
  await resident.goto(body.match(/http\S+/)[0]);
  await expect(resident.getByRole('heading', { name: 'Your vote counts again' })).toBeVisible();
  await context.close();

  for (const path of ['audit', 'vote/declare', 'vote/people']) {
    await page.goto(`/rounds/${round.slug}/${path}`);
    await checkPage(page, `identity-${path.replace('/', '-')}`);
  }
});
