import { getTranslations } from 'next-intl/server';
import { headers } from 'next/headers';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { Badge } from '@/components/ui/badge';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { arrivalIn } from '@/lib/domain/doctor/arrival';
import { checkInstallation, summarise } from '@/lib/domain/doctor/check-installation';
import { sendsMail } from '@/lib/platform/mail/outbox';
import { sendsSms } from '@/lib/platform/sms/gateway';
import { requirePermission } from '@/lib/web/session/session';
import { titled } from '../titled';
import { testMailAction, testSmsAction } from './actions';

export const generateMetadata = titled('doctor');

const TONES = { ok: 'success', warning: 'warning', problem: 'danger' } as const;

export default async function DoctorPage(): Promise<ReactNode> {
  const actor = await requirePermission('city.manage', '/admin/doctor');
  const [t, titles] = [await getTranslations('doctor'), await getTranslations('admin.titles')];
  const report = await checkInstallation(actor, { arrival: arrivalIn(await headers()) });
  if (!report.ok) notFound();
  const summary = summarise(report.value);
  const again = (
    <form>
      <Button type="submit" variant="secondary">
        {t('again')}
      </Button>
    </form>
  );
  return (
    <div className="max-w-3xl space-y-6">
      <PageHeader title={titles('doctor')} lead={t('lead')} actions={again} />
      <Notice tone={TONES[summary.level]} title={summary.text} />
      <Card className="space-y-6">
        {report.value.map(({ topic, findings }) => (
          <section key={topic} aria-labelledby={`topic-${topic}`}>
            <h2 id={`topic-${topic}`} className="mb-2 text-lg">
              {t(`topics.${topic}`)}
            </h2>
            <ul className="space-y-2">
              {findings.map(({ level, text }) => (
                <li key={text} className="items-baseline sm:grid sm:grid-cols-[6rem_1fr]">
                  <Badge tone={TONES[level]} className="justify-self-start">
                    {t(`levels.${level}`)}
                  </Badge>
                  <p className="wrap-anywhere">{text}</p>
                </li>
              ))}
            </ul>
          </section>
        ))}
      </Card>
      {(sendsMail() || sendsSms()) && (
        <Section title={t('test.title')}>
          {sendsMail() && (
            <Form action={testMailAction} className="space-y-3">
              <TextField
                name="email"
                type="email"
                label={t('test.mail')}
                defaultValue={actor.user?.email}
              />
              <SubmitButton variant="secondary">{t('test.sendMail')}</SubmitButton>
            </Form>
          )}
          {sendsSms() && (
            <Form action={testSmsAction} className="space-y-3">
              <TextField name="phone" type="tel" label={t('test.sms')} hint={t('test.smsHint')} />
              <SubmitButton variant="secondary">{t('test.sendSms')}</SubmitButton>
            </Form>
          )}
        </Section>
      )}
    </div>
  );
}
