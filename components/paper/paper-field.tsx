'use client';

import { useTranslations } from 'next-intl';
import { useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import { checkBallot } from '@/lib/core/election/check-ballot';
import type { StandingBudget } from '@/lib/core/election/frozen-settings';
import { fullName } from '@/lib/core/election/questions';
import { isTyped, typedBallotReader } from '@/lib/domain/paper/typed-ballot';

interface PaperFieldProps {
  budget: StandingBudget;
  currency: string;
  replaces: boolean;
  autoFocus: boolean;
}

/** Enter moves on to the next field and last to the button, so nothing is recorded unseen. */
function moveOn(event: KeyboardEvent<HTMLInputElement>): void {
  if (event.key !== 'Enter') return;
  event.preventDefault();
  const field = event.currentTarget;
  const stops = [...field.form!.querySelectorAll<HTMLElement>('input:not([type=hidden]), button')];
  if (!event.repeat) stops[stops.indexOf(field) + 1]?.focus();
}

/** One ballot paper as a line of numbers, which turn into names as they are typed. */
export function PaperField({ budget, currency, replaces, autoFocus }: PaperFieldProps): ReactNode {
  const t = useTranslations('paper.entry');
  const errors = useTranslations('errors.codes');
  const [typed, setTyped] = useState('');
  const read = useMemo(() => typedBallotReader(budget), [budget]);
  const choices = read(typed);
  const checked = isTyped(typed) ? checkBallot(budget, choices, currency) : undefined;
  const named = choices.flatMap(({ project, points }) => {
    const found = budget.projects.find(({ id }) => id === project);
    return found ? [{ ...found, name: fullName(found), points }] : [];
  });

  return (
    <div className="space-y-2">
      <TextField
        name={`vote.${budget.id}`}
        label={replaces ? `${budget.name} (${t('replaces')})` : budget.name}
        hint={t(`hint.${budget.ballotType}`)}
        onChange={(event) => setTyped(event.target.value)}
        onKeyDown={moveOn}
        autoFocus={autoFocus}
        autoComplete="off"
        spellCheck={false}
        inputClassName="text-xl tabular-nums"
      />
      <div aria-live="polite">
        <ol className={budget.ballotType === 'ranked' ? 'list-inside list-decimal' : undefined}>
          {named.map(({ id, name, points }, at) => (
            <li key={at}>
              <span className="mr-2 rounded bg-sunken px-1.5 font-bold tabular-nums">{id}</span>
              {name}
              {points !== undefined && <strong>: {t('points', { points })}</strong>}
            </li>
          ))}
        </ol>
        {checked?.ok && choices.length === 0 && <p>{t('blank')}</p>}
        {checked?.ok === false && (
          <p className="font-semibold text-danger">
            {errors(checked.error.code, checked.error.values)}
          </p>
        )}
      </div>
    </div>
  );
}
