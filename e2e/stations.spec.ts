import { db } from '@/lib/platform/db/client';
import { roundWithRoll } from '@/test/support/identity';
import { press } from './support/admin-pages';
import { checkPage } from './support/appearance';
import { expect, mailTo, signInAs, test } from './support/fixtures';
import { castBallot, markBallot } from './support/resident';
import { handOver, makeStation } from './support/stations';

test('a tablet signs out by itself when idle and after the receipt, and keeps nothing', async ({
  page: desk,
  browser,
}) => {
  const email = `${crypto.randomUUID()}@example.org`;
  const round = await roundWithRoll(`id;name;email\n1;Ada Nowak;${email}\n2;Ben Ode;`, {
    identification: { stations: true },
  });
  const tablet = await (await browser.newContext()).newPage();
  await tablet.clock.install();
  await signInAs(tablet, 'clerk');
  await makeStation(tablet, round.slug);
  expect((await tablet.request.get('/admin', { maxRedirects: 0 })).status()).toBe(307);
  await checkPage(tablet, 'station-waiting');
  await press(tablet, 'Start');
  await expect(tablet.getByText('not ready for you yet')).toBeVisible();

  const isWaiting = () => expect(tablet.getByRole('heading', { name: 'Station 1' })).toBeVisible();
  const kept = () => tablet.evaluate(() => localStorage.length + sessionStorage.length);
  await signInAs(desk, 'clerk');
  await handOver(desk, round.slug, '2', () => checkPage(desk, 'station-hand-over'));
  await checkPage(desk, 'stations');
  await press(tablet, 'Start');
  await expect(tablet.getByText('Voting as Ben Ode')).toBeVisible();
  await markBallot(tablet, { approve: ['Costs 60'] });
  await expect.poll(kept).toBeGreaterThan(0);
  await checkPage(tablet, 'station-ballot');
  await tablet.clock.fastForward('02:35');
  await expect(tablet.getByText('Are you still there?')).toBeVisible();
  const awake = tablet.waitForResponse('/station/awake');
  await press(tablet, 'I need more time');
  expect((await awake).status()).toBe(204);
  await expect(tablet.getByText('Are you still there?')).toBeHidden();
  await tablet.clock.fastForward('03:01');
  await isWaiting();
  await expect.poll(kept).toBe(0);

  await handOver(desk, round.slug, '1');
  await mailTo(email, /voting station/);
  await press(tablet, 'Start');
  await castBallot(tablet, { approve: ['Costs 40'] });
  const receipt = tablet.url();
  await checkPage(tablet, 'station-receipt');
  await tablet.clock.fastForward('01:01');
  await isWaiting();
  await tablet.goBack();
  await isWaiting();
  await tablet.goto(receipt);
  await isWaiting();
  expect(await db().timedSession.count({ where: { station: { roundId: round.id } } })).toBe(0);
});
