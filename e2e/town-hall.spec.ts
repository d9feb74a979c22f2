import { PrismaPg } from '@prisma/adapter-pg';
import { writeXlsx } from '@/lib/core/formats/sheet/write-xlsx';
import { insertRound } from '@/lib/domain/lifecycle/create-round';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { PrismaClient } from '@/lib/platform/db/generated/client';
import { findFreePort } from '@/lib/platform/env/ports';
import { startCityProvider } from '@/test/support/city-provider';
import { SAVED_AS } from '@/test/support/saved-as';
import { closeVoting, confirmStep, openVoting, press, publish } from './support/admin-pages';
import { checkPage } from './support/appearance';
import { startMailServer } from './support/city-services';
import { download } from './support/download';
import { expect, followSignInLink, test as base } from './support/fixtures';
import { castBallot, signInWithCode } from './support/resident';

const slug = 'town';
const HOME = `/admin/rounds/${slug}`;
const VOTE = `/rounds/${slug}/vote`;

const ROUND = {
  ...{ slug, name: 'Town budget', currency: 'EUR' },
  ...{ codeVoting: true, emailVoting: 'roll', oidcVoting: true },
  budgets: [
    { name: 'Citywide', amount: '600', ballotType: 'approval', limits: { maxLength: 2 } },
    {
      name: 'North',
      district: 'North',
      amount: '300',
      ballotType: 'cardinal',
      limits: { maxSumPoints: 10 },
    },
    { name: 'South', district: 'South', amount: '300', ballotType: 'ranked' },
  ],
};
const PROJECTS = [
  ['Projects for the vote'],
  ['ID', 'Name', 'Cost', 'Budget'],
  ['1', 'Library', '400,00 €', 'Citywide'],
  ['2', 'Pool', 500, 'Citywide'],
  ['3', 'Trees', 200, 'Citywide'],
  ['4', 'Bench', 200, 'North'],
  ['5', 'Garden', 100, 'North'],
  ['6', 'Stage', 300, 'North'],
  ['7', 'Lights', 300, 'South'],
  ['8', 'Mural', 200, 'South'],
];
const ROLL = `id;name;email;address;district
001;Ada Nowak;ada@example.org;1 Oak Street;North
002;Ben Ode;;2 Oak Street;North
003;Cleo Ray;;3 Elm Street;South
004;Dan Bąk;;4 Elm Street;South
005;Ewa Łuk;;5 Oak Street;North
006;Finn Vale;;6 Elm Street;South
`;

/** A server of its own, with the city's mail server and sign-in, and the round as a draft. */
const test = base.extend({
  town: async ({ startServer }, use) => {
    const port = await findFreePort();
    const mail = await startMailServer();
    const provider = await startCityProvider(`http://localhost:${port}`);
    const server = await startServer({ port, env: { ...mail.env, ...provider.env } });
    const adapter = new PrismaPg({ connectionString: server.settings.DATABASE_URL });
    const database = new PrismaClient({ adapter });
    await insertRound(database, COMMAND_LINE, ROUND);
    await database.$disconnect();
    await use({ server, mail });
    mail.stop();
    provider.stop();
  },
  baseURL: ({ town }, use) => use(town.server.url),
});
const shows = (page, text) => expect(page.getByRole('main').getByText(text).first()).toBeVisible();

async function upload(page, tab, label, name, bytes) {
  await page.goto(`${HOME}/${tab}`, { waitUntil: 'networkidle' });
  const form = page.locator('form', { has: page.getByLabel(label) });
  await page
    .getByLabel(label)
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(bytes) });
  await form.getByRole('button', { name: 'Upload and preview' }).click();
  await expect(page.getByRole('heading', { name })).toBeVisible();
}

const textBehind = async (page, name) =>
  String(await download(page, page.getByRole('link', { name })));

const pagesIn = (pdf) => pdf.match(/\/Type \/Page\b/g).length;

