import { getTranslations } from 'next-intl/server';
import { notFound, redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { PaperField } from '@/components/paper/paper-field';
import { Card } from '@/components/ui/card';
import { ClientMessages } from '@/components/ui/client-messages';
import { Form, SubmitButton } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { VoterFacts } from '@/components/voters/voter-facts';
import { voterLabel } from '@/components/voters/voter-label';
import { ballotStatuses } from '@/lib/domain/ballots/ballot-status';
import { loadElectionDefinition } from '@/lib/domain/ballots/election-definition';
import { asksForDistrict } from '@/lib/domain/ballots/open-budgets';
import { mayVoteOn } from '@/lib/domain/paper/store-paper-ballots';
import { takesPaper } from '@/lib/domain/rounds/phases';
import { findVoter } from '@/lib/domain/voters/find-voters';
import { titled } from '../../../../../titled';
import { requireRound, type RoundPageProps } from '../../../require-round';
import { enterPaperAction } from '../../actions';
import { VoidForm } from '../../void-form';

export const generateMetadata = titled('paper');

export default async function EntryPage({
  params,
}: RoundPageProps<{ id: string }>): Promise<ReactNode> {
  const { round, home } = await requireRound(params, 'paper.enter', '/paper');
  const t = await getTranslations('paper.entry');
  const voter = (await findVoter(round.id, (await params).id)) ?? notFound();
  const definition =
    (takesPaper(round) && (await loadElectionDefinition(round))) || redirect(`${home}/paper`);
  const statuses = await ballotStatuses(definition, voter);
  const papers = definition.budgets
    .filter((budget) => mayVoteOn(definition, voter, budget))
    .map((budget) => ({ budget, cast: statuses.find((status) => status.budget === budget)?.cast }));
  const open = papers.filter(({ cast }) => cast !== 'paper');

  return (
    <>
      <PageHeader
        back={{ href: `${home}/paper`, label: t('back') }}
        title={voterLabel(voter) ?? (await getTranslations('voters'))('nameless')}
        lead={open.length > 0 && t('lead')}
      />
      <div className="grid items-start gap-6 lg:grid-cols-2">
        <Card className="lg:order-last">
          <VoterFacts voter={voter} />
        </Card>
        <div className="min-w-0 space-y-6">
          {papers
            .filter(({ cast }) => cast === 'paper')
            .map(({ budget }) => (
              <Notice key={budget.id} tone="warning" title={budget.name}>
                {t('final')}
              </Notice>
            ))}
          {papers.length > statuses.length && asksForDistrict(definition) && (
            <Notice>{t('district')}</Notice>
          )}
          {open.length === 0 ? (
            <p className="font-semibold">{t('none')}</p>
          ) : (
            <Form action={enterPaperAction} hiddenValues={{ slug: round.slug, voterId: voter.id }}>
              <ClientMessages namespaces={['paper', 'errors']}>
                {open.map(({ budget, cast }, at) => (
                  <PaperField
                    key={budget.id}
                    budget={budget}
                    currency={round.currency}
                    replaces={cast === 'online'}
                    autoFocus={at === 0}
                  />
                ))}
              </ClientMessages>
              <p className="text-muted">{t('check')}</p>
              <SubmitButton>{t('submit')}</SubmitButton>
            </Form>
          )}
          {open.length < papers.length && <VoidForm round={round} of="voter" id={voter.id} />}
        </div>
      </div>
    </>
  );
}
