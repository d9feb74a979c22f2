import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PinMap } from '@/components/map/pin-map';
import { Notice } from '@/components/ui/notice';
import { isCommittee } from '@/lib/core/election/round-kind';
import { cityProfile } from '@/lib/domain/city/profile';
import type { BrowseFilter } from '@/lib/domain/projects/browse-projects';
import { projectPins } from '@/lib/domain/projects/project-pins';
import { projectPath } from '@/lib/domain/rounds/paths';
import type { Round } from '@/lib/platform/db/models';
import { getFormats } from '@/lib/web/i18n/get-formats';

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
