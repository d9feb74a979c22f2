import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { TextArea, TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { toAmount } from '@/lib/core/election/amounts';
import { hasCosts } from '@/lib/core/election/round-kind';
import type { ProjectFile } from '@/lib/domain/review/project-file';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Round } from '@/lib/platform/db/models';
import { useFormats } from '@/lib/web/i18n/use-formats';
import { addNoteAction } from './actions';

interface NotesProps {
  round: Round;
  project: ProjectFile;
  mayWrite: boolean;
}

export function Notes({ round, project, mayWrite }: NotesProps): ReactNode {
  const t = useTranslations('review.notes');
  const formats = useFormats();
  return (
    <Section title={t('title')} lead={t('lead')}>
      {project.notes.map(({ id, author, authorId, createdAt, text, costEstimate }) => (
        <article key={id} className="rounded-xl bg-sunken p-3">
          <p className="text-sm text-muted">
            {author ? author.name || author.email : t('formerStaff')} ·{' '}
            {formats.dateTime(createdAt)}
          </p>
          {authorId && authorId === project.authorId && (
            <p className="font-bold">{t('fromAuthor')}</p>
          )}
          <p className="whitespace-pre-line">{text}</p>
          {costEstimate && (
            <p className="font-bold">
              {t('estimated', { cost: formats.money(toAmount(costEstimate), round.currency) })}
            </p>
          )}
        </article>
      ))}
      {mayWrite && (
        <Form action={addNoteAction} hiddenValues={{ projectId: project.id }} className="space-y-3">
          <TextArea name="text" label={t('text')} rows={3} />
          {hasCosts(round) && !isFrozen(round) && (
            <TextField
              name="costEstimate"
              label={t('estimate')}
              optional
              inputMode="decimal"
              autoComplete="off"
              unit={round.currency}
              inputClassName="max-w-48"
            />
          )}
          <SubmitButton variant="secondary">{t('button')}</SubmitButton>
        </Form>
      )}
    </Section>
  );
}
