import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { findSignInLink } from '@/lib/domain/accounts/sign-in-link';
import { readQuery, type QueryPageProps } from '@/lib/web/http/search-params';
import { signInWithLink } from './actions';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations('signInLink');
  return { title: t('title'), robots: { index: false } };
}

export default async function SignInLinkPage({ searchParams }: QueryPageProps): Promise<ReactNode> {
  const t = await getTranslations('signInLink');
  const { token = '' } = await readQuery(searchParams);
  const link = await findSignInLink(token);
  if (!link) {
    return (
      <div className="max-w-2xl">
        <PageHeader title={t('expired.title')} lead={t('expired.lead')} />
        <ButtonLink href="/sign-in?next=/admin">{t('expired.button')}</ButtonLink>
      </div>
    );
  }
  return (
    <div className="max-w-2xl">
      {link.email ? (
        <PageHeader title={t('title')} lead={t('lead', { email: link.email })} />
      ) : (
        <PageHeader title={t('first.title')} lead={t('first.lead')} />
      )}
      <Form action={signInWithLink} hiddenValues={{ token }}>
        {!link.email && (
          <TextField
            name="email"
            type="email"
            autoComplete="email"
            label={t('first.email')}
            hint={t('first.hint')}
          />
        )}
        <SubmitButton>{t('button')}</SubmitButton>
      </Form>
    </div>
  );
}
