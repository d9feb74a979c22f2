import clsx from 'clsx';

import { useTranslations } from 'next-intl';
import { useState, type ReactNode } from 'react';
import type { RoundUnit } from '@/lib/core/election/round-kind';
import { Button } from '@/components/ui/button';
import { Table, Td, Th } from '@/components/ui/table';
import { isBelow, minus, partOf } from '@/lib/core/explain/amounts';
import { heldAfter } from '@/lib/core/explain/balances';
import { Bar } from './bar';
import { ResultLink } from './result-link';
import { useWords } from './use-words';
import { projectHref } from './view';

/** A project in the replay. */
export interface ReplayProject {
  id: string;
  name: string;
  cost: string;
  score: string;
  step?: number;
  /** The steps done when something other than money ruled it out. */
  outAfter?: number;
  divisible: boolean;
  partly: boolean;
  balance?: Parameters<typeof heldAfter>[0];
}

interface Moment {
  unit: RoundUnit;
  base: string;
  step: number;
  budgetLeft: string;
}

const SHOWN_AT_FIRST = 10;

export function Standings({
  projects,
  ...moment
}: Moment & { projects: readonly ReplayProject[] }): ReactNode {
  const t = useTranslations('results');
  const [showsAll, setShowsAll] = useState(false);
  const waiting = projects.filter(({ step = Infinity }) => step > moment.step);
  const justFunded = projects.filter(({ step }) => step === moment.step);
  const shown = showsAll ? projects : [...justFunded, ...waiting.slice(0, SHOWN_AT_FIRST)];
  const hasBalances = projects.some(({ balance }) => balance);
  const scale = projects.reduce(
    (most, { balance, cost, outAfter }) =>
      Math.max(most, Number(balance?.start.rounded ?? 0), outAfter === 0 ? 0 : Number(cost)),
    0,
  );
  return (
    <div className="space-y-3">
      {hasBalances && <Key />}
      <Table caption={t('replay.projects')} className="text-sm">
        <thead>
          <tr>
            <Th>{t('columns.project')}</Th>
            <Th className="text-right">{t(hasBalances ? 'replay.held' : 'replay.standing')}</Th>
          </tr>
        </thead>
        <tbody>
          {shown.map((project) => (
            <Standing key={project.id} {...moment} project={project} scale={scale} />
          ))}
        </tbody>
      </Table>
      {(showsAll || shown.length < projects.length) && (
        <Button variant="secondary" size="small" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? t('replay.showFewer') : t('replay.showAll', { count: projects.length })}
        </Button>
      )}
    </div>
  );
}

function Standing({
  project,
  scale,
  unit,
  base,
  step,
  budgetLeft,
}: Moment & { project: ReplayProject; scale: number }): ReactNode {
  const t = useTranslations('results');
  const { amount } = useWords(unit);
  const {
    id,
    name,
    cost,
    score,
    balance,
    outAfter = Infinity,
    step: fundedAt = Infinity,
  } = project;
  const isFunded = fundedAt <= step;
  const held = balance && heldAfter(balance, step);
  const at = (value: string): number => partOf(value, scale);

  function standing(): string {
    if (isFunded) return t(project.partly ? 'replay.partly' : 'replay.funded', { step: fundedAt });
    if (outAfter <= step) return t('replay.out');
    if (held)
      return isBelow(held, cost)
        ? t('replay.short', { short: amount(minus(cost, held)) })
        : t('replay.enough');
    if (project.divisible) return t('replay.waiting');
    return t(isBelow(budgetLeft, cost) ? 'replay.noRoom' : 'replay.fits');
  }

  return (
    <tr data-project={id} className={clsx(fundedAt === step && 'bg-accent-soft')}>
      <Th scope="row" className="w-full">
        <ResultLink
          href={projectHref(base, id)}
          className="line-clamp-2 min-h-6 scroll-mt-32 wrap-anywhere hover:underline"
        >
          {name}
        </ResultLink>
        <span className="block font-normal text-muted">
          {score} · {amount(cost)}
        </span>
        {held && !isFunded && (
          <Bar
            className="mt-1.5 h-3.5"
            mark={at(cost)}
            stretches={[
              { fill: 'striped', from: at(held), to: at(heldAfter(balance, step - 1)) },
              { fill: 'solid', to: at(held) },
            ]}
          />
        )}
      </Th>
      <Td className="min-w-34 text-right tabular-nums sm:min-w-48">
        {held && !isFunded && <span className="block font-bold">{amount(held)}</span>}
        <span className={isFunded ? 'font-bold text-success' : 'text-muted'}>{standing()}</span>
      </Td>
    </tr>
  );
}

function Key(): ReactNode {
  const t = useTranslations('results.replay');
  const entries = [
    [t('keyHeld'), <Bar key="held" className="h-3.5 w-6" stretches={[{ fill: 'solid', to: 1 }]} />],
    [
      t('keyJustSpent'),
      <Bar key="spent" className="h-3.5 w-6" stretches={[{ fill: 'striped', to: 1 }]} />,
    ],
    [t('keyCost'), <Bar key="cost" className="h-3.5 w-3" stretches={[]} mark={0.5} />],
  ];
  return (
    <div aria-hidden className="flex flex-wrap gap-x-4 gap-y-1 text-sm">
      {entries.map(([label, swatch], at) => (
        <div key={at} className="flex items-center gap-1.5">
          {swatch}
          {label}
        </div>
      ))}
    </div>
  );
}
