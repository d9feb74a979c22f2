import { expect } from '@playwright/test';
import { confirmStep, press } from './admin-pages';

/** For a page on which a clerk is signed in. */
export async function makeStation(tablet, slug) {
  await tablet.goto(`/admin/rounds/${slug}/stations`);
  await confirmStep(tablet, 'Make this device a station', 'Yes, make it a station');
  await expect(tablet.getByRole('heading', { name: 'Station 1' })).toBeVisible();
}

/** Hands station 1 to the voter with that number. `look` runs on the voter's page. */
export async function handOver(desk, slug, number, look = undefined) {
  await desk.goto(`/admin/rounds/${slug}/stations`);
  await desk.getByLabel('Find a voter').fill(number);
  await desk.keyboard.press('Enter');
  await expect(desk.getByRole('heading', { name: 'Check their identity' })).toBeVisible();
  await look?.();
  await press(desk, 'Hand over station 1');
  await expect(desk.getByText('Give the voter station 1')).toBeVisible();
}
