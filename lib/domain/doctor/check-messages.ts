import { identificationOf } from '@/lib/core/election/identification';
import { db } from '@/lib/platform/db/client';
import { withAwakeTimeout } from '@/lib/platform/env/awake-timeout';
import { config } from '@/lib/platform/env/config';
import { isThisComputer } from '@/lib/platform/env/local-address';
import { mailServer } from '@/lib/platform/mail/mail-server';
import { mailsPerMinute } from '@/lib/platform/mail/sending-rate';
import { checkGatewayAccount, provider, sendsSms } from '@/lib/platform/sms/gateway';
import { type Finding, fine, PATIENCE_MS, problem, reasonOf, warning } from './finding';

export async function checkMail(): Promise<Finding[]> {
  const { SMTP_URL, MAIL_FROM, EVENSHARE_URL } = config();
  if (!SMTP_URL) return [warning('noMail')];
  const reached = await withAwakeTimeout(PATIENCE_MS, () => mailServer().verify()).then(
    () => fine('mailWorks', { host: new URL(SMTP_URL).host }),
    mailProblem,
  );
  const perMinute = mailsPerMinute();
  return [
    reached,
    ...(MAIL_FROM ? [] : [warning('noSender', { host: new URL(EVENSHARE_URL).hostname })]),
    ...(perMinute ? [fine('mailRate', { perMinute, perHour: perMinute * 60 })] : []),
  ];
}

function mailProblem(error: NodeJS.ErrnoException): Finding {
  const reason = reasonOf(error);
  if (error.code === 'EAUTH') return problem('mailPassword', { reason });
  if (/certificate/i.test(reason)) return problem('mailCertificate', { reason });
  const isTls = error.code === 'ETLS' || /SSL routines/.test(reason);
  return problem(isTls ? 'mailTls' : 'mailUnreachable', { reason });
}

export async function checkSms(): Promise<Finding[]> {
  if (!sendsSms()) {
    const rounds = await db().round.findMany({
      where: { phase: { in: ['draft', 'proposals', 'review', 'voting'] } },
      select: { name: true, identification: true },
    });
    const round = rounds.find((one) => identificationOf(one).sms)?.name;
    return [round ? problem('smsNeeded', { round }) : fine('noSms')];
  }
  const reached = await checkGatewayAccount().then(
    (wasAsked) => fine(wasAsked ? 'smsWorks' : 'smsUntried'),
    (error: { status?: number }) => {
      const isRefused = [401, 403, 404].includes(error.status ?? 0);
      return problem(isRefused ? 'smsAccount' : 'smsUnreachable', { reason: reasonOf(error) });
    },
  );
  const { url } = provider();
  const isPlain = url.startsWith('http:') && !isThisComputer(url);
  return [reached, ...(isPlain ? [warning('smsNotEncrypted')] : [])];
}
