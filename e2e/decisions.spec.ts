import { writeFileSync } from 'node:fs';
import { findRound } from '@/lib/domain/rounds/find-round';
import { issueCodes } from '@/lib/domain/voters/issue-codes';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { valueOf } from '@/test/support/rounds';
import {
  closeVoting,
  confirmStep,
  fieldsOf,
  follow,
  openVoting,
  press,
  unfold,
} from './support/admin-pages';
import { checkLayout, checkPage } from './support/appearance';
import { expect, signInAs, test } from './support/fixtures';
import { castBallot, markBallot, signInWithCode } from './support/resident';

const QUESTIONS = [
  'Close the High Street to cars?',
  'Open the library on Sundays?',
  'Allow dogs in the park?',
];
const OF_MONEY = /.{0,40}(project|money|budget|fund|€|\bcost|\bseat).{0,40}/gi;

async function expectNoMoney(page, name) {
  expect.soft((await page.getByRole('main').textContent()).match(OF_MONEY), name).toBeNull();
  await checkLayout(page, `decisions-${name}`);
}

test('a round of several decisions speaks of questions and answers', async ({ page, browser }) => {
  const field = fieldsOf(page);
  await signInAs(page, 'administrator');
  await page.goto('/admin/rounds/new');
  await page.locator('[name=name]').last().fill('Three questions');
  await unfold(page, 'Advanced: elect a committee, or decide questions');
  await page.getByRole('radio', { name: 'Several decisions at once' }).check();
  await page.locator('form:has([name=stake]) [type=submit]').click();
  await follow(page, 'Write the questions');
  for (const [at, question] of QUESTIONS.entries()) {
    await field(`Question ${at + 1}`).fill(question);
    await field(`Answers to question ${at + 1}`).fill('Yes\nNo\n');
  }
  await press(page, 'Save the questions');
  await expect(field('Question 6')).toBeVisible();
  await checkPage(page, 'decisions-form');
  const round = await findRound(page.url().split('/').at(-2));
  const home = `/rounds/${round.slug}`;
  await follow(page, 'Overview');
  await expectNoMoney(page, 'admin');
  await openVoting(page, round.slug);
  const codes = valueOf(await issueCodes(COMMAND_LINE, { roundId: round.id, count: 3 }));
  if (process.env.SCREENSHOTS) {
    const paper = await page.request.get(`/admin${home}/paper/blank/three-questions`);
    writeFileSync(`${process.env.SCREENSHOTS}/decisions-paper.pdf`, await paper.body());
  }

  let tracker;
  for (const [at, javaScriptEnabled] of [false, true].entries()) {
    const voter = await (await browser.newContext({ javaScriptEnabled })).newPage();
    const answer = (question, name) =>
      voter.getByRole('group', { name: question }).getByRole('radio', { name, exact: true });
    await signInWithCode(voter, round.slug, codes[at]);
    await markBallot(voter, {});
    await press(voter, 'Review your ballot');
    await expect(voter.getByText('Answer at least 1 question.').first()).toBeVisible();
    for (const question of QUESTIONS) await answer(question, 'No').check();
    await answer(QUESTIONS[0], 'No answer').check();
    await press(voter, 'Review your ballot');
    await expect(voter.getByText('2 of 3 answered').first()).toBeVisible();
    await expectNoMoney(voter, 'review');
    await press(voter, 'Change my choices');
    await expect(answer(QUESTIONS[1], 'No')).toBeChecked();
    for (const question of QUESTIONS) await answer(question, 'Yes').check();
    await expectNoMoney(voter, 'ballot');
    if (javaScriptEnabled) await checkPage(voter, 'decisions-ballot');
    tracker = await castBallot(voter);
    await voter.context().close();
  }
  const send = (...answers) =>
    page.request.post(`/api/v1${home}/ballots`, {
      headers: { authorization: `Bearer ${codes[2]}` },
      data: { budget: 'three-questions', choices: answers.map((project) => ({ project })) },
    });
  expect(await (await send('1', '2')).json()).toMatchObject({ code: 'two-answers' });
  expect((await send('2', '4', '6')).status()).toBe(200);

  await closeVoting(page, round.slug);
  await confirmStep(page, 'Publish the result', 'Yes, publish');
  await follow(page, 'See the published result');
  await expect(
    page.getByText('On one of them, a simple majority would have decided otherwise'),
  ).toBeVisible();
  await expect(page.getByText('“Yes” had more votes, but')).toHaveCount(1);
  await checkPage(page, 'decisions-result');
  for (const path of [
    '/projects',
    '/results',
    '/results/report',
    '/results/record',
    '/results/downloads',
  ]) {
    await page.goto(home + path);
    await expectNoMoney(page, path.split('/').at(-1));
  }
  const { proposals } = await (await page.request.get(`/api/v1${home}/proposals`)).json();
  expect(proposals.map(({ name }) => name)).toContain(`${QUESTIONS[0]} – No`);
  await page.goto(`${home}/audit#tracker=${tracker}`);
  await page.locator('form:has([name=tracker]) [type=submit]').click();
  await expect(page.getByText(`${QUESTIONS[2]} – Yes`)).toBeVisible();

  const file = await page.request.get(`/api/v1${home}/budgets/three-questions/ballots.pb`);
  await page.goto('/count', { waitUntil: 'networkidle' });
  await page
    .getByLabel(/\.pb/)
    .setInputFiles({ name: 'questions.pb', mimeType: 'text/plain', buffer: await file.body() });
  await press(page, 'Count');
  await expect(page.getByText('3 ballots decided 3 questions.')).toBeVisible();
  await expect(page.getByText('Chosen', { exact: true })).toHaveCount(3);
});