async function vote(page, ballots) {
  for (const [budget, marks] of Object.entries(ballots)) {
    await page.goto(VOTE);
    await castBallot(page, { budget, ...marks });
  }
}

async function signInWithCityPass(page, number) {
  await page.context().clearCookies();
  await page.goto(VOTE);
  await page.getByRole('link', { name: /CityPass/ }).click();
  await page.getByLabel('Resident number').fill(number);
  await press(page, 'Log in');
  await page.waitForURL((url) => url.pathname === VOTE);
}

test('two districts and the city vote by code, e-mail, city account and paper', async ({
  page,
  browser,
  town,
}) => {
  test.slow();
  const { server, mail } = town;
  const signInAsStaff = async (email) =>
    followSignInLink(page, (await server.cli('admin', email)).stdout.trim());
  const voter = await browser.newPage({ baseURL: server.url });
  let codes;

  await test.step('import the projects and the roll', async () => {
    await signInAsStaff('first@example.org');
    await upload(
      page,
      'import',
      'File of projects',
      'projects.xlsx',
      writeXlsx([{ name: 'A', rows: PROJECTS }]),
    );
    await shows(page, 'New projects: 8.');
    await checkPage(page, 'import-preview');
    await press(page, 'Import the projects');
    await shows(page, 'The file has been imported.');

    await upload(
      page,
      'import',
      'File of voters',
      'draft.csv',
      ROLL.replace('3 Elm Street;South', ';Suoth'),
    );
    await expect(page.getByRole('row', { name: /Cell E4.*no district “Suoth”/ })).toBeVisible();
    await checkPage(page, 'import-problems');
    await upload(
      page,
      'import',
      'File of voters',
      'roll.csv',
      SAVED_AS['a Windows code page'](ROLL),
    );
    await shows(page, 'Ewa Łuk');
    await press(page, 'Import the roll');
    await shows(page, 'The file has been imported.');
    await page.getByRole('link', { name: 'All imports' }).click();
    await shows(page, 'Uploaded files');
    await checkPage(page, 'import');
  });

  await test.step('print letters and ballot papers, and open the vote', async () => {
    await page.goto(`${HOME}/voters`);
    await checkPage(page, 'voters');
    await page.getByRole('link', { name: 'Voting codes' }).click();
    await shows(page, '6 people have no code yet.');
    await checkPage(page, 'codes');
    await press(page, 'Issue their codes');
    await shows(page, 'Download them now');
    await checkPage(page, 'code-batch');
    expect(pagesIn(await textBehind(page, 'Letters (PDF)'))).toBe(6);
    const rows = (await textBehind(page, 'mail merge'))
      .trim()
      .split('\r\n')
      .map((row) => row.split(','));
    codes = Object.fromEntries(rows.map(([code, , , name]) => [name.split(' ')[0], code]));
    expect(rows[1][1]).toBe(`${server.url}${VOTE}?code=${rows[1][0]}`);

    await openVoting(page, slug);
    await page.goto(`${HOME}/paper`);
    expect(pagesIn(await textBehind(page, 'North (PDF)'))).toBe(1);
  });

  await test.step('vote by e-mail', async () => {
    await voter.goto(VOTE);
    await voter.getByRole('link', { name: 'Sign in by e-mail' }).click();
    await voter.getByLabel('E-mail address').fill('Ada@example.org');
    await press(voter, 'Send me a code');
    await expect.poll(() => mail.received.map(({ to }) => to)).toEqual(['ada@example.org']);
    await voter.getByLabel('Code from the e-mail').fill(mail.received[0].text.match(/\d{8}/)[0]);
    await press(voter, 'Sign in');
    await shows(voter, '2 ballots still to cast');
    await vote(voter, { Citywide: { approve: ['Library'] }, North: { points: { Bench: 10 } } });
  });

  await test.step('vote by code', async () => {
    await signInWithCode(voter, slug, codes.Ben);
    await vote(voter, {
      Citywide: { approve: ['Library'] },
      North: { points: { Bench: 6, Stage: 4 } },
    });
    // Cleo and Dan both change their minds later, by another way.
    for (const code of [codes.Cleo, codes.Dan]) {
      const cast = await voter.request.post(`/api/v1/rounds/${slug}/ballots`, {
        headers: { authorization: `Bearer ${code}` },
        data: { budget: 'citywide', choices: [{ project: '2' }] },
      });
      await expect(cast).toBeOK();
    }
  });

  await test.step('vote with the city account', async () => {
    await signInWithCityPass(voter, '');
    await shows(voter, 'did not work');
    await signInWithCityPass(voter, '999');
    await expect(voter.getByRole('heading', { name: 'Sign in to vote' })).toBeVisible();
    await signInWithCityPass(voter, '003');
    await shows(voter, '1 ballot still to cast');
    await vote(voter, { Citywide: { approve: ['Library'] }, South: { rank: ['Lights'] } });
  });

  await test.step('key in a paper ballot with no mouse', async () => {
    const type = async (text) => {
      await page.keyboard.type(text);
      await page.keyboard.press('Enter');
    };
    await page.goto(`${HOME}/paper`, { waitUntil: 'networkidle' });
    await type('004');
    await expect(page.getByLabel('Citywide (Replaces an online ballot)')).toBeFocused();
    await type('1');
    await type('7');
    await shows(page, 'Lights');
    await checkPage(page, 'paper-entry');
    await page.keyboard.press('Enter');
    await shows(page, '2 paper ballots are recorded.');
    await expect(page.getByLabel('Find a voter')).toBeFocused();
    await type('bak');
    await shows(page, 'Dan Bąk');
    await checkPage(page, 'paper');

    await signInWithCode(voter, slug, codes.Dan);
    await expect(voter.getByText('Cast on paper, and final')).toHaveCount(2);
  });

  await test.step('import a batch, which a second person confirms', async () => {
    await upload(
      page,
      'paper',
      'File of ballots',
      'box-1.csv',
      'voter,vote\n005,3\n005,5:7 6:3\n006,2 3\n006,8 7',
    );
    await shows(page, 'Another member of staff must');
    const batch = page.url();
    await signInAsStaff('second@example.org');
    await page.goto(batch);
    await checkPage(page, 'paper-batch');
    await confirmStep(page, 'Confirm the batch', 'Yes, they match the papers');
    await shows(page, 'The file has been imported.');
    await page.goto(`${HOME}/paper`);
    await expect(page.getByRole('row', { name: 'Citywide 3 3 6' })).toBeVisible();
  });

  await test.step('publish, and erase the roll', async () => {
    await closeVoting(page, slug);
    await publish(page, slug);
    await page.goto(`${HOME}/voters`);
    await confirmStep(page, 'Erase the roll', 'Erase for good');
    await shows(page, 'The roll is empty');
  });

  // Every share is 100. Four voters pay for the library and two for the trees; the pool is left
  // with one. In North, two pay for the bench and one for the garden. In South, only all three
  // together afford a project: the lights, at the second place.
  const api = `/api/v1/rounds/${slug}`;
  expect((await (await page.request.get(`${api}/results`)).json()).budgets).toMatchObject([
    { id: 'citywide', ballots: 6, funded: ['1', '3'], spent: '600.00' },
    { id: 'north', ballots: 3, funded: ['5', '4'], spent: '300.00' },
    { id: 'south', ballots: 3, funded: ['7'], spent: '300.00' },
  ]);
  const file = await (await page.request.get(`${api}/budgets/citywide/ballots.pb`)).text();
  const votes = file.split('voter_id;vote\n')[1].match(/(?<=;).*/g);
  expect(votes.sort()).toEqual(['1', '1', '1', '1', '2,3', '3']);
  expect(await server.cli('verify', `${server.url}${api}/audit.zip`)).toMatchObject({ status: 0 });
});
