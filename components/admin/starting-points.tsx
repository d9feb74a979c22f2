import clsx from 'clsx';
import { Check } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useId, type ReactNode } from 'react';
import type { CountOptions } from '@/lib/core/counting/options';

type Options = Partial<CountOptions>;

const STARTING_POINTS = {
  recommended: {},
  wieliczka: { completion: 'add1', stop: 'overspend', comparison: 'satisfaction' },
  mostVotes: { rule: 'greedy' },
  stop: { rule: 'greedy', misfit: 'stop' },
  reserve: { rule: 'greedy', misfit: 'stop', lastFit: '0.8' },
} as const satisfies Record<string, Options>;

type Name = keyof typeof STARTING_POINTS;

const FOR_COMMITTEES: readonly Name[] = ['recommended', 'mostVotes'];

interface StartingPointsProps {
  committee: boolean;
  /** Whether the form holds just these options now. */
  isChosen: (options: Options) => boolean;
  onChoose: (options: Options) => void;
}

/** The ways of counting that cities use most. Each fills in the fields under "Advanced". */
export function StartingPoints({ committee, isChosen, onChoose }: StartingPointsProps): ReactNode {
  const t = useTranslations('admin.counting');
  const id = useId();
  const names = committee ? FOR_COMMITTEES : (Object.keys(STARTING_POINTS) as Name[]);
  return (
    <fieldset className="noscript:hidden">
      <legend className="font-bold">{t('startFrom')}</legend>
      <div className="mt-2 grid gap-2 sm:grid-cols-2">
        {names.map((name) => {
          const chosen = isChosen(STARTING_POINTS[name]);
          return (
            <button
              key={name}
              type="button"
              aria-pressed={chosen}
              onClick={() => onChoose(STARTING_POINTS[name])}
              aria-describedby={`${id}-${name}`}
              className={clsx(
                'flex cursor-pointer items-start gap-2 rounded-xl border-2 p-3 text-left',
                name === 'recommended' && !committee && 'sm:col-span-2',
                chosen ? 'border-accent bg-accent-soft' : 'border-line bg-white hover:border-edge',
              )}
            >
              <Check className={clsx('mt-1 size-5 shrink-0 text-accent', !chosen && 'invisible')} />
              <span className="min-w-0">
                <span className="block font-semibold">{t(`startingPoints.${name}.label`)}</span>
                <span id={`${id}-${name}`} aria-hidden className="block text-sm text-muted">
                  {t(`startingPoints.${name}.hint`)}
                </span>
              </span>
            </button>
          );
        })}
      </div>
    </fieldset>
  );
}
