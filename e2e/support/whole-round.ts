// A whole round in the browser. Five voters share €100, so each holds €20.
import { writeFileSync } from 'node:fs';
import * as admin from './admin-pages';
import { cli, expect, signInAs, test } from './fixtures';
import { translateLikeChrome } from './page-translation';
import { castBallot, propose, signInByEmail, signInWithCode } from './resident';
import { downloadBallots, readResult } from './results-page';
import { runCommand } from './server';

const CHECKED_COSTS = { Pool: '60', Stage: '40', Orchard: '30' };
const times = (count, ballot) => Array(count).fill(ballot);

export const ROUNDS = [
  {
    // Pool and Stage tie at a third of their cost each, and the cheaper wins. Their voters have €20
    // left, too little for Pool. The other two buy Orchard. Most votes would fund Stage and Pool.
    ballot: 'approval',
    limits: { maxLength: 2 },
    ballots: [...times(3, { approve: ['Pool', 'Stage'] }), ...times(2, { approve: ['Orchard'] })],
    overLimit: [{ project: '1' }, { project: '2' }, { project: '3' }],
    result: { winners: ['Stage', 'Orchard'], spent: '€70' },
  },
  {
    // A point costs 30/20 for Orchard, 60/24 for Pool and 40/6 for Stage. Pool takes all that the
    // first three voters hold.
    ballot: 'points',
    limits: { maxSumPoints: 10 },
    ballots: [
      ...times(3, { points: { Pool: 8, Stage: 2 } }),
      ...times(2, { points: { Orchard: 10 } }),
    ],
    overLimit: [{ project: '1', points: 11 }],
    result: { winners: ['Orchard', 'Pool'], spent: '€90' },
  },
  {
    // First places pay only for Stage, which leaves three voters €6⅔ each. With second places Pool
    // has 3 × 6⅔ + 20 + 20, exactly its cost.
    ballot: 'top',
    translated: true,
    limits: { maxLength: 2 },
    ballots: [
      ...times(3, { rank: ['Stage', 'Pool'] }),
      { rank: ['Pool'] },
      { rank: ['Orchard', 'Pool'] },
    ],
    overLimit: [{ project: '3' }, { project: '2' }, { project: '1' }],
    result: { winners: ['Stage', 'Pool'], spent: '€100' },
  },
];

/** Plays one of ROUNDS. `midway` runs when three of the five have voted. */
export async function playRound({ page, browser, request }, round, midway) {
  const { ballot, limits, ballots, overLimit, result } = round;
  const resident = await (await browser.newContext()).newPage();
  if (round.translated)
    for (const each of [page, resident]) await each.addInitScript(translateLikeChrome);
  await signInAs(page, 'administrator');
  const name = `Whole round ${ballot} ${Date.now()}`;
  const slug = await admin.createRound(page, { name, amount: '100', ballot, limits });
  const api = `/api/v1/rounds/${slug}`;
  expect((await request.get(api)).status()).toBe(404);
  expect(await (await request.get(`${api}/mistyped`)).json()).toMatchObject({
    code: 'not-found',
  });
  await admin.openProposals(page, slug);

  await signInByEmail(resident, `${slug}@example.org`);
  for (const project of [...Object.keys(CHECKED_COSTS), 'Statue']) {
    await propose(resident, slug, { name: project, cost: 10 });
  }
  for (const [project, cost] of Object.entries(CHECKED_COSTS)) {
    await admin.approveProject(page, slug, project, cost);
  }
  await admin.rejectProject(page, slug, 'Statue', 'The land is not the city’s.');
  await resident.reload();
  await expect(resident.getByText('The land is not the city’s.')).toBeVisible();
  await admin.openVoting(page, slug);

  const codes = (await cli('codes', slug, '--count', '6')).stdout.trim().split('\n');
  const trackers = [];
  for (const [voter, marks] of ballots.entries()) {
    if (voter === 3) await midway?.();
    await signInWithCode(resident, slug, codes[voter]);
    trackers.push(await castBallot(resident, marks));
  }
  const post = async (code, choices) => {
    const headers = { authorization: `Bearer ${code}` };
    return (await request.post(`${api}/ballots`, { headers, data: { choices } })).status();
  };
  expect(await post(codes[5], overLimit)).toBe(422);
  expect(await post('not a code', overLimit)).toBe(401);

  await admin.closeVoting(page, slug);
  expect(await post(codes[5], overLimit.slice(0, 1))).toBe(409);
  await page.goto(`/admin/rounds/${slug}/results`);
  expect(await readResult(page)).toMatchObject(result);
  expect((await request.get(`${api}/results`)).status()).toBe(404);
  await admin.publish(page, slug);

  await resident.context().clearCookies();
  await resident.goto(`/rounds/${slug}/results`);
  const shown = await readResult(resident);
  expect(shown).toMatchObject(result);
  expect((await (await request.get(`${api}/results`)).json()).budgets).toMatchObject([
    { ballots: 5, funded: shown.ids, spent: `${result.spent.slice(1)}.00` },
  ]);

  const file = await downloadBallots(resident);
  expect(file.match(/^[0-9a-f]{32}(?=;)/gm)).toEqual(trackers.sort());
  writeFileSync(test.info().outputPath('ballots.pb'), file);
  const recount = await runCommand(['count', test.info().outputPath('ballots.pb'), '--json']);
  expect(JSON.parse(recount.stdout).funded).toEqual(shown.ids);
}
