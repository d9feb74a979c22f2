import { readFileSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { PrismaPg } from '@prisma/adapter-pg';
import { insertRound } from '@/lib/domain/lifecycle/create-round';
import { insertProject } from '@/lib/domain/projects/insert-project';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { PrismaClient } from '@/lib/platform/db/generated/client';
import { findFreePort } from '@/lib/platform/env/ports';
import { startCityProvider } from '@/test/support/city-provider';
import { EVERY_WAY, pesel } from '@/test/support/identity';
import { moveDeadline } from '@/test/support/paper';
import { startSmsGateway } from '@/test/support/sms-gateway';
import {
  closeVoting,
  confirmStep,
  follow,
  openVoting,
  press,
  publish,
} from './support/admin-pages';
import { checkLayout } from './support/appearance';
import { startMailServer } from './support/city-services';
import { expect, followSignInLink, test as base } from './support/fixtures';
import { castBallot } from './support/resident';
import { handOver, makeStation } from './support/stations';

const slug = 'town';
const HOME = `/admin/rounds/${slug}`;
const VOTE = `/rounds/${slug}/vote`;
const PHONE = { viewport: { width: 390, height: 844 }, javaScriptEnabled: false };

const ROUND = {
  ...{ slug, name: 'Town budget', currency: 'EUR' },
  ...{ codeVoting: true, emailVoting: 'roll', oidcVoting: true },
  ...{ votingClosesAt: new Date('2095-01-01'), latePaperDays: 2 },
  identification: { ...EVERY_WAY, stations: true },
  budgets: [{ name: 'Citywide', amount: '1300', ballotType: 'approval' }],
};
const PROJECTS = { Library: '700', Trees: '300', Pool: '900' };
const ROLL = `id;pesel;first name;surname;date of birth;phone;email;guardian
1;${pesel(1)};Ada;Bąk;1985-03-07;;;
2;${pesel(2)};Ben;Ode;1985-03-07;;;
3;;Cleo;Ray;1980-05-01;601 000 003;;
4;;Dan;Ray;1979-06-02;601 000 003;;
5;;Ewa;Ray;2016-07-03;;;3
6;${pesel(6)};Finn;Vale;1985-03-07;;;
7;;Gus;Hill;1950-08-04;;gus@example.org;
8;;Hana;Lis;1941-09-05;;;
9;;Ivo;Kot;1938-10-06;;;
10;;Jola;Sum;1944-11-07;;;
11;;Karl;Mak;1946-12-08;;;
`;

/** A server of its own, with the city's gateway, mail server and two providers on loopback. */
const test = base.extend({
  town: async ({ startServer }, use) => {
    const port = await findFreePort();
    const site = `http://localhost:${port}`;
    const [sms, mail, ...providers] = await Promise.all([
      startSmsGateway(),
      startMailServer(),
      startCityProvider(site),
      startCityProvider(site, {
        number: 2,
        settings: { NAME: 'National ID' },
      }),
    ]);
    const services = [sms, mail, ...providers];
    const env = Object.assign({}, ...services.map((service) => service.env));
    const server = await startServer({ port, env });
    const adapter = new PrismaPg({ connectionString: server.settings.DATABASE_URL });
    const database = new PrismaClient({ adapter });
    await insertRound(database, COMMAND_LINE, ROUND);
    const { id: budgetId, roundId } = await database.budget.findFirst();
    for (const [name, cost] of Object.entries(PROJECTS)) {
      await insertProject(database, { roundId, budgetId, name, cost, status: 'approved' });
    }
    await use({ server, sms, mail, database });
    await database.$disconnect();
    for (const service of services) service.stop();
  },
  baseURL: ({ town }, use) => use(town.server.url),
});
test.use(PHONE);

/** The code in the message that `send` brings about. */
async function codeFrom({ received }, to, send) {
  const before = received.length;
  await send();
  const sent = () => received.slice(before).find((message) => message.to === to);
  await expect.poll(sent, `a message to ${to}`).toBeDefined();
  return sent().text.match(/\d{6,8}/)[0];
}

test('one round takes ballots in every way, on a phone without JavaScript', async ({
  page,
  browser,
  town: { server, sms, mail, database },
}, info) => {
  test.slow();
  const newPage = async (options) =>
    (await browser.newContext({ baseURL: server.url, ...PHONE, ...options })).newPage();
  const signInAsStaff = async (on, email) =>
    followSignInLink(on, (await server.cli('admin', email)).stdout.trim());
  const look = (name, on = page) => checkLayout(on, `every-way-${name}`);
  const shows = (text, on = page) => expect(on.getByText(text).first()).toBeVisible();
  const vote = (project, on = page) => castBallot(on, { approve: [project] });
  async function fill(fields) {
    for (const [label, value] of Object.entries(fields))
      await page.getByLabel(label, { exact: true }).fill(value);
  }
  async function arrive(way) {
    await page.context().clearCookies();
    await page.goto(VOTE);
    if (way) await follow(page, way);
  }
  async function confirmPhone(number) {
    await fill({ 'Mobile number': number });
    const to = `+48${number.replaceAll(' ', '')}`;
    const code = await codeFrom(sms, to, () => press(page, 'Text me a code'));
    await fill({ 'Code from the SMS': code });
    await press(page, 'Continue');
  }
  async function confirmAddress(email) {
    await fill({ 'E-mail address': email });
    const code = await codeFrom(mail, email, () => press(page, 'Send me a code'));
    await fill({ 'Code from the e-mail': code });
    await press(page, 'Sign in');
  }
  async function logInAt(provider, number) {
    await arrive(`Sign in with ${provider}`);
    await fill({ 'Resident number': number });
    await press(page, 'Log in');
  }
  async function declare(phone, firstName) {
    await arrive('Register to vote');
    await confirmPhone(phone);
    await fill({ 'First name': firstName, Surname: 'Nowy', 'Home address': '5 Mill Lane' });
    await fill({ 'Date of birth': '1.2.1990' });
    await page.getByLabel(EVERY_WAY.declaration.statement).check();
    await look('declare');
    await press(page, 'Start voting');
  }
  const desk = await newPage();
  // For what no voter or clerk at the desk does: uploading a file, and waiting for the count.
  const office = await newPage({ javaScriptEnabled: true });

  await test.step('load the register by script, and open the vote', async () => {
    writeFileSync(info.outputPath('roll.csv'), ROLL);
    expect(await server.cli('roll', slug, info.outputPath('roll.csv'))).toMatchObject({
      stdout: '11\n0\n',
    });
    await signInAsStaff(desk, 'first@example.org');
    await openVoting(desk, slug);
  });

  await test.step('a voting code, and an address on the roll', async () => {
    await arrive();
    await look('ways');
    await fill({ 'Voting code': (await server.cli('codes', slug, '--count', '1')).stdout.trim() });
    await press(page, 'Start voting');
    await vote('Library');
    await arrive('Sign in by e-mail');
    await confirmAddress('gus@example.org');
    await vote('Library');
  });

  await test.step('details from the register, confirmed by SMS or by e-mail', async () => {
    await arrive('Sign in with your details');
    await look('confirm');
    await confirmPhone('602 000 001');
    await fill({ PESEL: pesel(1), Surname: 'Bok' });
    await press(page, 'Start voting');
    await look('details-refused');
    await fill({ Surname: ' BAK' });
    await press(page, 'Start voting');
    await vote('Pool');

    await arrive('Sign in with your details');
    await follow(page, 'Get the code by e-mail');
    await confirmAddress('ben@example.org');
    await fill({ PESEL: pesel(2), Surname: 'Ode' });
    await press(page, 'Start voting');
    await vote('Trees');
  });

  await test.step('two providers, where a second way gives no second ballot', async () => {
    await logInAt('National ID', pesel(1));
    await page.getByRole('link', { name: /^Vote again/ }).click();
    await vote('Library');
    await logInAt('CityPass', '6');
    await vote('Library');
    await arrive('Sign in with your details');
    await confirmPhone('602 000 006');
    await fill({ PESEL: pesel(6), Surname: 'Vale' });
    await press(page, 'Start voting');
    await shows('A ballot was already cast in your name');
  });

  await test.step('a household with one phone, and a guardian for a child', async () => {
    await arrive('Sign in by SMS');
    await look('phone');
    await confirmPhone('601 000 003');
    await look('household');
    await press(page, 'I am Cleo Ray');
    await vote('Library');
    await look('receipt');
    for (const next of ['Vote for my child Ewa Ray', 'I am Dan Ray']) {
      await follow(page, 'Next person in the household');
      await look('people');
      await press(page, next);
      await vote('Trees');
    }
  });

  await test.step('two declarations, of which staff strike one', async () => {
    await declare('603 000 001', 'Jan');
    await vote('Trees');
    await declare('603 000 002', 'Janek');
    await vote('Pool');
    await desk.goto(`${HOME}/voters`);
    await follow(desk, 'Likely duplicates');
    await follow(desk, 'Janek Nowy');
    await desk.getByText('Strike this voter').click();
    await desk.getByLabel('Reason').fill('The same as Jan Nowy.');
    await press(desk, 'Yes, strike them');
    await expect.poll(() => sms.received.at(-1).text).toMatch(/objection/);
    await page.goto(sms.received.at(-1).text.match(/http\S+/)[0]);
    await shows('The same as Jan Nowy.');
    await look('struck');
  });

  await test.step('a voting station', async () => {
    const tablet = await newPage();
    await signInAsStaff(tablet, 'second@example.org');
    await makeStation(tablet, slug);
    await handOver(desk, slug, '8');
    await press(tablet, 'Start');
    await vote('Library', tablet);
    await look('station', tablet);
    // The browser's own timer cannot be moved on, so its address is followed at once.
    const refresh = tablet.locator('meta[http-equiv=refresh]').first();
    const [, path] = /^60;url=(.*)/.exec(await refresh.getAttribute('content'));
    await tablet.goto(path);
    await tablet.goto(VOTE);
    await expect(tablet.getByRole('heading', { name: 'Station 1' })).toBeVisible();
  });

  await test.step('paper after the deadline, keyed in and from a ballot box', async () => {
    await moveDeadline(await database.round.findFirst(), { hoursAgo: 1 }, database);
    await arrive();
    await expect(page.getByLabel('Voting code')).toBeHidden();
    await look('late-paper');
    await desk.goto(`${HOME}/paper`);
    await desk.getByLabel('Find a voter').fill('9');
    await desk.keyboard.press('Enter');
    await desk.getByLabel('Citywide').fill('2');
    await press(desk, 'Record the paper');
    await shows('Paper can be keyed in until', desk);

    const buffer = Buffer.from('voter,vote\n10\n11\n,1\n,spoiled');
    await signInAsStaff(office, 'second@example.org');
    await office.goto(`${HOME}/paper`, { waitUntil: 'networkidle' });
    await office
      .locator('[type=file]')
      .setInputFiles({ name: 'box.csv', mimeType: 'text/csv', buffer });
    await press(office, 'Upload and preview');
    await office.waitForURL(/batch/);
    await desk.goto(office.url());
    await look('ballot-box', desk);
    await confirmStep(desk, 'Confirm the batch', 'Yes, they match the papers');
    await shows('The file has been imported.', desk);
    expect((await page.request.get(`/api/v1/rounds/${slug}/results`)).ok()).toBe(false);
  });

  await test.step('a backup holds no national number', async () => {
    await server.cli('backup', info.outputPath('town.backup'));
    const backup = String(gunzipSync(readFileSync(info.outputPath('town.backup'))));
    expect(backup).toContain('Ada Bąk');
    expect([1, 2, 6].map(pesel).filter((number) => backup.includes(number))).toEqual([]);
  });

  await closeVoting(office, slug);
  await publish(office, slug);
  await page.goto(`/rounds/${slug}/audit`);
  await shows('A voting station');
  await shows('Voters struck from the round, whose ballots do not count: 1');
  await shows('Paper entry was ended early');
  await look('audit');

  const api = `/api/v1/rounds/${slug}`;
  const file = await (await page.request.get(`${api}/budgets/citywide/ballots.pb`)).text();
  const votes = file.split('voter_id;vote\n')[1].match(/(?<=;).*/g);
  expect(votes.sort().join('')).toBe('111111122222');
  expect(await server.cli('verify', `${server.url}${api}/audit.zip`)).toMatchObject({ status: 0 });
});
