import { getTranslations } from 'next-intl/server';
import { toDataURL } from 'qrcode';
import type { ReactNode } from 'react';
import { Form, SubmitButton } from '@/components/ui/form';
import { enrolmentFor } from '@/lib/domain/accounts/second-factor';
import { currentSession } from '@/lib/web/session/current-session';
import { enterAppCode } from './actions';
import { AppCodeField } from './app-code-field';

export async function SetUp({ email, next }: { email: string; next?: string }): Promise<ReactNode> {
  const t = await getTranslations('admin.secondFactor');
  const session = await currentSession();
  if (!session) return null;
  const { key, address, recoveryCodes } = enrolmentFor(session.id, email);
  const picture = await toDataURL(address);
  return (
    <ol className="list-decimal space-y-6 pl-6 marker:font-bold">
      <li className="space-y-3">
        <p>{t('scan')}</p>
        {/* eslint-disable-next-line @next/next/no-img-element -- It is drawn for this page. */}
        <img src={picture} alt={t('picture')} className="size-48 rounded-xl" />
        <p>
          {t('type')} <code className="block font-bold">{key}</code>
        </p>
      </li>
      <li className="space-y-3">
        <p>{t('keep')}</p>
        <ul aria-label={t('recoveryCodes')} className="grid gap-x-6 font-mono sm:grid-cols-2">
          {recoveryCodes.map((code) => (
            <li key={code}>{code}</li>
          ))}
        </ul>
      </li>
      <li>
        <Form action={enterAppCode} hiddenValues={{ next }}>
          <AppCodeField label={t('code')} />
          <SubmitButton>{t('turnOn')}</SubmitButton>
        </Form>
      </li>
    </ol>
  );
}
