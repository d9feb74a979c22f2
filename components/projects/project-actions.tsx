import { Heart } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { Form, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Progress } from '@/components/ui/progress';
import { isEditable, isPending } from '@/lib/domain/projects/resident-rules';
import type { ProjectView } from '@/lib/domain/projects/view-project';
import { projectPath, proposalPath, signInPath } from '@/lib/domain/rounds/paths';
import type { Round } from '@/lib/platform/db/models';
import { endorse, withdraw } from './actions';

interface Props {
  project: ProjectView;
  round: Round;
}

export function Endorsing({ project, round, signedIn }: Props & { signedIn: boolean }): ReactNode {
  const t = useTranslations('projects.endorse');
  if (!isPending(project, round)) return null;
  const { endorsements: count, isEndorsed, isOwn } = project;
  const needed = round.endorsementsNeeded;
  return (
    <div className="space-y-3 border-t border-line pt-4">
      <div aria-live="polite">
        {count < needed ? (
          <Progress label={t('countOf', { count, needed })} value={count} max={needed} />
        ) : (
          <p className="font-semibold">{t('count', { count })}</p>
        )}
      </div>
      {!signedIn && (
        <ButtonLink href={signInPath(projectPath(round.slug, project.publicId))} className="w-full">
          <Heart />
          {t('signIn')}
        </ButtonLink>
      )}
      {signedIn && !isOwn && (
        <Form action={endorse} hiddenValues={{ projectId: project.id }} className="space-y-3">
          <SubmitButton
            name="endorsed"
            value={isEndorsed ? '' : 'on'}
            variant={isEndorsed ? 'secondary' : 'primary'}
            className="w-full"
          >
            <Heart className={isEndorsed ? 'fill-current' : undefined} />
            {t(isEndorsed ? 'undo' : 'give')}
          </SubmitButton>
        </Form>
      )}
      <p className="text-sm text-muted">{t('notAVote')}</p>
    </div>
  );
}

export function ChangeRequest({ project, round }: Props): ReactNode {
  const t = useTranslations('projects.author');
  if (!project.isOwn || project.status !== 'changes_requested' || !isEditable(project, round))
    return null;
  return (
    <Notice tone="warning" title={t('changes')}>
      <p className="whitespace-pre-line">{project.statusReason}</p>
      <ButtonLink href={proposalPath(round.slug, project.publicId, 'check')} className="mt-2">
        {t('answer')}
      </ButtonLink>
    </Notice>
  );
}

/** Withdraws a proposal, or deletes a draft. */
export function Withdrawal({ project, round }: Props): ReactNode {
  const t = useTranslations('projects.author');
  const kind = project.status === 'draft' ? 'delete' : 'withdraw';
  if (!project.isOwn || (kind === 'withdraw' && !isPending(project, round))) return null;
  return (
    <Form action={withdraw} hiddenValues={{ projectId: project.id }}>
      <Confirm
        variant="quiet"
        label={t(`${kind}.label`)}
        question={t(`${kind}.question`)}
        confirmLabel={t(`${kind}.confirm`)}
      />
    </Form>
  );
}
