import { Inbox } from 'lucide-react';
import { getTranslations } from 'next-intl/server';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { TextField } from '@/components/ui/fields';
import { PageHeader } from '@/components/ui/page-header';
import { Pagination } from '@/components/ui/pagination';
import { readOutbox } from '@/lib/platform/mail/outbox';
import { pageNumber } from '@/lib/web/http/page-number';
import { readQuery, type QueryPageProps } from '@/lib/web/http/search-params';
import { getFormats } from '@/lib/web/i18n/get-formats';
import { requirePermission } from '@/lib/web/session/session';
import { titled } from '../titled';

export const generateMetadata = titled('outbox');

export default async function OutboxPage({ searchParams }: QueryPageProps): Promise<ReactNode> {
  const actor = await requirePermission('outbox.read', '/admin/outbox');
  const [t, formats, query] = [
    await getTranslations('admin'),
    await getFormats(),
    await readQuery(searchParams),
  ];
  const [to, page] = [query.to ?? '', pageNumber(query.page)];
  const outbox = await readOutbox(actor, { recipient: to, page });
  if (!outbox.ok) notFound();
  const { mails, pages } = outbox.value;
  return (
    <div className="max-w-3xl">
      <PageHeader title={t('titles.outbox')} lead={t('outbox.lead')} />
      <form role="search" className="mb-6 flex items-end gap-3">
        <TextField
          name="to"
          type="search"
          label={t('outbox.to')}
          defaultValue={to}
          className="grow"
        />
        <Button type="submit" variant="secondary">
          {t('outbox.search')}
        </Button>
      </form>
      {mails.length === 0 && <EmptyState icon={<Inbox />} title={t('outbox.empty')} />}
      <div className="space-y-4">
        {mails.map(({ id, recipient, subject, body, createdAt }) => (
          <Card as="article" key={id}>
            <h2 className="text-lg">{subject}</h2>
            <p className="text-sm text-muted">
              {t('outbox.sent', { recipient, time: formats.dateTime(createdAt) })}
            </p>
            <p className="mt-3 whitespace-pre-line">{body}</p>
          </Card>
        ))}
      </div>
      <Pagination page={page} pages={pages} query={{ to }} />
    </div>
  );
}
