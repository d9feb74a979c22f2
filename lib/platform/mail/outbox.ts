import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';
import type { OutboxMail } from '@/lib/platform/db/models';
import { config } from '@/lib/platform/env/config';

const MAILS_PER_PAGE = 20;

export function sendsMail(): boolean {
  return Boolean(config().SMTP_URL);
}

export async function isOutboxInUse(): Promise<boolean> {
  return !sendsMail() || Boolean(await db().outboxMail.findFirst({ select: { id: true } }));
}

/** Messages kept for want of an SMTP server or an SMS gateway, the newest first. */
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
