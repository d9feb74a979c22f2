import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { RadioCards } from '@/components/ui/choices';
import { TextArea } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { STAGES } from '@/lib/domain/review/post-progress';
import type { ProjectFile } from '@/lib/domain/review/project-file';
import { useFormats } from '@/lib/web/i18n/use-formats';
import { postProgressAction } from './actions';

interface ProgressPostsProps {
  project: ProjectFile;
  mayWrite: boolean;
}

export function ProgressPosts({ project, mayWrite }: ProgressPostsProps): ReactNode {
  const t = useTranslations('review');
  const formats = useFormats();
  return (
    <Section title={t('progress.title')} lead={t('progress.lead')}>
      {mayWrite && (
        <Form
          action={postProgressAction}
          hiddenValues={{ projectId: project.id }}
          className="space-y-4"
        >
          <RadioCards
            name="delivery"
            label={t('progress.stage')}
            defaultValue={project.delivery ?? undefined}
            options={STAGES.map((value) => ({
              value,
              label: t(`deliveries.${value}`),
            }))}
          />
          <TextArea name="text" label={t('progress.text')} rows={4} />
          <SubmitButton>{t('progress.button')}</SubmitButton>
        </Form>
      )}
      {project.updates.map(({ id, delivery, createdAt, text }) => (
        <article key={id} className="rounded-xl bg-sunken p-3">
          <p className="text-sm text-muted">
            {t(`deliveries.${delivery}`)} · {formats.date(createdAt)}
          </p>
          <p className="whitespace-pre-line">{text}</p>
        </article>
      ))}
    </Section>
  );
}
