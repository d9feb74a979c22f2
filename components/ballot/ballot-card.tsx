import clsx from 'clsx';
import { ChevronDown, MapPin } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useId, type ReactNode } from 'react';
import { Picture } from '@/components/ui/picture';
import { isMarked } from '@/lib/core/election/marks';
import { isCommittee } from '@/lib/core/election/round-kind';
import type { BallotProject } from '@/lib/domain/ballots/ballot-style';
import { useFormats } from '@/lib/web/i18n/use-formats';
import { PlaceField, PointsStepper, RankButton, Tick } from './mark-controls';
import { REVIEW_BUTTON } from './summary';
import { obstacleTo } from './tally';
import type { Marking } from './use-marking';

interface BallotCardProps {
  project: BallotProject;
  marking: Marking;
  scripted: boolean;
}

export function BallotCard({ project, marking, scripted }: BallotCardProps): ReactNode {
  const t = useTranslations('ballot.card');
  const formats = useFormats();
  const id = useId();
  const { ballotStyle, marks, tally } = marking;
  const { name, place, categories, description, pictures } = project;
  const chosen = isMarked(marks.get(project.id));
  const Control = {
    approval: Tick,
    cardinal: PointsStepper,
    ranked: scripted ? RankButton : PlaceField,
  }[ballotStyle.ballotType];
  const takesPoints = ballotStyle.ballotType === 'cardinal';
  const control = <Control project={project} marking={marking} factsId={id} />;

  return (
    <li
      className={clsx(
        'relative rounded-2xl border-2 shadow-card transition-colors has-checked:border-accent has-checked:bg-accent-soft',
        chosen && scripted
          ? 'border-accent bg-accent-soft'
          : 'border-line bg-white hover:border-edge',
      )}
    >
      <div
        className={clsx(
          'relative flex gap-x-3.5 gap-y-3 p-3.5 sm:gap-x-4 sm:p-4',
          takesPoints && 'max-sm:flex-wrap sm:items-center',
        )}
      >
        {!takesPoints && control}
        <div className="min-w-0 flex-1 basis-40">
          <h3 className="text-base leading-snug tracking-normal text-wrap sm:text-lg">{name}</h3>
          <p id={id} className="mt-1 flex flex-wrap items-baseline gap-x-3 text-sm text-muted">
            {!isCommittee(ballotStyle) && (
              <strong className="text-base text-ink">
                {formats.money(project.cost, ballotStyle.currency)}
              </strong>
            )}{' '}
            {categories.length > 0 && <span className="min-w-0">{categories.join(', ')} </span>}
            {place && (
              <span className="min-w-0">
                <MapPin className="mr-0.5 inline size-4 align-[-0.15em]" />
                {place}{' '}
              </span>
            )}
            {scripted && obstacleTo(ballotStyle, tally, project)?.kind === 'cost' && (
              <span className="font-semibold text-warning">{t('tooDear')}</span>
            )}
          </p>
        </div>
        {pictures.length > 0 && (
          <Picture
            picture={pictures[0]}
            size="thumbnail"
            className="size-18 shrink-0 rounded-xl object-cover sm:h-22 sm:w-32"
          />
        )}
        {takesPoints && control}
      </div>
      {chosen && scripted && (
        <button
          type="button"
          onClick={() => document.getElementById(REVIEW_BUTTON)?.focus()}
          className="pointer-events-none absolute -top-4 right-4 rounded-lg bg-sun px-3 py-1 text-sm font-bold opacity-0 focus:opacity-100"
        >
          {t('skip')}
        </button>
      )}
      {(description || pictures.length > 0) && (
        <details className="group border-t border-ink/8">
          <summary className="flex min-h-11 list-none items-center gap-3 rounded-b-2xl px-3.5 text-sm sm:px-4 [&::-webkit-details-marker]:hidden">
            <span aria-hidden className="min-w-0 grow truncate text-muted group-open:invisible">
              {description.slice(0, 140)}
            </span>
            <span className="flex shrink-0 items-center gap-1 font-semibold text-accent">
              {t('details')}
              <span className="sr-only">: {name}</span>
              <ChevronDown className="size-4 group-open:rotate-180" />
            </span>
          </summary>
          <div className="space-y-3 px-3.5 pb-4 sm:px-4">
            <p className="whitespace-pre-line">{description}</p>
            {pictures.map((picture) => (
              <Picture
                key={picture.id}
                picture={picture}
                size="full"
                className="max-h-96 w-auto rounded-xl object-contain"
              />
            ))}
          </div>
        </details>
      )}
    </li>
  );
}
