import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Facts } from '@/components/admin/facts';
import type { VoterDetails } from '@/lib/domain/voters/find-voters';

export function VoterFacts({ voter }: { voter: VoterDetails }): ReactNode {
  const t = useTranslations('voters.fields');
  return (
    <Facts
      facts={[
        [t('externalId'), voter.externalId],
        [t('email'), voter.email],
        [t('phone'), voter.phone],
        [t('birthDate'), voter.birthDate?.toISOString().slice(0, 10)],
        [t('contacts'), voter.contacts.map(({ contact }) => contact).join(', ')],
        [t('source'), voter.source === 'declared' && t('declared')],
        [t('address'), voter.address],
        [t('district'), voter.district?.name ?? t('noDistrict')],
      ]}
    />
  );
}
