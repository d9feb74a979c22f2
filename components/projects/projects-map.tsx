import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PinMap } from '@/components/map/pin-map';
import { Notice } from '@/components/ui/notice';
import { isCommittee } from '@/lib/core/election/round-kind';
import { cityProfile } from '@/lib/domain/city/profile';
import type { BrowseFilter } from '@/lib/domain/projects/browse-projects';
import { projectPins } from '@/lib/domain/projects/project-pins';
import { projectPath } from '@/lib/domain/rounds/paths';
import type { ListedRound } from '@/lib/domain/rounds/public-rounds';
import { getFormats } from '@/lib/web/i18n/get-formats';

interface ProjectsMapProps {
  rounds: readonly ListedRound[];
  filter: BrowseFilter;
  total: number;
}

export async function ProjectsMap({ rounds, filter, total }: ProjectsMapProps): Promise<ReactNode> {
  const t = await getTranslations('projects.map');
  const formats = await getFormats();
  const { tiles } = await cityProfile();
  const found = await projectPins(
    rounds.map(({ id }) => id),
    filter,
  );
  const pins = found.map(({ roundId, publicId, name, cost, ...position }) => {
    const round = rounds.find(({ id }) => id === roundId)!;
    const href = projectPath(round.slug, publicId);
    const money = cost && !isCommittee(round) && formats.money(cost, round.currency);
    const note = [money, rounds.length > 1 && round.name].filter(Boolean).join(' · ');
    return { ...position, id: href, label: name, note: note || undefined, href };
  });
  if (pins.length === 0) return <Notice className="mb-6">{t('noPins')}</Notice>;
  return (
    <div className="mb-6 noscript:hidden">
      <PinMap label={t('label')} pins={pins} tiles={tiles} className="h-[min(32rem,65dvh)]" />
      <p className="mt-2 text-sm text-muted">
        {pins.length < total && t('some', { count: pins.length, total })} {!tiles && t('noTiles')}
      </p>
    </div>
  );
}
