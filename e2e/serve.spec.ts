import { statSync } from 'node:fs';
import { join } from 'node:path';
import { findPostmaster } from '@/lib/platform/db/embedded/postmaster';
import { expect, test } from './support/fixtures';
import { runCommand } from './support/server';

test('a first start, a second on the same data, and a restart', async ({ page, startServer }) => {
  const server = await startServer();
  expect(statSync(join(server.data, 'secret')).mode & 0o777).toBe(0o600);
  const link = server.output.match(/http\S+token=\S+/)[0];

  const [samePort, sameData] = await Promise.all([
    server.cli('serve', '--port', String(server.port)),
    server.cli('serve', '--port', '0'),
  ]);
  expect(samePort).toMatchObject({ status: 1, stderr: expect.stringContaining('is in use') });
  expect(sameData).toMatchObject({ status: 1, stderr: expect.stringContaining(server.url) });

  await page.goto(link);
  await page.getByRole('textbox').fill('first@example.org');
  await page.getByRole('main').getByRole('button').click();
  await page.waitForURL('**/admin');

  expect(await server.stop()).toBe(0);
  expect(findPostmaster(server.data)).toBeUndefined();
  const { stdout: whileStopped } = await server.cli('admin', 'second@example.org');
  expect(findPostmaster(server.data)).toBeUndefined();

  const otherSecret = { EVENSHARE_DATA: server.data, EVENSHARE_SECRET: 'x'.repeat(32) };
  expect(await runCommand(['close', 'any'], otherSecret)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('not the server secret'),
  });

  await server.start();
  expect(server.output).not.toContain('token=');
  await page.goto(whileStopped.trim());
  await expect(page.getByText('second@example.org')).toBeVisible();
});
