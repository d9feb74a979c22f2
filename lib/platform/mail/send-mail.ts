import { createTransport } from 'nodemailer';
import { db } from '@/lib/platform/db/client';
import { config } from '@/lib/platform/env/config';
import { translatorFor } from '@/lib/platform/i18n/translator';
import type { Mail } from '@/lib/platform/jobs/queue';

/** Mail is plain text, so what people wrote can never become markup. */
export async function sendMail({ to, locale, template, values }: Mail): Promise<void> {
  const t = translatorFor(locale, 'mail');
  const city = await db().city.findFirstOrThrow({ select: { name: true } });
  const sender = city.name || 'Evenshare';
  const subject = t(`${template}.subject`, values);
  const body = `${t(`${template}.body`, values)}\n\n${sender}\n`;

  const { SMTP_URL, MAIL_FROM, EVENSHARE_URL } = config();
  if (!SMTP_URL) {
    await db().outboxMail.create({ data: { recipient: to, subject, body } });
    return;
  }
  const from = MAIL_FROM ?? {
    name: sender,
    address: `no-reply@${new URL(EVENSHARE_URL).hostname}`,
  };
  // A mail server that hangs would otherwise hold a job's place for minutes.
  const server = new URL(SMTP_URL);
  for (const timeout of ['connectionTimeout', 'greetingTimeout', 'socketTimeout']) {
    if (!server.searchParams.has(timeout)) server.searchParams.set(timeout, '20000');
  }
  await createTransport(server.href).sendMail({ from, to, subject, text: body });
}
