import clsx from 'clsx';
import { Check, Minus, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { isMarked, markField } from '@/lib/core/election/marks';
import type { BallotProject } from '@/lib/domain/ballots/ballot-style';
import type { Marking } from './use-marking';

interface ControlProps {
  project: BallotProject;
  marking: Marking;
  /** The id of the element that gives the project's cost and place. */
  factsId: string;
}

/** Makes the whole card the target. */
const STRETCHED = 'after:absolute after:inset-0 after:cursor-pointer';
const NUMBER_FIELD = 'control w-16 shrink-0 px-1 text-center text-xl font-bold';

export function Tick({ project, marking, factsId }: ControlProps): ReactNode {
  return (
    <label
      className={clsx(
        'grid size-9 shrink-0 place-items-center *:col-start-1 *:row-start-1',
        STRETCHED,
      )}
    >
      <input
        type="checkbox"
        name={markField(project.id)}
        value="1"
        checked={marking.marks.has(project.id)}
        onChange={() => marking.toggle(project)}
        aria-label={project.name}
        aria-describedby={factsId}
        className="peer z-10 size-9 cursor-pointer appearance-none rounded-lg border-2 border-edge bg-white checked:border-accent checked:bg-accent forced-colors:appearance-auto"
      />
      <Check
        strokeWidth={3.5}
        className="pointer-events-none invisible z-10 size-6 text-white peer-checked:visible forced-colors:hidden"
      />
    </label>
  );
}

export function RankButton({ project, marking, factsId }: ControlProps): ReactNode {
  const t = useTranslations('ballot.card');
  const place = marking.tally.chosen.indexOf(project) + 1;
  return (
    <button
      type="button"
      aria-pressed={place > 0}
      aria-label={
        place > 0 ? t('ranked', { name: project.name, place }) : t('rank', { name: project.name })
      }
      aria-describedby={factsId}
      onClick={() => marking.toggle(project)}
      className={clsx(
        'grid size-11 shrink-0 place-items-center rounded-full border-2 text-xl font-extrabold',
        place > 0 ? 'border-accent bg-accent text-white' : 'border-edge bg-white text-accent',
        STRETCHED,
      )}
    >
      {place || <Plus strokeWidth={2.5} />}
    </button>
  );
}

/** How a ranking is made without JavaScript. */
export function PlaceField({ project, marking, factsId }: ControlProps): ReactNode {
  const t = useTranslations('ballot.card');
  return (
    <input
      name={markField(project.id)}
      inputMode="numeric"
      defaultValue={marking.marks.get(project.id)}
      aria-label={t('place', { name: project.name })}
      aria-describedby={factsId}
      className={clsx(NUMBER_FIELD, 'self-start')}
    />
  );
}

export function PointsStepper({ project, marking, factsId }: ControlProps): ReactNode {
  const t = useTranslations('ballot.card');
  const { id, name } = project;
  const typed = marking.marks.get(id) ?? '';
  const round =
    'grid size-12 shrink-0 touch-manipulation place-items-center rounded-full border-2 border-accent noscript:hidden';
  return (
    <div className="flex shrink-0 items-center gap-2 max-sm:w-full">
      <span aria-hidden className="grow text-sm font-semibold text-muted sm:hidden">
        {t('pointsLabel')}
      </span>
      <button
        type="button"
        tabIndex={-1}
        aria-label={t('fewer', { name })}
        disabled={!isMarked(typed)}
        onClick={() => marking.stepPoints(project, -1)}
        className={clsx(round, 'bg-white text-accent disabled:border-line disabled:text-edge')}
      >
        <Minus strokeWidth={2.5} />
      </button>
      <input
        name={markField(id)}
        inputMode="numeric"
        placeholder="0"
        value={typed}
        onChange={(event) => marking.typePoints(project, event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
          event.preventDefault();
          marking.stepPoints(project, event.key === 'ArrowUp' ? 1 : -1);
        }}
        aria-label={t('points', { name })}
        aria-describedby={factsId}
        className={NUMBER_FIELD}
      />
      <button
        type="button"
        tabIndex={-1}
        aria-label={t('more', { name })}
        onClick={() => marking.stepPoints(project, 1)}
        className={clsx(round, 'bg-accent text-white hover:bg-accent-strong')}
      >
        <Plus strokeWidth={2.5} />
      </button>
    </div>
  );
}
