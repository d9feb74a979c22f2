'use client';

import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useId, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import type { RoundUnit } from '@/lib/core/election/round-kind';
import { partOf } from '@/lib/core/explain/amounts';
import { Bar } from './bar';
import { Standings, type ReplayProject } from './standings';
import { useWords } from './use-words';

/** The count after so many steps. The first frame is the start, and names no project. */
interface Frame {
  name?: string;
  text: string;
  budgetLeft: string;
}

interface ReplayProps {
  unit: RoundUnit;
  base: string;
  projects: readonly ReplayProject[];
  frames: readonly Frame[];
}

export function Replay({ unit, base, projects, frames }: ReplayProps): ReactNode {
  const t = useTranslations('results.replay');
  const { amount } = useWords(unit);
  const hint = useId();
  const [step, setStep] = useState(0);
  const steps = frames.length - 1;
  const { name, text, budgetLeft } = frames[step];
  const position = step === 0 ? t('start') : t('position', { step, steps });
  return (
    <div className="grid items-start gap-4 noscript:hidden max-lg:block max-lg:space-y-4 lg:grid-cols-[24rem_minmax(0,1fr)] lg:grid-rows-[auto_1fr] lg:gap-x-8">
      <div className="sticky top-0 z-10 rounded-2xl border border-line bg-white p-3 shadow-float lg:top-4 print:hidden">
        <div className="flex items-center justify-between gap-2">
          <Button
            variant="secondary"
            size="small"
            aria-label={t('previous')}
            aria-disabled={step === 0}
            onClick={() => setStep(Math.max(step - 1, 0))}
          >
            <ChevronLeft />
          </Button>
          <p aria-hidden className="text-center font-bold">
            {position}
          </p>
          <Button
            size="small"
            aria-disabled={step === steps}
            onClick={() => setStep(Math.min(step + 1, steps))}
          >
            {t('next')}
            <ChevronRight />
          </Button>
        </div>
        <input
          type="range"
          min={0}
          max={steps}
          value={step}
          onChange={(event) => setStep(Number(event.target.value))}
          aria-label={t('slider')}
          aria-valuetext={position}
          aria-describedby={hint}
          className="mt-2 block h-7 w-full cursor-pointer"
        />
        <p id={hint} className="mt-1.5 text-sm text-muted max-lg:sr-only">
          {t('keys')}
        </p>
      </div>
      <div
        role="status"
        className="min-w-0 space-y-2 rounded-2xl bg-accent-soft p-4 max-lg:min-h-64 lg:sticky lg:top-44 lg:row-start-2"
      >
        <p className="text-sm font-semibold">{t('budgetLeft', { left: amount(budgetLeft) })}</p>
        <Bar
          className="h-2.5"
          stretches={[
            { fill: 'hollow', to: 1 },
            { fill: 'solid', to: partOf(budgetLeft, frames[0].budgetLeft) },
          ]}
        />
        <p className="sr-only">{position}</p>
        {name && <p className="line-clamp-3 pt-1 font-bold">{name}</p>}
        <p>{text}</p>
      </div>
      <div className="min-w-0 lg:col-start-2 lg:row-span-2 lg:row-start-1">
        <Standings
          unit={unit}
          base={base}
          projects={projects}
          step={step}
          budgetLeft={budgetLeft}
        />
      </div>
    </div>
  );
}
