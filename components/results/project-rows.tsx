import clsx from 'clsx';
import { ChevronRight, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Position } from '@/components/map/types';
import type { PictureView } from '@/lib/core/basics/picture-view';
import type { ProjectOutcome } from '@/lib/core/explain/project-words';
import { ResultLink } from './result-link';
import { Thumbnail } from './thumbnail';
import { projectHref } from './view';

/** A project in the list, already put into words. */
export interface ProjectRow {
  id: string;
  name: string;
  categories: readonly string[];
  /** A candidate has none. */
  cost?: string;
  score: string;
  reason?: string;
  fate: ProjectOutcome;
  step?: number;
  place?: Position;
  picture?: PictureView;
}

interface ProjectRowsProps {
  label: string;
  rows: readonly ProjectRow[];
  base: string;
}

export function ProjectRows({ label, rows, base }: ProjectRowsProps): ReactNode {
  const t = useTranslations('results.list');
  return (
    <ol aria-label={label} className="divide-y divide-line rounded-2xl border border-line bg-white">
      {rows.map(({ id, name, cost, score, reason, fate, step, picture }) => (
        <li
          key={id}
          data-funded={step && id}
          className="relative flex items-start gap-3 p-3 first:rounded-t-2xl last:rounded-b-2xl hover:bg-accent-soft sm:p-4"
        >
          <span
            className={clsx(
              'grid h-8 min-w-8 shrink-0 place-items-center rounded-full px-1 text-sm font-bold',
              fate === 'funded' && 'bg-accent text-white',
              fate === 'partly' && 'border-2 border-dashed border-accent text-accent',
              fate === 'lost' && 'bg-sunken text-muted',
            )}
          >
            {step ? <span aria-hidden>{step}</span> : <X className="size-4" />}
            {step && <span className="sr-only">{t('step', { step })}</span>}
          </span>
          <div className="min-w-0 grow">
            <ResultLink
              href={projectHref(base, id)}
              className="font-bold after:absolute after:inset-0 hover:underline"
            >
              <span data-name>{name}</span>
            </ResultLink>
            <p className="flex flex-wrap gap-x-4 text-sm">
              <span className="font-semibold">{score}</span>
              {cost && <span className="font-semibold">{cost}</span>}
              {reason && <span className="text-muted">{reason}</span>}
            </p>
          </div>
          <Thumbnail picture={picture} className="size-14 sm:w-20" />
          <ChevronRight className="mt-1.5 size-5 shrink-0 text-accent" />
        </li>
      ))}
    </ol>
  );
}
