import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Form, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { FinishButton } from '@/components/voting/shared-computer';
import { signInPath } from '@/lib/domain/rounds/paths';
import { readQuery, type QueryPageProps } from '@/lib/web/http/search-params';
import { currentActor } from '@/lib/web/session/session';
import { enterAppCode } from './actions';
import { AppCodeField } from './app-code-field';
import { SetUp } from './set-up';

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations('admin.secondFactor');
  return { title: t('title'), robots: { index: false } };
}

export default async function SecondFactorPage({
  searchParams,
}: QueryPageProps): Promise<ReactNode> {
  const t = await getTranslations('admin.secondFactor');
  const { next = '/admin' } = await readQuery(searchParams);
  const { secondStep } = await currentActor();
  if (!secondStep) redirect(signInPath(next));
  const { email } = secondStep.user;
  return (
    <div className="mx-auto max-w-xl space-y-8">
      <PageHeader title={t('title')} lead={t(`due.${secondStep.due}`, { email })} />
      {secondStep.due === 'set-up' ? (
        <SetUp email={email} next={next} />
      ) : (
        <Form action={enterAppCode} hiddenValues={{ next }}>
          <AppCodeField label={t('code')} hint={t('lost')} />
          <SubmitButton size="large" className="max-sm:w-full">
            {t('submit')}
          </SubmitButton>
        </Form>
      )}
      <FinishButton label={t('signOut')} />
    </div>
  );
}
