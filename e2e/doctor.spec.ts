import { startSmsGateway } from '@/test/support/sms-gateway';
import { fieldsOf, follow, inspect, press } from './support/admin-pages';
import { startMailServer } from './support/city-services';
import { expect, followSignInLink, test } from './support/fixtures';

// The X-Forwarded-For that other tests' browsers send would count as a proxy.
test.use({ extraHTTPHeaders: {} });

test('the page and the command find a wrong setting, and send test messages', async ({
  page,
  startServer,
}) => {
  const [mail, gateway] = [await startMailServer(), await startSmsGateway()];
  const server = await startServer({
    env: { ...mail.env, ...gateway.env, EVENSHARE_TRUSTED_PROXIES: '1' },
  });
  await followSignInLink(page, (await server.cli('admin', 'ada@example.org')).stdout.trim());
  await follow(page, 'System');
  const region = (name) => page.getByRole('region', { name, exact: true });
  await expect(region('Public address')).toContainText('leads to this installation');
  await expect(region('Proxy')).toContainText('or set it to 0');
  await expect(region('Disk')).toContainText('MB are free');

  await press(page, 'Send a test e-mail');
  await expect(page.getByText('to ada@example.org was accepted')).toBeVisible();
  await fieldsOf(page)('Mobile number').fill('601 234 567');
  await press(page, 'Send a test SMS');
  await expect(page.getByText('the number must start with +')).toBeVisible();
  await inspect(page, 'System check', 'doctor');

  const printed = await server.cli('doctor', '--sms-to', '+48 601 234 567');
  expect(printed.status).toBe(1);
  expect(printed.stdout).toMatch(/Proxy\n {2}Problem .*or set it to 0/);
  expect([...mail.received, ...gateway.received].map(({ to }) => to)).toEqual([
    'ada@example.org',
    '+48601234567',
  ]);
  for (const service of [mail, gateway]) service.stop();
});
