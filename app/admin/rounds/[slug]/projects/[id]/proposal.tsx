import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Facts } from '@/components/admin/facts';
import { Card } from '@/components/ui/card';
import { TextLink } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { toAmount } from '@/lib/core/election/amounts';
import { hasCosts } from '@/lib/core/election/round-kind';
import type { ProjectFile } from '@/lib/domain/review/project-file';
import type { Round } from '@/lib/platform/db/models';
import { useFormats } from '@/lib/web/i18n/use-formats';
import { reviewAddress } from '../addresses';

interface ProposalProps {
  round: Round;
  project: ProjectFile;
  /** Its pictures. */
  children: ReactNode;
}

/** The project as it was proposed, and what has become of it. */
export function Proposal({ round, project, children }: ProposalProps): ReactNode {
  const t = useTranslations('review');
  const formats = useFormats();
  const { budget, author, cost, proposedCost, statusReason, status, mergedInto } = project;
  const money = (amount: typeof cost): string | undefined =>
    amount && hasCosts(round) ? formats.money(toAmount(amount), round.currency) : undefined;
  const linkTo = ({ id, publicId, name }: ProjectFile['duplicates'][number]): ReactNode => (
    <TextLink key={id} href={reviewAddress(round.slug, publicId)} className="block">
      {name}
    </TextLink>
  );
  return (
    <Card className="space-y-5">
      {statusReason && (
        <Notice
          tone="warning"
          title={t(status === 'changes_requested' ? 'file.requested' : 'file.reason')}
        >
          <p className="whitespace-pre-line">{statusReason}</p>
        </Notice>
      )}
      {mergedInto && <Notice title={t('file.mergedInto')}>{linkTo(mergedInto)}</Notice>}
      {(cost ?? proposedCost)?.gt(budget.amount) && (
        <Notice tone="warning">{t('file.tooDear')}</Notice>
      )}
      {project.description && <p className="whitespace-pre-line">{project.description}</p>}
      {children}
      <Facts
        facts={[
          [t('file.proposedCost'), money(proposedCost)],
          [t('approve.cost'), money(cost)],
          [
            t('queue.budget'),
            !hasCosts(round) ? budget.name : `${budget.name} (${money(budget.amount)})`,
          ],
          [t('file.categories'), project.categories.join(', ')],
          [t('file.place'), project.place],
          [t('file.author'), author && [author.name, author.email].filter(Boolean).join(', ')],
          [t('file.received'), formats.dateTime(project.createdAt)],
          [
            t('file.support'),
            author &&
              t('endorsements', { has: project.endorsements, needs: round.endorsementsNeeded }),
          ],
          [t('file.duplicates'), project.duplicates.length > 0 && project.duplicates.map(linkTo)],
        ]}
      />
    </Card>
  );
}
