import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { CodeField } from '@/components/ui/code-field';
import { Details } from '@/components/ui/details';
import { Form, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { config } from '@/lib/platform/env/config';
import { readQuery, type QueryPageProps } from '@/lib/web/http/search-params';
import { enterCode, requestCode } from '../actions';
import { pendingAddress } from '../pending-address';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations('signIn.code'))('title'), robots: { index: false } };
}

export default async function CodePage({ searchParams }: QueryPageProps): Promise<ReactNode> {
  const t = await getTranslations('signIn.code');
  const { next = '' } = await readQuery(searchParams);
  const start = `/sign-in?${new URLSearchParams({ next })}`;
  const email = await pendingAddress();
  if (!email) redirect(start);
  return (
    <div className="mx-auto max-w-xl">
      <PageHeader
        back={{ href: start, label: t('otherAddress') }}
        title={t('title')}
        lead={t.rich('lead', {
          email,
          strong: (text) => <strong className="text-ink">{text}</strong>,
        })}
      />
      {!config().SMTP_URL && (
        <Notice tone="warning" className="mb-6">
          <p>{t('noMailServer')}</p>
          {next.startsWith('/admin') && (
            <p>
              {t('onlyAdministrator')} <code className="font-bold">npx evenshare admin EMAIL</code>
            </p>
          )}
        </Notice>
      )}
      <Form action={enterCode} hiddenValues={{ email, next }}>
        <CodeField label={t('label')} />
        <SubmitButton size="large" className="max-sm:w-full">
          {t('submit')}
        </SubmitButton>
      </Form>
      <Details summary={t('missing')} className="mt-8">
        <p>{t('missingHelp')}</p>
        <Form action={requestCode} hiddenValues={{ email, next, again: 'yes' }}>
          <SubmitButton variant="secondary">{t('resend')}</SubmitButton>
        </Form>
      </Details>
    </div>
  );
}
