import { readFileSync } from 'node:fs';
import { db } from '@/lib/platform/db/client';
import { draftRound } from '@/test/support/rounds';
import { checkPage } from './support/appearance';
import { expect, signInAs, test } from './support/fixtures';
import { button } from './support/resident';

test('a clerk settles hidden rows and assigns columns in the preview', async ({ page }) => {
  const round = await draftRound();
  await signInAs(page, 'administrator');
  const upload = async (label, name, buffer) => {
    await page.goto(`/admin/rounds/${round.slug}/import`);
    await page.locator('next-route-announcer').waitFor({ state: 'attached' });
    await page.getByLabel(label).setInputFiles({ name, mimeType: 'text/plain', buffer });
    await page
      .locator('form', { has: page.getByLabel(label) })
      .getByRole('button', { name: 'Upload and preview' })
      .click();
  };

  await upload('File of projects', 'a.ods', readFileSync('test/fixtures/libreoffice/projects.ods'));
  await expect(page.getByText('Row 6 is hidden or filtered out.')).toBeVisible();
  await checkPage(page, 'import-hidden');
  await page.getByRole('radio', { name: 'Leave hidden rows out' }).check();
  await button(page, 'Read the file again').click();
  await expect(page.getByText('One hidden row is left out.')).toBeVisible();
  await expect(page.getByRole('row', { name: /Cell C14 .* merged/ })).toBeVisible();

  await upload('File of voters', 'b.csv', Buffer.from('Äänestäjät\nNimi;Tunnus\nAino;="007"\n'));
  await page.getByLabel('Column A: Nimi').selectOption('name');
  await page.getByLabel('Column B: Tunnus').selectOption('id');
  await checkPage(page, 'import-columns');
  await button(page, 'Read the file again').click();
  await button(page, 'Import the roll').click();
  await expect(page.getByText('The file has been imported.')).toBeVisible();
  const voters = await db().voter.findMany({ where: { roundId: round.id } });
  expect(voters).toMatchObject([{ name: 'Aino', externalId: '007' }]);
});
