import { expect, onTestFinished, test } from 'vitest';
import { startMailServer } from '@/e2e/support/city-services';
import { db } from '@/lib/platform/db/client';
import { config } from '@/lib/platform/env/config';
import { emailAddress } from '@/lib/platform/input/fields';
import { sendMail } from './send-mail';

const TEXT = 'Park", <b@example.org>\r\nBcc: c@example.org\r\n.\r\n<b>{link}</b>';

test('what people wrote adds no header, recipient or markup to a mail', async () => {
  const server = await startMailServer();
  onTestFinished(server.stop);
  Object.assign(config(), server.env);
  await db().city.updateMany({ data: { name: TEXT } });
  const values = { project: TEXT, reason: TEXT, link: 'LINK' };
  await sendMail({ to: 'a@example.org', locale: 'en', template: 'projectRejected', values });

  const [{ to, mail }] = server.received;
  expect(to).toBe('a@example.org');
  expect(mail.from.value.map(({ address }) => address)).toEqual([
    expect.stringMatching(/^no-reply@/),
  ]);
  expect([mail.bcc, mail.html]).toEqual([undefined, false]);
  expect(mail.text).toContain(`“${TEXT.replaceAll('\r', '')}”`);

  for (const second of [',', ';', ' ', '\r\nBcc:']) {
    expect(emailAddress.safeParse(`a@example.org${second}b@example.org`).success).toBe(false);
  }
});
