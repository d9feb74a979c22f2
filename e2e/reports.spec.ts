import ExcelJS from 'exceljs';
import { withdrawFromBallot } from '@/lib/domain/lifecycle/amend-round';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { insertProject } from '@/lib/domain/projects/insert-project';
import { openProposals } from '@/lib/domain/rounds/proposal-period';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { cast, closeAndCount, draftRound, openRound, person, valueOf } from '@/test/support/rounds';
import { checkPage } from './support/appearance';
import { download } from './support/download';
import { expect, signInAs, test } from './support/fixtures';
import { button } from './support/resident';

test('open data holds what is public of proposals, and the staff export the rest', async ({
  page,
}) => {
  const round = await draftRound({ budgets: [{ name: 'Citywide', costs: [] }] });
  valueOf(await openProposals(COMMAND_LINE, round.id));
  const { user } = await person();
  for (const project of [
    { name: '=Łąka', proposedCost: '12.5', latitude: 52, longitude: 21, categories: ['A, B', 'C'] },
    { name: 'Pool', status: 'changes_requested', statusReason: 'Private', cost: '777' },
    { name: 'Statue', status: 'rejected', statusReason: 'No land' },
    { name: 'Private draft', status: 'draft' },
    { name: 'Private again', status: 'withdrawn' },
  ]) {
    await insertProject(db(), {
      roundId: round.id,
      budgetId: round.budgets[0].id,
      authorId: user.id,
      ...project,
    });
  }
  await page.goto(`/rounds/${round.slug}/projects`);
  const file = (name) => download(page, page.getByRole('link', { name, exact: true }));
  const csv = String(await file('CSV'));
  const geo = String(await file('GeoJSON'));
  const json = await (await page.request.get(`/api/v1/rounds/${round.slug}/proposals`)).text();
  for (const text of [csv, geo, json]) expect(text).not.toMatch(/Private|changes_req|777\.|@/);
  expect(csv).toContain(`1,'=Łąka,submitted,citywide,"""A, B"",C",12.50,,0,,52,21,,,http`);
  expect(JSON.parse(geo).features.map(({ geometry }) => geometry)).toEqual([
    { type: 'Point', coordinates: [21, 52] },
    null,
    null,
  ]);
  expect(JSON.parse(json).proposals).toMatchObject([
    { name: '=Łąka', proposedCost: '12.50' },
    { status: 'under_review', cost: null, reason: null },
    { status: 'rejected', reason: 'No land' },
  ]);

  await signInAs(page, 'reviewer');
  await page.goto(`/admin/rounds/${round.slug}/projects`);
  const sheet = (await new ExcelJS.Workbook().xlsx.load(await file('XLSX'))).worksheets[0];
  expect(sheet.getColumn(2).values.slice(2)).toEqual(['=Łąka', 'Pool', 'Statue', 'Private again']);
  expect(sheet.getRow(3).values).toEqual(
    expect.arrayContaining(['changes_requested', 777, 'Private', user.email]),
  );
  await page.goto(`/admin/rounds/${round.slug}/projects?q=pool`);
  expect(
    String(await file('CSV'))
      .trim()
      .split('\n'),
  ).toHaveLength(2);
});

test('a result has a record to sign, and its winners join those of other years', async ({
  page,
}) => {
  const rounds = [];
  for (const name of ['Budget 2030', 'Budget 2031']) {
    const budgets = [{ amount: '100', costs: ['60', '40', '30', '5'], limits: { maxLength: 2 } }];
    const round = await openRound({ name, budgets, voters: 5 });
    for (const [at, marks] of ['1', '1', '1', '2', '2'].entries())
      valueOf(await cast(round, round.codes[at], marks));
    const where = { roundId: round.id };
    const { id: projectId } = await db().project.findFirst({ where: { ...where, publicId: '4' } });
    valueOf(await withdrawFromBallot(COMMAND_LINE, { projectId, reason: 'Built already' }));
    await db().project.updateMany({
      where,
      data: { latitude: 50 + rounds.length / 100, longitude: 20, searchText: 'yearly' },
    });
    await closeAndCount(round);
    rounds.push(round);
  }
  const [earlier, later] = rounds;
  const cards = page.getByRole('main').getByRole('listitem');
  valueOf(await publishRound(COMMAND_LINE, earlier.id));
  await page.goto('/funded?q=yearly');
  await expect(cards).toHaveText([/Budget 2030/, /Budget 2030/]);
  expect(
    await (await page.request.get(`/rounds/${later.slug}/results/record`)).text(),
  ).not.toContain('€');
  valueOf(await publishRound(COMMAND_LINE, later.id));

  await page.goto(`/rounds/${later.slug}/results/downloads`);
  await page.getByRole('link', { name: 'Record to sign' }).click();
  const record = page.getByRole('article');
  await expect(record.getByRole('row')).toHaveText([
    /Awarded/,
    /^1.*3€60$/,
    /^2.*2€40$/,
    'Total€100',
  ]);
  const { fingerprint } = await db().round.findUnique({ where: { id: later.id } });
  const { sha256 } = await db().auditBundle.findUnique({ where: { roundId: later.id } });
  for (const fact of [
    'up to 2 projects',
    'Equal Shares',
    '5 online, 0 on paper',
    'Built already',
    fingerprint,
    sha256,
    'Signature',
  ]) {
    await expect(record).toContainText(fact, { ignoreCase: true });
  }
  await checkPage(page, 'record');
  const pdf = await page.pdf({
    format: 'A4',
    path: process.env.SCREENSHOTS && `${process.env.SCREENSHOTS}/record.pdf`,
  });
  expect(String(pdf).match(/\/Type \/Page\b/g).length).toBeLessThanOrEqual(2);

  await db().project.updateMany({
    where: { roundId: earlier.id, publicId: '1' },
    data: { delivery: 'done' },
  });
  await page.goto('/');
  await page.getByRole('link', { name: 'See what has been funded' }).click();
  await page.getByRole('searchbox').fill('yearly');
  await button(page, 'Search').click();
  await expect(cards).toHaveText([/2031/, /2031/, /2030/, /2030/]);
  await page.getByRole('link', { name: 'Show map' }).click();
  await expect(page.locator('.leaflet-marker-icon')).toHaveCount(4);
  await checkPage(page, 'funded');
  await page.getByLabel('Progress').selectOption('Done');
  await button(page, 'Search').click();
  await expect(cards).toHaveText([/Budget 2030.*Done/]);
  await cards.getByRole('link').click();
  await expect(page).toHaveURL(`/rounds/${earlier.slug}/projects/1`);
});
