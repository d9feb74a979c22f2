import { advanceRound } from '@/lib/domain/lifecycle/schedule';
import { upload } from '@/test/support/imports';
import { ballotsIn, moveDeadline, paperRound } from '@/test/support/paper';
import { person, valueOf } from '@/test/support/rounds';
import { confirmStep, inspect, press, unfold } from './support/admin-pages';
import { expect, signInAs, test } from './support/fixtures';

test('after the deadline, staff mend a slip and confirm a ballot box, and the public sees it', async ({
  page,
}) => {
  const [clerk, administrator] = [await person('clerk'), await person('administrator')];
  const settings = { votingClosesAt: new Date('2095-01-01'), latePaperDays: 2 };
  const { round, idOf, online } = await paperRound(administrator, settings);
  valueOf(await online('003', '1'));
  const late = await moveDeadline(round, { hoursAgo: 1 });
  valueOf(await advanceRound(round.id));
  const paper = `/admin/rounds/${round.slug}/paper`;
  const shows = (text) => expect(page.getByText(text).first()).toBeVisible();
  await signInAs(page, 'administrator');

  await page.goto(`${paper}/voter/${idOf('003')}`);
  await page.getByLabel('Citywide (Replaces an online ballot)').fill('2');
  await press(page, 'Record the paper');
  await shows('Paper can be keyed in until');
  await inspect(page, 'Paper ballots', 'late-paper');
  await page.goto(`${paper}/voter/${idOf('003')}`);
  await unfold(page, 'Void this voter’s paper');
  await page.getByLabel('It was keyed in under the wrong voter').check();
  await inspect(page, '003', 'void-paper');
  await press(page, 'Yes, void it');
  await shows('The paper ballot is voided.');
  expect(await ballotsIn(round)).toEqual(['1']);

  const box = 'voter,vote,budget\n001\n002\n,2 3';
  await page.goto(`${paper}/batch/${await upload(clerk, late, 'paper', box)}`);
  await expect(page.getByRole('row', { name: 'Citywide Totals differ 2 1 0' })).toBeVisible();
  await expect(page.getByText('Confirm the batch')).toBeHidden();
  const mended = await upload(clerk, late, 'paper', `${box}\n,spoiled,Citywide`);
  await page.goto(`${paper}/batch/${mended}`);
  await inspect(page, 'paper.csv', 'ballot-box');
  await confirmStep(page, 'Confirm the batch', 'Yes, they match the papers');
  await shows('The file has been imported.');
  await expect(page.getByRole('row', { name: 'Citywide 2 1 1' })).toBeVisible();

  await page.goto(`/rounds/${round.slug}/audit`);
  await shows('Paper ballots voided after they were entered: 1');
  await shows('Spoiled or missing papers in ballot boxes: 1');
  await inspect(page, /./, 'ballot-figures');

  await page.goto(`${paper}/batch/${mended}`);
  await unfold(page, 'Void this batch');
  await page.getByLabel('The choices were keyed in wrongly').check();
  await press(page, 'Yes, void it');
  await shows('The paper ballot is voided.');
  expect(await ballotsIn(round)).toEqual(['1']);
});
