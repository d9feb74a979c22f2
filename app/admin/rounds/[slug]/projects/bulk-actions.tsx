import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { Confirm } from '@/components/ui/confirm';
import { Select, TextArea } from '@/components/ui/fields';
import type { Option } from './queue-filters';

export function BulkActions({ reviewers }: { reviewers: readonly Option[] }): ReactNode {
  const t = useTranslations('review');
  const decision = (value: 'approve' | 'reject' | 'assign', children: ReactNode): ReactNode => (
    <Confirm
      name="decision"
      value={value}
      label={t(`bulk.${value}.label`)}
      question={t(`bulk.${value}.question`)}
      confirmLabel={t(`bulk.${value}.yes`)}
      className="open:w-full"
    >
      {children}
    </Confirm>
  );
  return (
    <Section title={t('bulk.title')}>
      {/* Enter presses a form's first button, and must not decide anything. */}
      <button type="submit" disabled hidden />
      <div className="flex flex-wrap items-start gap-3">
        {decision(
          'assign',
          <Select
            name="reviewerId"
            label={t('assign.label')}
            options={[...reviewers, { value: '', label: t('nobody') }]}
          />,
        )}
        {decision('approve', <p>{t('bulk.approve.body')}</p>)}
        {decision(
          'reject',
          <TextArea name="reason" label={t('reject.reason')} hint={t('reject.hint')} rows={3} />,
        )}
      </div>
    </Section>
  );
}
