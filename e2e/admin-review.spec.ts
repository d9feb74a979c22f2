import sharp from 'sharp';
import { insertProject } from '@/lib/domain/projects/insert-project';
import { openProposals } from '@/lib/domain/rounds/proposal-period';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { draftRound, person, valueOf } from '@/test/support/rounds';
import {
  confirmStep,
  fieldsOf,
  follow,
  inspect,
  openProject,
  press,
  unfold,
} from './support/admin-pages';
import { expect, mailTo, signInAs, test } from './support/fixtures';

const PROPOSALS = [
  ['Benches in Łąkowa Park', '4000'],
  ['More benches for the park', '3000'],
  ['Night bus', '90000'],
  ['<b>Statue</b> of the mayor', '50000'],
  ['Book swap', '800'],
];

test('a reviewer works through the queue, and authors are told', async ({ page }) => {
  const field = fieldsOf(page);
  const round = await draftRound({
    categories: ['Parks', 'Transport'],
    budgets: [
      { amount: '100000', costs: [] },
      { name: 'North', district: 'North', amount: '20000', costs: [] },
    ],
  });
  valueOf(await openProposals(COMMAND_LINE, round.id));
  const author = await person();
  for (const [name, proposedCost] of PROPOSALS) {
    const description = 'Many of us have asked for this for years.\nIt would be used every day.';
    const place = { roundId: round.id, budgetId: round.budgets[0].id, authorId: author.user.id };
    await insertProject(db(), { ...place, name, description, proposedCost });
  }
  const mail = (pattern) => mailTo(author.user.email, pattern);
  const listed = page.getByRole('rowheader').getByRole('link');
  const reviewer = await signInAs(page, 'reviewer');
  await page.goto(`/admin/rounds/${round.slug}/projects`, { waitUntil: 'networkidle' });

  await field('Select every project on this page').check();
  await field('Select Book swap').uncheck();
  await unfold(page, 'Assign');
  await field('Assigned to').selectOption({ label: reviewer.user.email });
  await inspect(page, 'Projects', 'queue');
  await press(page, 'Assign them');
  await expect(page.getByText('4 projects assigned.')).toBeVisible();
  await field('Reviewer').selectOption('Nobody');
  await press(page, 'Show');
  await expect(listed).toHaveText(['Book swap']);
  await field('Select Book swap').check();
  await confirmStep(page, 'Approve', 'Yes, approve them');
  await mail(/Book swap.*€800/);
  await follow(page, 'Show all projects');
  await expect(listed).toHaveCount(5);
  await field('Search by words or #number').fill('lakowa');
  await press(page, 'Show');
  await expect(listed).toHaveText(['Benches in Łąkowa Park']);

  await listed.click();
  await field('New note').fill('Six benches, with foundations');
  await field('Cost estimate').fill('5 400,50');
  await press(page, 'Add the note');
  await expect(field('Checked cost')).toHaveValue('5400.50');
  await field('Checked cost').fill('a lot');
  await press(page, 'Approve');
  await expect(field('Checked cost')).toHaveAccessibleDescription(/Enter an amount/);
  await field('Checked cost').fill('5500');
  await press(page, 'Approve');
  await expect(page.getByText('The project will be on the ballot.')).toBeVisible();
  await mail(/Łąkowa.*€5,500/);

  await follow(page, 'Edit');
  const buffer = await sharp({
    create: { width: 600, height: 400, channels: 3, background: 'olive' },
  })
    .jpeg()
    .toBuffer();
  await field('Photo or sketch').setInputFiles({ name: 'a.jpg', mimeType: 'image/jpeg', buffer });
  await field('What does it show?').fill('The lawn');
  await press(page, 'Add this picture');
  await expect(page.getByAltText('The lawn')).toBeAttached();
  await inspect(page, 'Edit the project', 'edit-project');
  await field('Budget').selectOption({ label: 'North' });
  await field('Parks').check();
  await press(page, 'Save the project');
  await expect(page.getByText('North (€20,000)')).toBeVisible();
  await inspect(page, 'Decision', 'project');

  await follow(page, 'Next waiting');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('More benches for the park');
  await expect(page.getByText('The project will be on the ballot.')).toHaveCount(0);
  await follow(page, 'Merge a duplicate');
  await field('Benches in Łąkowa Park').check();
  await unfold(page, 'Merge');
  await inspect(page, 'Merge a duplicate', 'merge');
  await press(page, 'Yes, merge');
  await expect(page.getByText('Merged into this')).toBeVisible();
  await mail(/go forward as one/);

  await openProject(page, round.slug, 'Night bus');
  await unfold(page, 'Ask for changes');
  await field('What should the author change?').fill('Say which route');
  await press(page, 'Send the request');
  await mail(/Say which route/);

  await openProject(page, round.slug, '<b>Statue</b> of the mayor');
  await unfold(page, 'Reject');
  await press(page, 'Reject with this reason');
  await expect(field('Reason for rejecting')).toHaveAttribute('aria-invalid', 'true');
  await field('Reason for rejecting').fill('No statues of the living');
  await press(page, 'Reject with this reason');
  await mail(/No statues of the living/);
  await unfold(page, 'Erase abusive or private content');
  await field('Reason for erasing').fill('It names a person');
  await press(page, 'Yes, erase it');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('#4');

  const projects = await db().project.findMany({
    where: { roundId: round.id },
    orderBy: { publicId: 'asc' },
  });
  expect(projects.map(({ status }) => status).join(' ')).toBe(
    'approved merged changes_requested rejected approved',
  );
});
