import type { Actor } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import { config } from '@/lib/config';
import { db } from '@/lib/db/client';
import type { OutboxMail } from '@/lib/models';
import { ok, refuse, type Result } from '@/lib/result';

const MAILS_PER_PAGE = 20;

export function sendsMail(): boolean {
  return Boolean(config().SMTP_URL);
}

/** Mail kept for want of an SMTP server, the newest first. */
export async function readOutbox(
  actor: Actor,
  { recipient, page }: { recipient: string; page: number },
): Promise<Result<{ mails: OutboxMail[]; pages: number }>> {
  if (!can(actor, 'outbox.read')) return refuse('forbidden');
  const where = { recipient: { contains: recipient.toLowerCase() } };
  const mails = await db().outboxMail.findMany({
    where,
    orderBy: { id: 'desc' },
    skip: (page - 1) * MAILS_PER_PAGE,
    take: MAILS_PER_PAGE,
  });
  return ok({ mails, pages: Math.ceil((await db().outboxMail.count({ where })) / MAILS_PER_PAGE) });
}
