import { expect, test } from 'vitest';
import { describeRefusal } from '@/lib/core/basics/describe-refusal';
import { verifyBundle } from '@/lib/core/bundle/verify-bundle';
import { readPabulib } from '@/lib/core/formats/pabulib/read';
import { addBudget } from '@/lib/domain/budgets/add-budget';
import { decisionsBudget } from '@/lib/domain/budgets/decisions-budget';
import { setQuestions } from '@/lib/domain/budgets/questions';
import { withdrawFromBallot } from '@/lib/domain/lifecycle/amend-round';
import { importRound } from '@/lib/domain/lifecycle/import-round';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { enterPaperBallots } from '@/lib/domain/paper/enter-paper-ballots';
import { findRound } from '@/lib/domain/rounds/find-round';
import { openProposals } from '@/lib/domain/rounds/proposal-period';
import { findVoterByCode } from '@/lib/domain/voters/redeem-voting-code';
import { issueCodes } from '@/lib/domain/voters/issue-codes';
import { describeVerified } from '@/lib/entry/cli/verify-report';
import { ANONYMOUS, COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { publish } from '@/test/support/bundles';
import { cast, draftRound, refusalOf, valueOf } from '@/test/support/rounds';
import { publishedBallots } from './published-bundle';
import { roundReport } from './round-report';

const yesOrNo = (question) => ({ question, answers: ['Yes', 'No'] });
const chosenIn = ({ budgets: [{ report }] }) =>
  report.projects
    .filter(({ step }) => step)
    .map(({ name }) => name)
    .sort();

test('a round of questions shares its decisions, verifies, and comes back from its own file', async () => {
  const round = await draftRound({
    kind: 'decisions',
    currency: 'decisions',
    budgets: [{ ...decisionsBudget('Town'), costs: [] }],
  });
  const set = (...rows) => setQuestions(COMMAND_LINE, round.id, rows);
  const refused = await set(yesOrNo('Trams?'), yesOrNo('trams?'), {
    question: 'Buses?',
    answers: ['Yes', 'yes'],
  });
  expect(Object.keys(refused.error.fields)).toEqual(['question-1', 'answers-2']);
  expect(refusalOf(await openProposals(COMMAND_LINE, round.id))).toBe('not-for-this-round');
  expect(refusalOf(await addBudget(COMMAND_LINE, round.id, decisionsBudget('More')))).toBe(
    'not-for-this-round',
  );
  valueOf(await set(yesOrNo('To be replaced')));
  valueOf(await set(yesOrNo(''), ...['A; "a"', 'B', 'C', 'D', 'E', 'Withdrawn'].map(yesOrNo)));
  valueOf(await openVoting(COMMAND_LINE, round.id));
  await expect(
    db().project.updateMany({ where: { roundId: round.id }, data: { question: 'F' } }),
  ).rejects.toThrow('frozen');

  const codes = valueOf(await issueCodes(COMMAND_LINE, { roundId: round.id, count: 5 }));
  expect(refusalOf(await cast(round, codes[0], '1,3,4'))).toBe('two-answers');
  for (const [at, code] of codes.slice(1).entries()) {
    valueOf(await cast(round, code, at < 3 ? '1,3,5,7,9,11' : '2,4,6,8,10,12'));
  }
  const voting = await findRound(round.slug);
  const voter = await findVoterByCode(round, codes[0]);
  const onPaper = (town) => enterPaperBallots(COMMAND_LINE, voting, voter.id, { town });
  const reasonFor = async (typed) => describeRefusal((await onPaper(typed)).error);
  expect(await reasonFor('3 4')).toContain('Choose only one answer to “B”.');
  expect(await reasonFor('13')).toContain('Answer “13” is not on this ballot.');
  valueOf(await onPaper('2 4 6 8 10 12'));
  for (const { id } of await db().project.findMany({
    where: { roundId: round.id, question: 'Withdrawn' },
  })) {
    valueOf(await withdrawFromBallot(COMMAND_LINE, { projectId: id, reason: 'Settled in court' }));
  }

  const { published, zip } = await publish(round);
  const expected = ['No', 'No', 'Yes', 'Yes', 'Yes'];
  expect(chosenIn(await roundReport(ANONYMOUS, published))).toEqual(expected);
  const verification = verifyBundle(zip, { reference: true });
  expect(verification).toMatchObject({ verified: true });
  expect(describeVerified(verification)).toContain('Town: 5 questions decided, ballots: 5');

  const files = [
    { file: readPabulib(await publishedBallots(published, 'town')), options: { decisions: true } },
  ];
  const again = await publish(valueOf(await importRound(COMMAND_LINE, { files, slug: 'again' })));
  expect(again.published.kind).toBe('decisions');
  expect(chosenIn(await roundReport(ANONYMOUS, again.published))).toEqual(expected);
});
