import { once } from 'node:events';
import { statfs } from 'node:fs/promises';
import { createServer } from 'node:http';
import { afterAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { startMailServer } from '@/e2e/support/city-services';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { isKnownSecret } from '@/lib/platform/db/check-secret';
import { db, disconnect } from '@/lib/platform/db/client';
import { setEmbeddedIn } from '@/lib/platform/db/embedded/location';
import { config } from '@/lib/platform/env/config';
import { findFreePort } from '@/lib/platform/env/ports';
import { enqueue } from '@/lib/platform/jobs/queue';
import { sql } from '@/test/support/databases';
import { openRound, person, valueOf } from '@/test/support/rounds';
import { startSmsGateway } from '@/test/support/sms-gateway';
import { ARRIVAL_HEADER, noteArrival, PROBE_HEADER } from './arrival';
import { checkAddress, checkProxy } from './check-address';
import { checkInstallation } from './check-installation';
import { sendTestMessage } from './send-test-message';

vi.mock('node:fs/promises', { spy: true });

let answer;
const site = createServer((request, response) => answer(request, response)).listen(0, '127.0.0.1');
await once(site, 'listening');
afterAll(() => site.close().closeAllConnections());
const EVENSHARE_URL = `http://127.0.0.1:${site.address().port}`;

const behind = (forwarded, trusted) => (request, response) => {
  request.headers['x-forwarded-for'] = forwarded;
  noteArrival(request, response, trusted);
  response.end();
};

beforeEach(() => {
  for (const name in config()) if (/^(SM|MAIL)/.test(name)) delete config()[name];
  Object.assign(config(), { EVENSHARE_URL });
  answer = behind('', 0);
});

async function found(wanted) {
  const report = valueOf(await checkInstallation(COMMAND_LINE));
  const { findings } = report.find(({ topic }) => topic === wanted);
  return findings.map(({ level, code }) => `${level} ${code}`).join(', ');
}

test('only administrators check or send', async () => {
  const clerk = await person('clerk');
  const message = { channel: 'sms', to: '+48601234567' };
  for (const result of [await checkInstallation(clerk), await sendTestMessage(clerk, message)]) {
    expect(result).toMatchObject({ error: { code: 'forbidden' } });
  }
});

test('a mail server that is missing, closed, unencrypted, untrusted or refuses the password', async () => {
  expect(await found('mail')).toBe('warning noMail');
  const onAuth = ({ password }, _, done) =>
    done(password !== 'right' && new Error('No'), { user: 1 });
  const plain = await startMailServer();
  const secure = await startMailServer({
    disabledCommands: [],
    logger: false,
    onAuth,
    unknown: 'b@example.org',
  });
  for (const { stop } of [plain, secure]) onTestFinished(stop);
  const as = (password, { env }) => env.SMTP_URL.replace('//', `//town:${password}@`);
  const anyCertificate = '?tls.rejectUnauthorized=false';
  for (const [SMTP_URL, expected] of [
    [`smtp://127.0.0.1:${await findFreePort()}`, 'problem mailUnreachable'],
    [as('right', plain), 'problem mailTls'],
    [plain.env.SMTP_URL.replace('smtp', 'smtps'), 'problem mailTls'],
    [as('right', secure), 'problem mailCertificate'],
    [as('wrong', secure) + anyCertificate, 'problem mailPassword'],
    [as('right', secure) + anyCertificate, 'ok mailWorks'],
  ]) {
    Object.assign(config(), { SMTP_URL });
    expect(await found('mail')).toBe(`${expected}, warning noSender`);
  }
  expect(secure.received).toEqual([]);
  const refused = await sendTestMessage(COMMAND_LINE, { channel: 'email', to: 'b@example.org' });
  expect(refused.value).toEqual({ isSent: false, text: expect.stringContaining('550 No b@') });
});

test('a gateway is needed only by a round that sends SMS, and is checked without sending', async () => {
  expect(await found('sms')).toBe('ok noSms');
  const { id } = await openRound();
  await sql(`SET session_replication_role = replica;
    UPDATE "Round" SET identification = '{"sms":{"countries":["PL"],"perDay":9}}' WHERE id = '${id}'`);
  expect(await found('sms')).toBe('problem smsNeeded');

  const gateway = await startSmsGateway();
  onTestFinished(gateway.stop);
  Object.assign(config(), gateway.env);
  expect(await found('sms')).toBe('ok smsWorks');
  config().SMS_TOKEN = 'wrong';
  expect(await found('sms')).toBe('problem smsAccount');
  expect(gateway.requests.map(({ method }) => method)).toEqual(['GET', 'GET']);
});

test('the public address must lead to this installation, through as many proxies as it trusts', async () => {
  expect(await found('address')).toBe('warning addressLocal, ok addressWorks');
  const guess = await fetch(EVENSHARE_URL, { headers: { [PROBE_HEADER]: 'guess' } });
  expect(guess.headers.get(ARRIVAL_HEADER)).toBe(null);
  for (const [forwarded, trusted, expected] of [
    ['192.0.2.1', 1, 'ok proxyWorks'],
    ['192.0.2.1, 192.0.2.2', 1, 'problem proxyTooFew'],
    ['', 1, 'problem proxyTooMany'],
  ]) {
    answer = behind(forwarded, trusted);
    expect(await found('proxy')).toBe(expected);
  }
  answer = (_, response) => response.end('Welcome');
  expect(await found('address')).toContain('problem addressElsewhere');
  answer = (_, response) => response.writeHead(301, { location: '/elsewhere' }).end();
  expect(await found('address')).toContain('problem addressRedirects');
  answer = (request) => request.destroy();
  expect(await found('address')).toContain('problem addressUnreachable');

  config().EVENSHARE_URL = EVENSHARE_URL.replace('http', 'https');
  expect((await checkAddress()).findings.at(-1).text).toMatch(/\(SSL routines: [a-z ]+\)/);
  expect(checkProxy({ seen: 0, trusted: 0 })).toMatchObject([{ code: 'proxySilent' }]);
});

test('a clock that differs from the site’s or the database’s, and a full disk', async () => {
  expect(await found('clock')).toBe('ok clockAgrees');
  answer = (request, response) =>
    behind('', 0)(request, response.setHeader('date', new Date(0).toUTCString()));
  expect(await found('clock')).toBe('problem clockDiffers');
  answer = (_, response) => response.end();
  const { now } = Date;
  const late = vi.spyOn(Date, 'now').mockImplementation(() => now() - 600_000);
  expect(await found('clock').finally(() => late.mockRestore())).toBe('problem clockDiffers');

  expect(await found('disk')).toBe('ok diskUnseen');
  setEmbeddedIn('data');
  onTestFinished(() => setEmbeddedIn(undefined));
  vi.mocked(statfs).mockResolvedValueOnce({ bavail: 2 ** 18, bsize: 4096 });
  vi.mocked(statfs).mockResolvedValueOnce({ bavail: 2 ** 19, bsize: 4096 });
  expect([await found('disk'), await found('disk')]).toEqual(['problem diskLow', 'ok diskEnough']);
});

test('a database that could lose, log or time out a round’s ballots', async () => {
  await isKnownSecret();
  // The tests' own server does not flush to disk.
  expect(await found('database')).toBe('ok databaseWorks, problem notDurable');
  const name = new URL(process.env.DATABASE_URL).pathname.slice(1);
  await sql(`ALTER DATABASE ${name} SET log_min_duration_statement = '1h';
    ALTER DATABASE ${name} SET statement_timeout = '5min'; UPDATE "SecretCheck" SET hash = 'another'`);
  await enqueue(db(), 'sweep', {}, { runAt: new Date(0) });
  await disconnect();
  expect(await found('database')).toBe(
    'ok databaseWorks, problem databaseUnusable, problem notDurable, warning logsBallots, warning timesOut, problem jobsLate',
  );
});
