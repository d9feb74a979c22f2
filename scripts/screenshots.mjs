// npm run screenshots: takes the README's pictures from the demo.
import { chromium } from '@playwright/test';
import { findBrowser } from '../e2e/support/browser';
import { TestServer } from '../e2e/support/server';

const server = await TestServer.start({ args: ['--demo'] });
const browser = await chromium.launch({ executablePath: await findBrowser() });
try {
  const viewport = { width: 1280, height: 860 };
  const page = await browser.newPage({ baseURL: server.url, viewport, locale: 'en-GB' });
  const save = async (name) => {
    await page.waitForLoadState('networkidle');
    await page.evaluate(() => window.scrollTo(0, 0));
    await page.screenshot({ path: `docs/screenshots/${name}.png`, animations: 'disabled' });
  };

  const [code] = server.output.match(/\b(\w{4}-){3}\w{4}$/m);
  await page.goto(`/rounds/this-year/vote?code=${code}`);
  await page.getByRole('button', { name: 'Start voting' }).click();
  await page.getByRole('link', { name: /Town-wide projects/ }).click();
  await page.waitForFunction(() => document.querySelector('input[name=nonce]')?.value);
  for (const at of [3, 2, 0]) await page.getByRole('checkbox').nth(at).check();
  await page.getByRole('checkbox').first().blur();
  await save('ballot');

  await page.goto('/rounds/last-year/results');
  await save('results');
  await page.getByRole('link', { name: /^See why/ }).click();
  await page.waitForURL(/projects/);
  await save('explanation');
} finally {
  await browser.close();
  await server.remove();
}
