import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Ballot } from '@/components/ballot/ballot';
import { ClientMessages } from '@/components/ui/client-messages';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { BallotList } from '@/components/voting/ballot-list';
import { DistrictChoice } from '@/components/voting/district-choice';
import { FinishButton, SharedComputer } from '@/components/voting/shared-computer';
import { VoterSignIn } from '@/components/voting/voter-sign-in';
import { VotingShut } from '@/components/voting/voting-shut';
import { currentActor } from '@/lib/auth/session';
import { loadBallotBox } from '@/lib/ballots/ballot-box';
import { ballotPaperFor, voterKeyOf } from '@/lib/ballots/ballot-paper';
import { ballotStatuses } from '@/lib/ballots/ballot-status';
import { districtsOf } from '@/lib/budgets/districts';
import { readQuery } from '@/lib/http/search-params';
import { votePath } from '@/lib/rounds/paths';
import { takesBallots } from '@/lib/rounds/phases';
import { identifyVoter } from '@/lib/voters/identify-voter';
import { roundOf, type RoundPageProps } from '../round-of';
import { submitBallot } from './actions';
import { keptReceipts } from './kept-receipts';

export async function generateMetadata(props: RoundPageProps): Promise<Metadata> {
  const t = await getTranslations('ballot');
  // The address may hold a voting code.
  return {
    title: t('pageTitle', { round: (await roundOf(props)).name }),
    referrer: 'strict-origin',
  };
}

export default async function VotePage(props: RoundPageProps): Promise<ReactNode> {
  const round = await roundOf(props);
  const t = await getTranslations('ballot');
  const query = await readQuery(props.searchParams);
  const box = takesBallots(round) && (await loadBallotBox(round));
  if (!box) return <VotingShut round={round} />;

  const actor = await currentActor();
  // Whoever scans a letter means to vote with it, even where someone else is still signed in.
  const voter = query.code ? null : await identifyVoter(actor, round);
  if (!voter) return <VoterSignIn round={round} query={query} actor={actor} />;

  const districts = round.districtChoice && !voter.districtId ? await districtsOf(round.id) : [];
  if (districts.length > 0) return <DistrictChoice round={round} districts={districts} />;

  const voterKey = voterKeyOf(voter.id);
  const statuses = await ballotStatuses(box, voter);
  const onlyOne = statuses.length === 1 && statuses[0].cast === 'no' ? statuses[0] : undefined;
  const open = statuses.find(({ budget }) => budget.id === query.budget) ?? onlyOne;

  if (open && open.cast !== 'paper') {
    return (
      <ClientMessages namespaces={['ballot', 'errors']}>
        <Ballot
          key={`${voterKey} ${open.budget.id}`}
          paper={await ballotPaperFor(open.budget, round.currency, voterKey)}
          voting={{
            action: submitBallot,
            round: round.slug,
            voterKey,
            replaces: open.cast === 'online',
          }}
          eyebrow={box.budgets.length > 1 ? open.budget.name : round.name}
          back={onlyOne ? undefined : { href: votePath(round.slug), label: t('list.title') }}
          footer={<FinishButton round={round.slug} label={t('shared.leave')} variant="quiet" />}
        />
      </ClientMessages>
    );
  }

  const remaining = statuses.filter(({ cast }) => cast === 'no').length;
  const receipts = (await keptReceipts(voterKey)).map(({ budget }) => budget);
  return (
    <div className="mx-auto max-w-2xl space-y-8">
      <PageHeader
        eyebrow={round.name}
        title={t('list.title')}
        lead={statuses.length > 0 && t('list.lead', { remaining })}
      />
      {statuses.length === 0 && <Notice tone="warning">{t('list.none')}</Notice>}
      <BallotList round={round} statuses={statuses} receipts={receipts} />
      <SharedComputer round={round.slug} />
    </div>
  );
}
