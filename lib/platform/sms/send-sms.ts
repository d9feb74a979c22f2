import { db } from '@/lib/platform/db/client';
import { logEvent, logFault } from '@/lib/platform/env/events';
import { translatorFor } from '@/lib/platform/i18n/translator';
import { isStale, type Queued, type Sms } from '@/lib/platform/jobs/queue';
import { postToGateway, sendsSms } from './gateway';

// Credentials and credit can be mended while a message waits.
const PASSING_REFUSALS = [401, 402, 403, 408, 429];

/** Throws only if the message is worth another attempt. */
export async function sendSms(sms: Queued<Sms>): Promise<void> {
  if (isStale(sms)) return logEvent({ level: 'warn', event: 'sms.expired' });
  const { name } = await db().city.findFirstOrThrow({ select: { name: true } });
  const t = translatorFor(sms.locale, 'sms');
  const body = t(sms.template, { city: name || 'Evenshare', ...sms.values });
  if (!sendsSms()) {
    await db().outboxMail.create({ data: { recipient: sms.to, subject: 'SMS', body } });
    return;
  }
  try {
    await postToGateway(sms.to, body);
  } catch (error) {
    const { status, code } = error as { status?: number; code?: string };
    const isRefused = status && status < 500 && !PASSING_REFUSALS.includes(status);
    // A gateway that fell silent may have sent it, and each one costs money.
    if (!isRefused && code !== 'ETIMEDOUT') throw error;
    logFault('sms.dropped', error);
  }
}
