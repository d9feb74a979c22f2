import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { db } from '@/lib/platform/db/client';
import { checkGivenSettings, config } from '@/lib/platform/env/config';
import { LOG_EVENTS } from '@/lib/platform/env/events';
import { queuedMailTo } from '@/test/support/mail';
import { startSmsGateway } from '@/test/support/sms-gateway';
import { queueSms } from './queue-sms';
import { sendSms } from './send-sms';

const CITY = 'Łódź "&To=1", {token} $& 100%';
const TEXT = `123456 is your code for ${CITY}. It works for 10 min. Tell it to nobody.`;
const to = '+48601234567';
const sms = { to, locale: 'en', template: 'signInCode', values: { code: '123456', minutes: 10 } };

let gateway, logged;
LOG_EVENTS.subscribe(({ event }) => logged.push(event));
beforeEach(async () => {
  [gateway, logged] = [await startSmsGateway(), []];
  for (const name in config()) if (name.startsWith('SMS_')) delete config()[name];
  await db().city.updateMany({ data: { name: CITY } });
  return gateway.stop;
});

async function requestWith(settings) {
  Object.assign(config(), { SMS_GATEWAY: 'custom', SMS_TOKEN: 'key', ...settings });
  gateway.answers.push([200]);
  await sendSms(sms);
  return gateway.requests.pop();
}

test('without a gateway, a message goes to the outbox', async () => {
  await sendSms(sms);
  expect(await db().outboxMail.findMany()).toMatchObject([{ recipient: to, body: TEXT }]);
});

test('Twilio gets the newest code, and no code that has expired', async () => {
  Object.assign(config(), gateway.env);
  const inMinutes = (minutes) => new Date(Date.now() + minutes * 60_000);
  const code = { ...sms, expiresAt: inMinutes(10), replaces: 'voter 1' };
  await queueSms(db(), { ...code, values: { code: '1', minutes: 10 } });
  await queueSms(db(), code);
  await queueSms(db(), { ...sms, expiresAt: inMinutes(-1) });
  for (const queued of await queuedMailTo(to)) await sendSms(queued);
  expect([gateway.received, logged]).toEqual([[{ to, text: TEXT }], ['sms.expired']]);
});

test('46elks gets a form with basic authentication', async () => {
  const SMS_URL = `${gateway.url}/a1/sms`;
  const { method, headers, body } = await requestWith({
    SMS_GATEWAY: '46elks',
    SMS_URL,
    SMS_ACCOUNT: 'u1',
    SMS_FROM: 'Town',
  });
  expect([method, headers.authorization, headers['content-type']]).toEqual([
    'POST',
    `Basic ${btoa('u1:key')}`,
    'application/x-www-form-urlencoded',
  ]);
  expect([...new URLSearchParams(body)]).toEqual([
    ['to', to],
    ['from', 'Town'],
    ['message', TEXT],
  ]);
});

test('a text stays text in JSON and in an address', async () => {
  const SMS_BODY = '{"recipients":[{"number":{digits}}],"message":"{text}"}';
  const json = await requestWith({ SMS_URL: gateway.url, SMS_BODY });
  expect(JSON.parse(json.body)).toEqual({ recipients: [{ number: 48601234567 }], message: TEXT });
  expect(json.headers).toMatchObject({
    authorization: 'Bearer key',
    'content-type': 'application/json',
  });

  const SMS_URL = `${gateway.url}/send?to={to}&text={text}`;
  const get = await requestWith({ SMS_URL, SMS_BODY: undefined, SMS_HEADER: 'X-Key: {token}' });
  expect([...new URL(get.url, gateway.url).searchParams.values()]).toEqual([to, TEXT]);
  expect([get.method, get.headers['x-key'], get.headers.authorization]).toEqual([
    'GET',
    'key',
    undefined,
  ]);
});

test('only a failure that can pass is tried again, and no redirect is followed', async () => {
  Object.assign(config(), gateway.env, { SMS_ACCEPTED: '"queued"' });
  for (const status of [401, 429, 503]) {
    gateway.answers.push([status]);
    await expect(sendSms(sms)).rejects.toMatchObject({ status });
  }
  const location = `${gateway.url}/elsewhere`;
  gateway.answers.push([400], [307, '', { location }], [200, '"error"'], [200, '"queued"']);
  while (gateway.answers.length > 0) await sendSms(sms);
  expect(logged).toEqual(Array(3).fill('sms.dropped'));
  expect(gateway.requests.map(({ url }) => url)).not.toContain('/elsewhere');
});

test.each([
  [{ SMS_TOKEN: 'key' }, 'SMS_GATEWAY is not set'],
  [{ SMS_GATEWAY: 'twilio', SMS_ACCOUNT: 'AC1', SMS_TOKEN: 'key' }, 'SMS_FROM is not set'],
  [{ SMS_GATEWAY: 'custom' }, 'SMS_URL is not set'],
  [{ SMS_GATEWAY: 'custom', SMS_URL: 'http://127.0.0.1/?to={to}' }, 'must hold {text}'],
  [{ SMS_GATEWAY: 'custom', SMS_URL: 'http://127.0.0.1/{to}{text}{token}' }, 'SMS_TOKEN is not'],
  [{ SMS_URL: 'http://127.0.0.1/?to={number}' }, 'SMS_URL may name only'],
  [{ SMS_BODY: '{"to":"{to}",}' }, 'SMS_BODY must be JSON'],
])('%o is refused at the start', (settings, problem) => {
  onTestFinished(vi.unstubAllEnvs);
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
  expect(checkGivenSettings).toThrow(problem);
});
