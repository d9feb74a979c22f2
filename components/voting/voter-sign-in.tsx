import { ArrowRight, Landmark, Mail } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Members } from '@/components/identity/members';
import { WayLinks } from '@/components/identity/way-links';
import { useStageText } from '@/components/round/stage-text';
import { buttonClass, ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { hasOwnWay, identificationOf } from '@/lib/core/election/identification';
import { waysIn } from '@/lib/core/election/way-strength';
import type { Member } from '@/lib/domain/identity/household';
import { accessOf } from '@/lib/domain/lifecycle/settings-to-freeze';
import { signInPath, votePath } from '@/lib/domain/rounds/paths';
import type { Person } from '@/lib/platform/access/actor';
import { cityAccountPath, cityProviders } from '@/lib/platform/access/city-account';
import type { Round } from '@/lib/platform/db/models';
import { enterVotingCode } from './actions';
import { FinishButton } from './shared-computer';

interface VoterSignInProps {
  round: Round;
  query: Record<string, string | undefined>;
  /** May be signed in, but not as a voter in this round. */
  actor: Person;
  /** Those who share the phone or address that the actor has confirmed. */
  members: readonly Member[];
}

function SampleCodes({ round }: { round: Round }): ReactNode {
  const t = useTranslations('ballot.signIn');
  return (
    <section className="rounded-2xl bg-warning-soft p-4 sm:p-6">
      <h2 className="text-xl">{t('samples')}</h2>
      <p className="mt-1 mb-3">{t('samplesBody')}</p>
      <Form
        action={enterVotingCode}
        hiddenValues={{ round: round.slug }}
        className="grid gap-2 sm:grid-cols-2"
      >
        {round.sampleCodes.map((code) => (
          <SubmitButton
            key={code}
            name="code"
            value={code}
            variant="secondary"
            size="small"
            className="font-mono"
          >
            {code}
          </SubmitButton>
        ))}
      </Form>
    </section>
  );
}

export function VoterSignIn({ round, query, actor, members }: VoterSignInProps): ReactNode {
  const t = useTranslations('ballot.signIn');
  const identity = useTranslations('identity');
  const refusals = useTranslations('errors.codes');
  const { timing } = useStageText(round);
  const byEmail = round.emailVoting !== 'off';
  const providers = round.oidcVoting ? cityProviders() : [];
  const hasOtherWays = byEmail || hasOwnWay(identificationOf(round)) || providers.length > 0;
  const canChangeBallot = waysIn(accessOf(round)).some(({ way }) => way !== 'stations');
  const email = actor.user?.email;
  const variant = round.codeVoting ? 'secondary' : 'primary';
  return (
    <div className="mx-auto max-w-xl space-y-6">
      <PageHeader eyebrow={round.name} title={t('title')} lead={timing} />
      {query.ready && (
        <Notice tone="success" role="status" title={t('ready')}>
          {t('readyBody')}
        </Notice>
      )}
      {query.error && <Notice tone="danger" role="alert" title={refusals('city-sign-in-failed')} />}
      {providers.length > 0 && actor.cityAccount && !query.code && (
        <Notice tone="warning" title={t('refused')}>
          <FinishButton round={round.slug} label={t('signOut')} />
        </Notice>
      )}
      {email && byEmail && !query.code && members.length === 0 && (
        <Notice tone="warning">{t('notOnRoll', { email })}</Notice>
      )}
      {actor.contact?.startsWith('+') &&
        identificationOf(round).phoneOnRoll &&
        !query.code &&
        members.length === 0 && (
          <Notice tone="warning">{identity('phone.notOnRoll', { phone: actor.contact })}</Notice>
        )}
      {members.length > 0 && (
        <Card as="section" className="space-y-4">
          <h2 className="text-xl">{identity('people.title')}</h2>
          <Members round={round} members={members} />
          <FinishButton round={round.slug} label={t('signOut')} variant="quiet" />
        </Card>
      )}
      {round.codeVoting && (
        <Card>
          <Form
            action={enterVotingCode}
            hiddenValues={{ round: round.slug }}
            autoComplete="off"
            className="space-y-5"
          >
            <TextField
              name="code"
              label={t('code')}
              hint={t(query.code ? 'codeScanned' : 'codeHint')}
              defaultValue={query.code}
              autoCapitalize="characters"
              autoCorrect="off"
              spellCheck={false}
              inputClassName="min-h-14 font-mono font-bold uppercase sm:text-2xl"
            />
            <SubmitButton size="large" className="w-full">
              {t('start')}
              <ArrowRight />
            </SubmitButton>
          </Form>
        </Card>
      )}
      {round.sampleCodes.length > 0 && <SampleCodes round={round} />}
      {hasOtherWays && (
        <section className="space-y-3">
          {round.codeVoting && <h2 className="text-xl">{t('otherWays')}</h2>}
          {providers.map((provider) => (
            <a
              key={provider.id}
              href={cityAccountPath(provider, votePath(round.slug))}
              className={buttonClass({ variant, size: 'large', className: 'w-full' })}
            >
              <Landmark />
              {t('provider', { provider: provider.name })}
            </a>
          ))}
          <WayLinks round={round} variant={variant} />
          {byEmail && (
            <ButtonLink
              href={signInPath(votePath(round.slug))}
              variant={variant}
              size="large"
              className="w-full"
            >
              <Mail />
              {t('email')}
            </ButtonLink>
          )}
          {identificationOf(round).stations && <Notice>{identity('ways.station')}</Notice>}
        </section>
      )}
      {canChangeBallot && <p className="text-muted">{t('secret')}</p>}
    </div>
  );
}
