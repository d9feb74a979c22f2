import { randomUUID } from 'node:crypto';
import { db } from '@/lib/platform/db/client';
import { config } from '@/lib/platform/env/config';
import { logEvent, logFault } from '@/lib/platform/env/events';
import { keyedHash } from '@/lib/platform/env/secrets';
import { translatorFor } from '@/lib/platform/i18n/translator';
import { isStale, type Mail, type Queued } from '@/lib/platform/jobs/queue';
import { isRefusedForGood, mailServer, sender } from './mail-server';
import { sendsMail } from './outbox';
import { waitForTurn } from './sending-rate';

/**
 * Mail is plain text, so what people wrote can never become markup. Throws only if it is worth
 * another attempt. Attempts with the same `id` share a Message-ID, by which mailboxes drop repeats.
 */
export async function sendMail(mail: Queued<Mail>, id: string = randomUUID()): Promise<void> {
  if (sendsMail() && !isStale(mail)) await waitForTurn();
  if (isStale(mail)) return logEvent({ level: 'warn', event: 'mail.expired' });

  const { to, locale, template, values } = mail;
  const t = translatorFor(locale, 'mail');
  const city = await db().city.findFirstOrThrow({ select: { name: true } });
  const name = city.name || 'Evenshare';
  const subject = t(`${template}.subject`, values);
  const body = `${t(`${template}.body`, values)}\n\n${name}\n`;
  if (!sendsMail()) {
    await db().outboxMail.create({ data: { recipient: to, subject, body } });
    return;
  }

  const { hostname } = new URL(config().EVENSHARE_URL);
  const messageId = `<${keyedHash('message-id', id).toString('hex', 0, 16)}@${hostname}>`;
  try {
    await mailServer().sendMail({ from: sender(name), to, subject, text: body, messageId });
  } catch (error) {
    if (!isRefusedForGood(error)) throw error;
    const { responseCode: status, command } = error as { responseCode: number; command: string };
    logFault('mail.refused', error, { status, command });
  }
}
