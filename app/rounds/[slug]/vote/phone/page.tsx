import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { IdentityPage } from '@/components/identity/identity-page';
import { PhoneForm } from '@/components/identity/phone-form';
import { detailsPageIn } from '@/lib/domain/rounds/paths';
import { readQuery } from '@/lib/web/http/search-params';
import type { RoundPageProps } from '../../round-of';
import { roundOpenTo, titled } from '../open-round';

export const generateMetadata = titled('phone');

export default async function PhonePage(props: RoundPageProps): Promise<ReactNode> {
  const [round] = await roundOpenTo(props, 'sms');
  const t = await getTranslations('identity');
  const next = detailsPageIn(await readQuery(props.searchParams));
  return (
    <IdentityPage
      round={round}
      title={t('phone.title')}
      lead={t(next ? 'confirm.lead' : 'phone.lead')}
    >
      <PhoneForm round={round} next={next} />
    </IdentityPage>
  );
}
