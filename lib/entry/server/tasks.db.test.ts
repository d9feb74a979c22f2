import { expect, onTestFinished, test } from 'vitest';
import { startMailServer } from '@/e2e/support/city-services';
import { sendEmailCode } from '@/lib/domain/accounts/email-code';
import { db } from '@/lib/platform/db/client';
import { config } from '@/lib/platform/env/config';
import { enqueue } from '@/lib/platform/jobs/queue';
import { queueMail } from '@/lib/platform/mail/queue-mail';
import { sql } from '@/test/support/databases';
import { queuedMailTo } from '@/test/support/mail';
import { startTasks } from './tasks';

const patience = { timeout: 30_000 };
const NOTICE = {
  locale: 'en',
  template: 'projectRejected',
  values: { project: 'Park', reason: 'Cost', link: '' },
};
const waiting = async (task) =>
  (await sql('SELECT FROM graphile_worker.jobs WHERE task_identifier = $1', [task])).length;
const askForCode = (email) => sendEmailCode({ email, locale: 'en', clientAddress: '127.0.0.1' });

async function queueNotices(count) {
  for (let n = 0; n < count; n++) await queueMail(db(), { ...NOTICE, to: `${n}@example.org` });
}

async function useServer(options, settings) {
  const server = await startMailServer(options);
  onTestFinished(server.stop);
  Object.assign(config(), server.env, settings);
  return server;
}

test('a slow mail server gets three connections, the live code first, and holds up no other job', async () => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const { received } = await useServer({ accept: () => released });
  await queueNotices(6);
  await queueMail(db(), { ...NOTICE, to: 'late@example.org', expiresAt: new Date(0) });
  await askForCode('voter@example.org');
  await askForCode('voter@example.org');
  const [code, ...older] = await queuedMailTo('voter@example.org');
  expect([older, Date.parse(code.expiresAt) > Date.now()]).toEqual([[], true]);

  onTestFinished(startTasks(() => true).stop);
  await expect.poll(() => received.length, patience).toBe(3);
  await enqueue(db(), 'erase-links', {});
  await expect.poll(() => waiting('erase-links'), patience).toBe(0);
  expect(received.map(({ to }) => to.split('@')[0]).sort()).toEqual(['0', '1', 'voter']);

  release();
  await expect.poll(() => waiting('send-mail'), patience).toBe(0);
  expect(received).toHaveLength(7);
});

test('two instances keep to one sending rate', async () => {
  let lastArrival;
  const accept = () => void (lastArrival = Date.now());
  const { received } = await useServer({ accept }, { SMTP_PER_MINUTE: 240, SMTP_CONNECTIONS: 2 });
  for (const instance of [1, 2].map(() => startTasks(() => true))) onTestFinished(instance.stop);
  const start = Date.now();
  await queueNotices(9);
  await expect.poll(() => received.length, patience).toBe(9);
  expect(lastArrival - start).toBeGreaterThanOrEqual(8 * 250);
});
