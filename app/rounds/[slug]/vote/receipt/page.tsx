import { Check } from 'lucide-react';
import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { VotingAs } from '@/components/identity/voting-as';
import { StationDone } from '@/components/stations/station-visit';
import { TextLink } from '@/components/ui/link';
import { BallotList } from '@/components/voting/ballot-list';
import { ForgetCastDraft } from '@/components/voting/forget-drafts';
import { keptReceipts } from '@/components/voting/kept-receipts';
import { Receipt } from '@/components/voting/receipt';
import { SharedComputer } from '@/components/voting/shared-computer';
import { ballotStatuses } from '@/lib/domain/ballots/ballot-status';
import { voterKeyOf } from '@/lib/domain/ballots/ballot-style';
import { loadElectionDefinition } from '@/lib/domain/ballots/election-definition';
import { votePath } from '@/lib/domain/rounds/paths';
import { takesBallots } from '@/lib/domain/rounds/phases';
import { identifyVoter } from '@/lib/domain/voters/identify-voter';
import { readQuery } from '@/lib/web/http/search-params';
import { currentActor } from '@/lib/web/session/session';
import { roundOf, type RoundPageProps } from '../../round-of';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations('ballot.receipt'))('title'), robots: { index: false } };
}

export default async function ReceiptPage(props: RoundPageProps): Promise<ReactNode> {
  const round = await roundOf(props);
  const t = await getTranslations('ballot.receipt');
  const query = await readQuery(props.searchParams);
  const actor = await currentActor();
  const voter = await identifyVoter(actor, round);
  const definition = await loadElectionDefinition(round);
  if (!voter || !definition) redirect(votePath(round.slug));

  // A ballot cast in the last second still gets its receipt, after the close.
  const statuses = takesBallots(round) ? await ballotStatuses(definition, voter) : [];
  const kept = (await keptReceipts(voterKeyOf(voter.id))).flatMap((receipt) => {
    const budget = definition.budgets.find(({ id }) => id === receipt.budget);
    const status = statuses.find((other) => other.budget === budget);
    // A later ballot, on paper or from another device, takes the place of the receipt's.
    const stands = budget && (!status || status.hasTracker(receipt.tracker));
    return stands ? [{ ...receipt, budgetName: budget.name }] : [];
  });
  const receipt = kept.find(({ budget }) => budget === query.budget);
  if (!receipt) redirect(votePath(round.slug));

  const remaining = statuses.filter(({ cast, isChosen }) => isChosen && cast === 'no');
  return (
    <div className="mx-auto max-w-2xl space-y-8">
      <VotingAs {...{ round, actor, voter }} />
      {kept.map(({ voterKey, budget, draftId }) => (
        <ForgetCastDraft key={budget} {...{ voterKey, budget, draftId }} />
      ))}
      <div className="rounded-3xl bg-success px-6 py-8 text-center text-white sm:py-10 print:bg-white print:py-0 print:text-ink">
        <Check
          strokeWidth={3}
          className="mx-auto mb-4 size-16 rounded-full bg-white p-3 text-success"
        />
        <h1>{t('title')}</h1>
        <p className="mt-3 text-lg print:hidden">
          {remaining.length > 0
            ? t('leadRemaining', { budget: receipt.budgetName, count: remaining.length })
            : t('lead')}
        </p>
      </div>
      {remaining.length > 0 && (
        <section className="print:hidden">
          <h2 className="mb-4">{t('remaining')}</h2>
          <BallotList round={round} statuses={remaining} level="h3" />
        </section>
      )}
      {statuses.some(({ isChosen }) => !isChosen) && (
        <TextLink href={votePath(round.slug)} className="inline-block py-1 print:hidden">
          {t('moreDistricts')}
        </TextLink>
      )}
      {actor.station && remaining.length === 0 && <StationDone />}
      <Receipt round={round} ballots={[receipt, ...kept.filter((other) => other !== receipt)]} />
      {takesBallots(round) && !actor.station && (
        <section className="space-y-2 print:hidden">
          <h2 className="text-xl">{t('again')}</h2>
          <p>{t('againBody')}</p>
          <TextLink href={votePath(round.slug, receipt.budget)} className="inline-block py-1">
            {t('againLink')}
          </TextLink>
        </section>
      )}
      {!actor.station && <SharedComputer round={round.slug} />}
    </div>
  );
}
