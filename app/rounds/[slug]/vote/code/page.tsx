import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { enterSmsCode, requestSmsCode } from '@/components/identity/actions';
import { IdentityPage } from '@/components/identity/identity-page';
import { pendingPhone } from '@/components/identity/pending-phone';
import { CodeField } from '@/components/ui/code-field';
import { Details } from '@/components/ui/details';
import { Form, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { sampleSmsCode } from '@/lib/domain/identity/sms-code';
import { detailsPageIn, identityPath } from '@/lib/domain/rounds/paths';
import { sendsSms } from '@/lib/platform/sms/gateway';
import { readQuery } from '@/lib/web/http/search-params';
import type { RoundPageProps } from '../../round-of';
import { roundOpenTo, titled } from '../open-round';

export const generateMetadata = titled('code');

export default async function SmsCodePage(props: RoundPageProps): Promise<ReactNode> {
  const [round] = await roundOpenTo(props, 'sms');
  const t = await getTranslations('identity.code');
  const next = detailsPageIn(await readQuery(props.searchParams));
  const start = identityPath(round.slug, 'phone', next);
  const phone = (await pendingPhone()) ?? redirect(start);
  const sample = await sampleSmsCode();
  const hiddenValues = { round: round.slug, phone, next };
  return (
    <IdentityPage
      round={round}
      back={{ href: start, label: t('otherNumber') }}
      title={t('title')}
      lead={t.rich('lead', {
        phone,
        strong: (text) => <strong className="text-ink">{text}</strong>,
      })}
    >
      {!sendsSms() && (
        <Notice tone="warning">{sample ? t('sample', { code: sample }) : t('noGateway')}</Notice>
      )}
      <Form action={enterSmsCode} hiddenValues={hiddenValues}>
        <CodeField label={t('label')} />
        <SubmitButton size="large" className="max-sm:w-full">
          {t('submit')}
        </SubmitButton>
      </Form>
      <Details summary={t('missing')}>
        <Form action={requestSmsCode} hiddenValues={{ ...hiddenValues, again: 'yes' }}>
          <SubmitButton variant="secondary">{t('resend')}</SubmitButton>
        </Form>
      </Details>
    </IdentityPage>
  );
}
