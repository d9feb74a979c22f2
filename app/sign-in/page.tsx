import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { TextLink } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { readQuery, type QueryPageProps } from '@/lib/web/http/search-params';
import { requestCode } from './actions';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations('signIn'))('title') };
}

export default async function SignInPage({ searchParams }: QueryPageProps): Promise<ReactNode> {
  const t = await getTranslations('signIn');
  const { next, error } = await readQuery(searchParams);
  return (
    <div className="mx-auto max-w-xl">
      <PageHeader title={t('title')} lead={t('lead')} />
      {error && <Notice tone="danger" title={t('failed')} className="mb-6" />}
      <Form action={requestCode} hiddenValues={{ next }}>
        <TextField
          name="email"
          type="email"
          autoComplete="email"
          spellCheck={false}
          label={t('email')}
          hint={t('emailHint')}
        />
        <SubmitButton size="large" className="max-sm:w-full">
          {t('send')}
        </SubmitButton>
      </Form>
      <p className="mt-8 text-sm">
        <TextLink href="/privacy">{t('privacy')}</TextLink>
      </p>
    </div>
  );
}
