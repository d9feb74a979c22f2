import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { NavLinks } from '@/components/admin/nav-links';
import { PhaseBadge } from '@/components/admin/phase-badge';
import { TextLink } from '@/components/ui/link';
import { identificationOf } from '@/lib/core/election/identification';
import { asksQuestions } from '@/lib/core/election/round-kind';
import { findRound } from '@/lib/domain/rounds/find-round';
import { hasReached } from '@/lib/domain/rounds/phases';
import { can } from '@/lib/platform/access/permissions';
import { currentActor } from '@/lib/web/session/session';

const TABS = [
  ['settings', 'round.manage'],
  ['questions', 'admin.view'],
  ['budgets', 'admin.view'],
  ['projects', 'project.inspect'],
  ['voters', 'voter.find'],
  ['paper', 'paper.enter'],
  ['stations', 'station.run'],
  ['import', 'round.manage'],
  ['results', 'result.preview'],
] as const;

// Not below their lists, where any word could be the id of a budget or a project.
const SIDE_PAGES: Record<string, string[]> = {
  budgets: ['add-budget', 'leftovers'],
  projects: ['add-project', 'addendum'],
};

export default async function RoundLayout({
  params,
  children,
}: {
  params: Promise<{ slug: string }>;
  children: ReactNode;
}): Promise<ReactNode> {
  const actor = await currentActor();
  const round = can(actor, 'admin.view') && (await findRound((await params).slug));
  if (!round) return children;
  const t = await getTranslations('admin.frame');
  const home = `/admin/rounds/${round.slug}`;
  const unused = asksQuestions(round) ? ['budgets', 'projects'] : ['questions'];
  const tabs = TABS.filter(
    ([tab, permission]) =>
      can(actor, permission) &&
      (tab !== 'stations' || identificationOf(round).stations) &&
      !unused.includes(tab) &&
      (tab !== 'results' || hasReached(round, 'counted')),
  ).map(([tab]) => ({
    href: `${home}/${tab}`,
    label: t(`tabs.${tab}`),
    alsoAt: SIDE_PAGES[tab]?.map((page) => `${home}/${page}`),
  }));
  return (
    <>
      <div className="mb-6 space-y-2 sm:mb-8 print:hidden">
        <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <p className="min-w-0 text-xl font-bold">{round.name}</p>
          <PhaseBadge phase={round.phase} />
          {round.phase !== 'draft' && (
            <TextLink href={`/rounds/${round.slug}`} className="py-1 text-sm sm:ml-auto">
              {t('publicPage')}
            </TextLink>
          )}
        </div>
        <NavLinks
          label={t('roundMenu')}
          links={[{ href: home, label: t('tabs.overview') }, ...tabs]}
          look="tabs"
        />
      </div>
      {children}
    </>
  );
}
