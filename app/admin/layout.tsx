import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { NavLinks } from '@/components/admin/nav-links';
import { TextLink } from '@/components/ui/link';
import { can } from '@/lib/platform/access/permissions';
import { isOutboxInUse, sendsMail } from '@/lib/platform/mail/outbox';
import { currentActor } from '@/lib/web/session/session';

export const metadata: Metadata = { robots: { index: false } };

const AREAS = [
  ['rounds', '/admin', 'admin.view'],
  ['staff', '/admin/staff', 'staff.manage'],
  ['city', '/admin/city', 'city.manage'],
  ['outbox', '/admin/outbox', 'outbox.read'],
  ['doctor', '/admin/doctor', 'city.manage'],
  ['log', '/admin/log', 'log.read'],
  ['signIn', '/admin/sign-in', 'admin.view'],
] as const;

export default async function AdminLayout({
  children,
}: {
  children: ReactNode;
}): Promise<ReactNode> {
  const actor = await currentActor();
  // Each page turns strangers away itself, as only it knows where they should come back to.
  if (!can(actor, 'admin.view')) return children;
  const t = await getTranslations('admin.frame');
  const hasOutbox = await isOutboxInUse();
  const links = AREAS.filter(
    ([area, , permission]) => can(actor, permission) && !(area === 'outbox' && !hasOutbox),
  ).map(([area, href]) => ({ href, label: t(`areas.${area}`) }));
  return (
    <>
      <div className="-mt-2 mb-6 space-y-2 sm:-mt-5 print:hidden">
        <div className="flex flex-wrap items-center justify-between gap-x-4 rounded-xl bg-sunken p-1.5">
          <NavLinks label={t('menu')} links={links} look="pills" />
          <p className="min-w-0 px-3 text-sm text-muted max-sm:hidden">{actor.user?.email}</p>
        </div>
        {!sendsMail() && (
          <p className="rounded-xl bg-warning-soft px-4 py-2 text-sm">
            {t.rich('noMail', {
              outbox: (text) =>
                can(actor, 'outbox.read') ? <TextLink href="/admin/outbox">{text}</TextLink> : text,
            })}
          </p>
        )}
      </div>
      {children}
    </>
  );
}
