import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { IdentityPage } from '@/components/identity/identity-page';
import { Members } from '@/components/identity/members';
import { WayLinks } from '@/components/identity/way-links';
import { FinishButton } from '@/components/voting/shared-computer';
import { householdOf } from '@/lib/domain/identity/household';
import { votePath } from '@/lib/domain/rounds/paths';
import { takesBallots } from '@/lib/domain/rounds/phases';
import { currentActor } from '@/lib/web/session/session';
import { roundOf, type RoundPageProps } from '../../round-of';
import { titled } from '../open-round';

export const generateMetadata = titled('people');

export default async function PeoplePage(props: RoundPageProps): Promise<ReactNode> {
  const round = await roundOf(props);
  if (!takesBallots(round)) redirect(votePath(round.slug));
  const t = await getTranslations('identity.people');
  return (
    <IdentityPage round={round} title={t('title')} lead={t('lead')}>
      <Members round={round} members={await householdOf(await currentActor(), round)} />
      <div className="space-y-3">
        <WayLinks round={round} variant="secondary" />
      </div>
      <FinishButton round={round.slug} label={t('otherWay')} variant="quiet" />
    </IdentityPage>
  );
}
