import { Heart } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { Picture } from '@/components/ui/picture';
import { isCommittee } from '@/lib/core/election/round-kind';
import type { ProjectTeaser } from '@/lib/domain/projects/browse-projects';
import { projectPath } from '@/lib/domain/rounds/paths';
import type { ListedRound } from '@/lib/domain/rounds/public-rounds';
import { useFormats } from '@/lib/web/i18n/use-formats';
import { CoverPattern } from './cover-pattern';
import { StatusBadge } from './status-badge';

const COVER =
  'w-20 shrink-0 object-cover max-sm:my-4 max-sm:ml-4 max-sm:h-20 max-sm:rounded-xl sm:aspect-2/1 sm:h-auto sm:w-full sm:rounded-t-2xl';

interface ProjectCardProps {
  project: ProjectTeaser;
  round: ListedRound;
  /** Its budget or its round, where the list has several. */
  partOf?: string;
  /** How many voters chose it. */
  votes?: number;
}

export function ProjectCard({ project, round, partOf, votes }: ProjectCardProps): ReactNode {
  const t = useTranslations('projects');
  const formats = useFormats();
  const { name, picture, cost, endorsements } = project;
  const labels = [partOf, ...project.categories].filter(Boolean).join(' · ');
  return (
    <li className="relative flex min-w-0 rounded-2xl border border-line bg-white shadow-card transition-shadow hover:shadow-float sm:flex-col">
      {picture ? (
        <Picture picture={picture} size="thumbnail" className={COVER} />
      ) : (
        <CoverPattern seed={name} className={COVER} />
      )}
      <div className="flex min-w-0 grow flex-col gap-1 p-4">
        <h2 className="text-base leading-snug tracking-normal text-wrap sm:text-lg">
          <Link
            href={projectPath(round.slug, project.publicId)}
            className="after:absolute after:inset-0 hover:underline"
          >
            {name}
          </Link>
        </h2>
        {labels && <p className="text-sm font-semibold text-muted">{labels}</p>}
        {project.description && (
          <p className="line-clamp-2 text-sm text-muted max-sm:hidden">
            {project.description.slice(0, 200)}
          </p>
        )}
        {votes !== undefined && (
          <p className="text-sm font-semibold">{t('chosenBy', { count: votes })}</p>
        )}
        <div className="mt-auto flex flex-wrap items-center gap-x-3 gap-y-1 pt-2">
          <strong className="grow text-lg">
            {cost && !isCommittee(round) && formats.money(cost, round.currency)}
          </strong>
          {endorsements > 0 && (
            <span className="flex items-center gap-1 text-sm font-semibold text-muted">
              <Heart className="size-4" />
              <span aria-hidden>{formats.number(endorsements)}</span>
              <span className="sr-only">{t('endorse.count', { count: endorsements })}</span>
            </span>
          )}
          <StatusBadge project={project} round={round} />
        </div>
      </div>
    </li>
  );
}
