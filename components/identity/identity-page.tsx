import { Mail } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/choices';
import { TextLink } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { type Channel, identificationOf } from '@/lib/core/election/identification';
import { type DetailsPage, identityPath, signInPath, votePath } from '@/lib/domain/rounds/paths';
import type { Round } from '@/lib/platform/db/models';
import { PhoneForm } from './phone-form';

interface IdentityPageProps {
  round: Round;
  title: string;
  lead: ReactNode;
  back?: { href: string; label: string };
  children: ReactNode;
}

/** The frame of each step of signing in. */
export function IdentityPage({ round, children, back, ...header }: IdentityPageProps): ReactNode {
  const t = useTranslations();
  return (
    <div className="mx-auto max-w-xl space-y-6">
      <PageHeader
        back={back ?? { href: votePath(round.slug), label: t('identity.back') }}
        eyebrow={round.name}
        {...header}
      />
      {children}
      <p className="text-sm">
        <TextLink href="/privacy">{t('signIn.privacy')}</TextLink>
      </p>
    </div>
  );
}

interface ConfirmFirstProps {
  round: Round;
  channels: readonly Channel[];
  next: DetailsPage;
}

/** The step before the details: a code to a phone or an e-mail address. */
export function ConfirmFirst({ round, channels, next }: ConfirmFirstProps): ReactNode {
  const t = useTranslations('identity.confirm');
  const bySms = channels.includes('sms');
  return (
    <IdentityPage round={round} title={t('title')} lead={t('lead')}>
      {bySms && <PhoneForm round={round} next={next} />}
      {channels.includes('email') && (
        <ButtonLink
          href={signInPath(identityPath(round.slug, next))}
          variant={bySms ? 'secondary' : 'primary'}
          size="large"
          className="max-sm:w-full"
        >
          <Mail />
          {t('byEmail')}
        </ButtonLink>
      )}
    </IdentityPage>
  );
}

export function GuardianTick({ round }: { round: Round }): ReactNode {
  const t = useTranslations('identity.guardian');
  const age = identificationOf(round).ages?.guardianUnder;
  return age && <Checkbox name="asGuardian" label={t('label', { age })} hint={t('hint')} />;
}
