import { unwrap } from '@/lib/core/basics/describe-refusal';
import { createElection } from '@/lib/core/counting';
import { importBallots } from '@/lib/domain/ballots/import-ballots';
import { SAMPLE_RESIDENTS } from '@/lib/domain/identity/sample-residents';
import { closeVoting } from '@/lib/domain/lifecycle/close-voting';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { countRound } from '@/lib/domain/results/count-round';
import { findRound } from '@/lib/domain/rounds/find-round';
import { openProposals } from '@/lib/domain/rounds/proposal-period';
import { addVoter } from '@/lib/domain/voters/edit-roll';
import { issueCodes } from '@/lib/domain/voters/issue-codes';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { config } from '@/lib/platform/env/config';
import { sampleBallots } from './sample-ballots';
import { LAST_YEAR, MEADOW, NEXT_YEAR, TOWN_WIDE, YOUTH_FUND } from './sample-projects';
import { createSampleRound } from './sample-round';

const VOTING_SLUG = 'this-year';

function eveningIn(days: number): Date {
  const date = new Date(Date.now() + days * 86_400_000);
  date.setUTCHours(19, 0, 0, 0);
  return date;
}

async function seedVotingRound(): Promise<void> {
  const { id } = await createSampleRound({
    slug: VOTING_SLUG,
    name: 'This year’s residents’ budget',
    description: 'Three budgets, and you have an equal share in each of them.',
    votingClosesAt: eveningIn(60),
    identification: {
      register: { details: ['documentNumber', 'surname'], confirmBy: ['sms'] },
      sms: { countries: ['NL'], perDay: 1000 },
      household: SAMPLE_RESIDENTS.length,
    },
    budgets: [
      {
        name: 'Town-wide projects',
        amount: '180000',
        ballotType: 'approval',
        limits: { minLength: 1 },
        projects: TOWN_WIDE,
      },
      {
        name: 'Young people’s fund',
        amount: '35000',
        ballotType: 'cardinal',
        limits: { minLength: 1, maxSumPoints: 10 },
        projects: YOUTH_FUND,
      },
      {
        name: 'The river meadow',
        amount: '50000',
        ballotType: 'ranked',
        limits: { minLength: 1 },
        projects: MEADOW,
      },
    ],
  });
  for (const resident of SAMPLE_RESIDENTS) {
    unwrap(await addVoter(COMMAND_LINE, { roundId: id, ...resident }));
  }
  unwrap(await openVoting(COMMAND_LINE, id));
  const sampleCodes = unwrap(await issueCodes(COMMAND_LINE, { roundId: id, count: 6 }));
  await db().round.update({ where: { id }, data: { sampleCodes } });
}

async function seedProposalsRound(): Promise<void> {
  const { id } = await createSampleRound(
    {
      slug: 'next-year',
      name: 'Ideas for next year',
      description: 'What would make Willowmere better? Anyone who lives here can propose it.',
      proposalsCloseAt: eveningIn(90),
      budgets: [
        {
          name: 'Town-wide projects',
          amount: '250000',
          ballotType: 'approval',
          projects: NEXT_YEAR,
        },
      ],
    },
    (index) => (index < 2 ? 'approved' : 'submitted'),
  );
  unwrap(await openProposals(COMMAND_LINE, id));
}

async function seedPublishedRound(): Promise<void> {
  const budget = { name: 'Town-wide projects', amount: '220000', ballotType: 'approval' } as const;
  const { id, budgets } = await createSampleRound({
    slug: 'last-year',
    name: 'Last year’s residents’ budget',
    description: 'See what was funded, and why each project won or lost.',
    budgets: [{ ...budget, projects: LAST_YEAR }],
  });
  const { fingerprint } = unwrap(await openVoting(COMMAND_LINE, id));
  const idAt = (index: number): string => String(index + 1);
  const election = createElection({
    budget: budget.amount,
    ballotType: budget.ballotType,
    projects: LAST_YEAR.map(({ cost }, index) => ({ id: idAt(index), cost })),
    ballots: sampleBallots(LAST_YEAR, 2000).map((ballot) => ballot.map(idAt)),
  });
  await importBallots(db(), fingerprint!, budgets[0], election);
  unwrap(await closeVoting(COMMAND_LINE, id));
  unwrap(await countRound(id));
  unwrap(await publishRound(COMMAND_LINE, id));
}

/** Fills an empty installation with a made-up town, and returns lines that say how to try it. */
export async function seedDemo(): Promise<string[]> {
  const { sampleData } = await db().city.findFirstOrThrow({ select: { sampleData: true } });
  if (!sampleData) {
    if ((await db().round.count()) + (await db().user.count()) > 0) {
      throw new Error('This installation holds real data. Give the demo a directory of its own.');
    }
    await db().city.updateMany({
      data: { name: 'Willowmere', timeZone: 'Europe/Amsterdam', sampleData: true },
    });
    await seedPublishedRound();
    await seedProposalsRound();
    await seedVotingRound();
  }
  const codes = (await findRound(VOTING_SLUG))?.sampleCodes ?? [];
  return [
    'Willowmere is a made-up town, and everything in it is sample data.',
    `Vote at ${config().EVENSHARE_URL}/rounds/${VOTING_SLUG}/vote with details from its register,`,
    'which the page shows, or with one of these codes:',
    ...codes.map((code) => `  ${code}`),
  ];
}
