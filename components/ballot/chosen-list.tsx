import clsx from 'clsx';
import { ArrowDown, ArrowUp, Check, GripVertical, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRef, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { fullName } from '@/lib/core/election/questions';
import { hasCosts } from '@/lib/core/election/round-kind';
import type { BallotProject } from '@/lib/domain/ballots/ballot-style';
import { useFormats } from '@/lib/web/i18n/use-formats';
import { useDragging } from './use-dragging';
import type { Marking } from './use-marking';

interface ChosenListProps {
  marking: Marking;
  editable: boolean;
  compact?: boolean;
}

function IconButton({ label, ...props }: ComponentProps<'button'> & { label: string }): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className="grid size-10 shrink-0 place-items-center rounded-lg text-accent *:size-5 hover:bg-accent-soft aria-disabled:opacity-30"
      {...props}
    />
  );
}

/** The chosen projects. A ranking is put in order by dragging, by buttons or by arrow keys. */
export function ChosenList({ marking, editable, compact }: ChosenListProps): ReactNode {
  const t = useTranslations('ballot.chosen');
  const formats = useFormats();
  const {
    ballotStyle,
    marks,
    tally: { chosen },
  } = marking;
  const sortable = editable && ballotStyle.ballotType === 'ranked';
  const list = useRef<HTMLOListElement>(null);
  useDragging(list, sortable, (from, to) => marking.move(chosen[from], to));

  // Moving or removing an element drops its focus, which would send a keyboard back to the top.
  function move(project: BallotProject, place: number): void {
    const focused = document.activeElement as HTMLElement | null;
    flushSync(() => marking.move(project, place));
    focused?.focus();
  }

  function remove(project: BallotProject, at: number): void {
    const neighbour = list.current?.children[at + 1] ?? list.current?.children[at - 1];
    const fallback = list.current?.closest('form')?.querySelector<HTMLElement>('[name=intent]');
    (neighbour?.querySelector<HTMLElement>('button:last-child') ?? fallback)?.focus();
    marking.toggle(project);
  }

  function moveByKey(event: KeyboardEvent, project: BallotProject, at: number): void {
    const place = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: chosen.length - 1 }[
      event.key
    ];
    if (place === undefined) return;
    event.preventDefault();
    move(project, place);
  }

  return (
    <ol ref={list} aria-label={t('label')} className="divide-y divide-line">
      {chosen.map((project, at) => {
        const { id, question } = project;
        const name = fullName(project);
        return (
          <li
            key={id}
            onKeyDown={sortable ? (event) => moveByKey(event, project, at) : undefined}
            className={clsx(
              'flex flex-wrap items-center gap-x-2.5 bg-white',
              compact ? 'py-1.5' : 'py-3',
            )}
          >
            <span
              data-handle
              className={clsx(
                'flex shrink-0 items-center self-stretch',
                sortable && 'cursor-grab touch-none',
              )}
            >
              {sortable && <GripVertical className="size-5 text-edge" />}
              <span className="grid h-8 min-w-8 place-items-center rounded-full bg-accent px-1.5 font-bold text-white">
                {ballotStyle.ballotType === 'approval' && (
                  <Check className="size-4" strokeWidth={3} />
                )}
                {ballotStyle.ballotType === 'ranked' && at + 1}
                {ballotStyle.ballotType === 'cardinal' && (
                  <span className="min-w-17 px-1 text-center text-sm">
                    {t('points', { points: Number(marks.get(id)) || 0 })}
                  </span>
                )}
              </span>
            </span>
            <span className="min-w-0 flex-1 basis-28 leading-snug">
              {question && (
                <span className={clsx('text-sm text-muted', compact ? 'line-clamp-1' : 'block')}>
                  {question}
                </span>
              )}
              <span className={clsx('font-semibold', compact ? 'line-clamp-2 text-sm' : 'block')}>
                {project.name}
              </span>
              {!compact && hasCosts(ballotStyle) && (
                <span className="text-sm text-muted">
                  {formats.money(project.cost, ballotStyle.currency)}
                </span>
              )}
            </span>
            {editable && (
              <span className={clsx('ml-auto flex', compact && 'lg:*:w-7')}>
                {sortable && (
                  <>
                    <IconButton
                      label={t('up', { name })}
                      aria-disabled={at === 0}
                      onClick={() => move(project, at - 1)}
                    >
                      <ArrowUp />
                    </IconButton>
                    <IconButton
                      label={t('down', { name })}
                      aria-disabled={at === chosen.length - 1}
                      onClick={() => move(project, at + 1)}
                    >
                      <ArrowDown />
                    </IconButton>
                  </>
                )}
                {compact && (
                  <IconButton label={t('remove', { name })} onClick={() => remove(project, at)}>
                    <X />
                  </IconButton>
                )}
              </span>
            )}
          </li>
        );
      })}
    </ol>
  );
}
