import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Ballot } from '@/components/ballot/ballot';
import { CountingRules } from '@/components/ballot/counting-rules';
import { VotingAs } from '@/components/identity/voting-as';
import { StationDone } from '@/components/stations/station-visit';
import { ClientMessages } from '@/components/ui/client-messages';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { submitBallot } from '@/components/voting/actions';
import { BallotList } from '@/components/voting/ballot-list';
import { DistrictChoice } from '@/components/voting/district-choice';
import { keptReceipts } from '@/components/voting/kept-receipts';
import { MoreDistricts } from '@/components/voting/more-districts';
import { FinishButton, SharedComputer } from '@/components/voting/shared-computer';
import { unsentBallot } from '@/components/voting/unsent-ballot';
import { VoterSignIn } from '@/components/voting/voter-sign-in';
import { VotingShut } from '@/components/voting/voting-shut';
import { identificationOf, isOfAge } from '@/lib/core/election/identification';
import { ballotStatuses } from '@/lib/domain/ballots/ballot-status';
import { ballotStyleFor, voterKeyOf } from '@/lib/domain/ballots/ballot-style';
import { loadElectionDefinition } from '@/lib/domain/ballots/election-definition';
import { asksForDistrict } from '@/lib/domain/ballots/open-budgets';
import { planSitting } from '@/lib/domain/ballots/plan-sitting';
import { districtsOf } from '@/lib/domain/budgets/districts';
import { householdOf } from '@/lib/domain/identity/household';
import { isStruck, objectionPath } from '@/lib/domain/identity/objection';
import { STATION_PATH, votePath } from '@/lib/domain/rounds/paths';
import { takesBallots } from '@/lib/domain/rounds/phases';
import { identifyVoter } from '@/lib/domain/voters/identify-voter';
import { isBarredAtStation } from '@/lib/platform/access/actor';
import { readQuery } from '@/lib/web/http/search-params';
import { currentActor } from '@/lib/web/session/session';
import { currentStation } from '@/lib/web/session/station-cookie';
import { roundOf, type RoundPageProps } from '../round-of';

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
  const definition = takesBallots(round) && (await loadElectionDefinition(round));
  if (!definition) return <VotingShut round={round} />;

  const actor = await currentActor();
  // Any other session on a station's tablet would stay open for the next voter.
  if (!actor.station && (await currentStation())) redirect(STATION_PATH);
  // Whoever scans a letter means to vote with it, even where someone else is still signed in.
  const voter = query.code ? null : await identifyVoter(actor, round);
  if (!voter) {
    const members = query.code ? [] : await householdOf(actor, round);
    return <VoterSignIn {...{ round, query, actor, members }} />;
  }
  if (await isStruck(voter.id)) redirect(objectionPath(round.slug, voter.id));
  const votingAs = <VotingAs {...{ round, actor, voter }} />;
  if (!isOfAge(identificationOf(round).ages, voter.birthDate)) {
    return (
      <div className="mx-auto max-w-2xl space-y-8">
        {votingAs}
        <PageHeader eyebrow={round.name} title={t('list.title')} />
        <Notice tone="warning">
          {(await getTranslations('errors.codes'))('outside-age-range')}
        </Notice>
        <SharedComputer round={round.slug} />
      </div>
    );
  }

  const districts =
    asksForDistrict(definition) && !voter.districtId ? await districtsOf(round.id) : [];
  if (districts.length > 0) return <DistrictChoice round={round} districts={districts} />;

  const voterKey = voterKeyOf(voter.id);
  const all = await ballotStatuses(definition, voter);
  const statuses = all.filter(({ budget }) => !isBarredAtStation(actor, budget.id));
  const { acrossBudgets = {} } = definition.settings;
  const { maxDistricts, allowance } = acrossBudgets;
  const onlyOne = statuses.length === 1 && statuses[0].cast === 'no' && statuses[0].isChosen;
  const ticked = [(await props.searchParams).district ?? []].flat();
  const request = query.all || onlyOne ? { districts: ticked } : { budget: query.budget ?? '' };
  const planned = planSitting(acrossBudgets, all, request, actor.station?.castBefore);

  if (planned.ok && planned.value.length > 0) {
    const budgets = planned.value.map(({ budget }) => budget);
    const ballots = await Promise.all(
      budgets.map((budget) => ballotStyleFor(budget, round, voter.id, allowance)),
    );
    const replaces = planned.value
      .filter(({ cast }) => cast === 'online')
      .map(({ budget }) => budget.id);
    return (
      <ClientMessages namespaces={['ballot', 'errors']}>
        {votingAs}
        <Ballot
          key={[voterKey, ...budgets.map(({ id }) => id)].join()}
          sitting={{ ballots, replaces, allowance, currency: round.currency }}
          voting={{
            action: submitBallot,
            round: round.slug,
            voterKey,
            unsent: await unsentBallot(voterKey),
          }}
          eyebrow={
            definition.budgets.length > 1 && budgets.length === 1 ? budgets[0].name : round.name
          }
          back={onlyOne ? undefined : { href: votePath(round.slug), label: t('list.title') }}
          countingRules={Object.fromEntries(
            budgets.map((budget) => [
              budget.id,
              <CountingRules key={budget.id} round={round} rules={budget} />,
            ]),
          )}
          footer={
            !actor.station && (
              <FinishButton round={round.slug} label={t('shared.leave')} variant="quiet" />
            )
          }
        />
      </ClientMessages>
    );
  }

  const refusals = await getTranslations('errors.codes');
  const own = statuses.filter(({ isChosen }) => isChosen);
  const remaining = own.filter(({ cast }) => cast === 'no').length;
  const receipts = (await keptReceipts(voterKey)).map(({ budget }) => budget);
  return (
    <div className="mx-auto max-w-2xl space-y-8">
      {votingAs}
      <PageHeader
        eyebrow={round.name}
        title={t('list.title')}
        lead={own.length > 0 && t('list.lead', { remaining })}
      />
      {statuses.length === 0 && <Notice tone="warning">{t('list.none')}</Notice>}
      <BallotList round={round} statuses={own} receipts={receipts} />
      {maxDistricts && (
        <MoreDistricts
          round={round.slug}
          {...{ statuses, maxDistricts, ticked }}
          problem={planned.ok ? undefined : refusals(planned.error.code, planned.error.values)}
        />
      )}
      {!actor.station && <SharedComputer round={round.slug} />}
      {actor.station && statuses.every(({ cast }) => cast !== 'no') && <StationDone />}
    </div>
  );
}
