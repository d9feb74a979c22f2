import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PinMap } from '@/components/map/pin-map';
import { Notice } from '@/components/ui/notice';
import { cityProfile } from '@/lib/city/profile';
import { getFormats } from '@/lib/i18n/get-formats';
import type { Round } from '@/lib/models';
import type { BrowseFilter } from '@/lib/projects/browse-projects';
import { projectPins } from '@/lib/projects/project-pins';
import { isCommittee } from '@/lib/rounds/committee';
import { projectPath } from '@/lib/rounds/paths';

interface ProjectsMapProps {
  round: Round;
  filter: BrowseFilter;
  total: number;
}

export async function ProjectsMap({ round, filter, total }: ProjectsMapProps): Promise<ReactNode> {
  const t = await getTranslations('projects.map');
  const formats = await getFormats();
  const { tiles } = await cityProfile();
  const pins = (await projectPins(round.id, filter)).map(
    ({ publicId, name, cost, ...position }) => ({
      ...position,
      id: publicId,
      label: name,
      note: cost && !isCommittee(round) ? formats.money(cost, round.currency) : undefined,
      href: projectPath(round.slug, publicId),
    }),
  );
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
