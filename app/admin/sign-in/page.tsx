import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { AppCodeField } from '@/app/sign-in/second-factor/app-code-field';
import { SetUp } from '@/app/sign-in/second-factor/set-up';
import { Section } from '@/components/admin/section';
import { Details } from '@/components/ui/details';
import { Form, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { recoveryCodesLeft } from '@/lib/domain/accounts/second-factor';
import { SESSION_HOURS, staffIdleMinutes } from '@/lib/domain/accounts/sessions';
import { requirePermission } from '@/lib/web/session/session';
import { titled } from '../titled';
import { removeSecondFactorAction, signOutEverywhereAction } from './actions';

const PATH = '/admin/sign-in';

export const generateMetadata = titled('signIn');

export default async function OwnSignInPage(): Promise<ReactNode> {
  const actor = await requirePermission('admin.view', PATH);
  const t = await getTranslations('admin');
  const email = actor.user?.email ?? '';
  const codes = await recoveryCodesLeft(actor);
  return (
    <div className="max-w-2xl space-y-6">
      <PageHeader title={t('titles.signIn')} lead={email} />
      <Section title={t('secondFactor.title')} lead={t('secondFactor.lead')}>
        {codes === undefined ? (
          <SetUp email={email} next={PATH} />
        ) : (
          <>
            <Notice tone="success">{t('secondFactor.isOn', { codes })}</Notice>
            <Details summary={t('secondFactor.change')}>
              <p>{t('secondFactor.changeBody')}</p>
              <Form action={removeSecondFactorAction}>
                <AppCodeField label={t('secondFactor.code')} hint={t('secondFactor.lost')} />
                <SubmitButton variant="danger">{t('secondFactor.turnOff')}</SubmitButton>
              </Form>
            </Details>
          </>
        )}
      </Section>
      <Section
        title={t('sessions.title')}
        lead={t('sessions.lead', { minutes: staffIdleMinutes(), hours: SESSION_HOURS })}
      >
        <Form action={signOutEverywhereAction} hiddenValues={{ everywhere: 'yes' }}>
          <SubmitButton variant="secondary">{t('sessions.endOwn')}</SubmitButton>
        </Form>
      </Section>
    </div>
  );
}
