import { useTranslations } from 'next-intl';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { AddendumContent } from '@/lib/core/bundle/addendum';
import { parseFrozenSettings, type FrozenSettings } from '@/lib/core/election/frozen-settings';
import { addendaOf, awaitingAddendum } from '@/lib/domain/rounds/list-addenda';
import type { Round } from '@/lib/platform/db/models';
import { getFormats } from '@/lib/web/i18n/get-formats';
import { useFormats } from '@/lib/web/i18n/use-formats';

interface AddendumTextProps {
  content: AddendumContent;
  settings: FrozenSettings;
}

export function AddendumText({ content, settings }: AddendumTextProps): ReactNode {
  const t = useTranslations('audit.addenda');
  const formats = useFormats();
  const money = (amount: string): string => formats.money(amount, settings.currency);
  const projects = new Map(
    settings.budgets.flatMap(({ projects }) => projects.map((p) => [p.id, p] as const)),
  );
  return (
    <div className="space-y-2">
      {content.abandoned.map(({ project, reason }) => (
        <p key={project} className="whitespace-pre-line">
          {t('abandoned', { project: projects.get(project)!.name, reason })}
        </p>
      ))}
      {content.budgets.map(({ id, available, funded }) => (
        <div key={id}>
          <p>
            {t(funded.length > 0 ? 'funds' : 'fundsNothing', {
              budget: settings.budgets.find((budget) => budget.id === id)!.name,
              amount: money(available),
            })}
          </p>
          <ul className="list-disc pl-5 font-semibold empty:hidden">
            {funded.map((project) => (
              <li key={project}>
                {projects.get(project)!.name} ({money(projects.get(project)!.cost)})
              </li>
            ))}
          </ul>
        </div>
      ))}
    </div>
  );
}

/** What has happened to a published round's winners since; with `project`, only what concerns it. */
export async function Addenda({
  round,
  project,
}: {
  round: Round;
  project?: string;
}): Promise<ReactNode> {
  if (round.phase !== 'published') return null;
  const concerns = ({ abandoned, budgets }: AddendumContent): boolean =>
    [...abandoned.map((one) => one.project), ...budgets.flatMap(({ funded }) => funded)].some(
      (id) => project === undefined || id === project,
    );
  const addenda = (await addendaOf(round.id)).filter(concerns);
  const waiting = { abandoned: await awaitingAddendum(round.id), budgets: [] };
  if (addenda.length === 0 && !concerns(waiting)) return null;

  const [t, formats] = [await getTranslations('audit.addenda'), await getFormats()];
  const settings = parseFrozenSettings(round.frozenSettings!);
  return (
    <div className="mb-6 max-w-3xl">
      <Notice tone="warning" title={t('title')}>
        <div className="space-y-4">
          {addenda.map((addendum) => (
            <div key={addendum.number}>
              <p className="text-sm font-semibold">
                {t('number', { number: addendum.number, date: formats.date(addendum.publishedAt) })}
              </p>
              <AddendumText content={addendum} settings={settings} />
            </div>
          ))}
          {concerns(waiting) && <AddendumText content={waiting} settings={settings} />}
          <p className="text-sm">{t('firstStays')}</p>
        </div>
      </Notice>
    </div>
  );
}
