import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Channel } from '@/lib/core/election/identification';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';
import { withinRateLimit, type RateLimit } from '@/lib/platform/db/rate-limit';
import { withAwakeTimeout } from '@/lib/platform/env/awake-timeout';
import { config } from '@/lib/platform/env/config';
import { translatorFor } from '@/lib/platform/i18n/translator';
import { mailServer, sender } from '@/lib/platform/mail/mail-server';
import { sendsMail } from '@/lib/platform/mail/outbox';
import { postToGateway, sendsSms } from '@/lib/platform/sms/gateway';
import { reasonOf } from './finding';

const TESTS: RateLimit = { name: 'test-message', hits: 20, seconds: 3600 };
const PATIENCE_MS = 45_000;

export interface TestMessage {
  readonly channel: Channel;
  readonly to: string;
}

/** Goes past the queue, so that the server's own answer can be shown. */
export async function sendTestMessage(
  actor: Actor,
  message: TestMessage,
): Promise<Result<{ isSent: boolean; text: string }>> {
  if (!can(actor, 'city.manage')) return refuse('forbidden');
  if (!(await withinRateLimit(TESTS, ''))) return refuse('too-many-attempts');
  const t = translatorFor('en', 'doctor');
  return withAwakeTimeout(PATIENCE_MS, () => send(message)).then(
    () => ok({ isSent: true, text: t('test.sent', { to: message.to }) }),
    (error) => ok({ isSent: false, text: t('test.failed', { reason: reasonOf(error) }) }),
  );
}

async function send({ channel, to }: TestMessage): Promise<unknown> {
  const t = translatorFor('en', 'doctor');
  const text = t('test.body', { address: config().EVENSHARE_URL });
  if (channel === 'email') {
    if (!sendsMail()) throw new Error(t('test.notSetUp', { setting: 'SMTP_URL' }));
    const { name } = await db().city.findFirstOrThrow({ select: { name: true } });
    const from = sender(name || 'Evenshare');
    return mailServer().sendMail({ from, to, subject: t('test.subject'), text });
  }
  if (!sendsSms()) throw new Error(t('test.notSetUp', { setting: 'SMS_GATEWAY' }));
  const number = to.replace(/[\s()-]/g, '');
  if (!/^\+[1-9]\d{6,14}$/.test(number)) throw new Error(t('test.badNumber'));
  return postToGateway(number, text);
}
