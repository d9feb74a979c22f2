import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { TextLink } from '@/components/ui/link';
import { identificationOf } from '@/lib/core/election/identification';
import { identityPath } from '@/lib/domain/rounds/paths';
import { takesBallots } from '@/lib/domain/rounds/phases';
import type { Person } from '@/lib/platform/access/actor';
import type { Round, Voter } from '@/lib/platform/db/models';

interface VotingAsProps {
  round: Round;
  actor: Person;
  voter: Voter;
}

/** Where one person may sign in as several, says whose ballot this is. */
export async function VotingAs({ round, actor, voter }: VotingAsProps): Promise<ReactNode> {
  const { household, ages } = identificationOf(round);
  if (!(household || ages?.guardianUnder) || !takesBallots(round) || actor.station) return null;
  const t = await getTranslations('identity.people');
  // Somebody who typed a number and a date of birth must not learn a name from it.
  const name = actor.voter?.byDetailsFrom ? null : voter.name;
  return (
    <p className="mb-6 flex flex-wrap justify-center gap-x-4 gap-y-1 rounded-xl bg-sunken px-4 py-2 print:hidden">
      {name && <span className="font-semibold">{t('now', { name })}</span>}
      <TextLink href={identityPath(round.slug, 'people')}>{t('change')}</TextLink>
    </p>
  );
}
