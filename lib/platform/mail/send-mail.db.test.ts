import { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startMailServer } from '@/e2e/support/city-services';
import { db } from '@/lib/platform/db/client';
import { config } from '@/lib/platform/env/config';
import { LOG_EVENTS } from '@/lib/platform/env/events';
import { emailAddress } from '@/lib/platform/input/fields';
import { sendMail } from './send-mail';

const TEXT = 'Park", <b@example.org>\r\nBcc: c@example.org\r\n.\r\n<b>{link}</b>';

const MAIL = {
  to: 'a@example.org',
  locale: 'en',
  template: 'signInCode',
  values: { code: '1', minutes: 20 },
};
const refusal = (responseCode) => Object.assign(new Error('No'), { responseCode });

async function useServer(options) {
  const server = await startMailServer(options);
  onTestFinished(server.stop);
  Object.assign(config(), server.env);
  return server;
}

test('what people wrote adds no header, recipient or markup to a mail', async () => {
  const server = await useServer();
  await db().city.updateMany({ data: { name: TEXT } });
  const values = { project: TEXT, reason: TEXT, link: 'LINK' };
  await sendMail({ to: 'a@example.org', locale: 'en', template: 'projectRejected', values });

  const [{ to, mail }] = server.received;
  expect(to).toBe('a@example.org');
  expect(mail.from.value.map(({ address }) => address)).toEqual([
    expect.stringMatching(/^no-reply@/),
  ]);
  expect([mail.bcc, mail.html]).toEqual([undefined, false]);
  expect(mail.text).toContain(`“${TEXT.replaceAll('\r', '')}”`);

  for (const second of [',', ';', ' ', '\r\nBcc:']) {
    expect(emailAddress.safeParse(`a@example.org${second}b@example.org`).success).toBe(false);
  }
});

test('a permanent refusal is logged and not tried again, and a repeat keeps its id', async () => {
  const logged = [];
  LOG_EVENTS.subscribe(({ event, facts }) => logged.push([event, facts?.status]));
  const answers = [refusal(554), refusal(451)];
  const { received } = await useServer({ unknown: 'b@example.org', accept: () => answers.shift() });
  await sendMail({ ...MAIL, to: 'b@example.org' });
  await sendMail(MAIL, 'job 1');
  await expect(sendMail(MAIL, 'job 2')).rejects.toMatchObject({ responseCode: 451 });
  await sendMail(MAIL, 'job 2');
  expect(logged).toEqual([
    ['mail.refused', 550],
    ['mail.refused', 554],
  ]);
  const [other, first, repeat] = received.map(({ mail }) => mail.messageId);
  expect([first === repeat, first === other]).toEqual([true, false]);
});

test('a server may take a minute to accept a message', async () => {
  // The sender's patience, and the server's minute, pass sixty times as fast.
  const { setTimeout } = Socket.prototype;
  const faster = vi.spyOn(Socket.prototype, 'setTimeout').mockImplementation(function (ms, then) {
    return setTimeout.call(this, ms / 60, then);
  });
  onTestFinished(() => faster.mockRestore());
  const { received } = await useServer({ accept: () => sleep(1000), socketTimeout: 3_600_000 });
  await sendMail(MAIL);
  expect(received).toHaveLength(1);
});

test('the password is sent only over TLS, and mail waits while it is wrong or missing', async () => {
  const passwords = [];
  const server = {
    allowInsecureAuth: true,
    logger: false,
    onAuth({ password }, { secure }, done) {
      passwords.push([password, secure]);
      done(password !== 'p@ss' && refusal(535), { user: 'town' });
    },
  };
  const signIn = ({ env }, password, query = '') => {
    config().SMTP_URL = env.SMTP_URL.replace('//', `//town:${password}@`) + query;
    return sendMail(MAIL);
  };
  const plain = await useServer({ ...server, disabledCommands: ['STARTTLS'] });
  await expect(sendMail(MAIL)).rejects.toMatchObject({ responseCode: 530 });
  await expect(signIn(plain, 'p%40ss')).rejects.toMatchObject({ code: 'ETLS' });

  const secure = await useServer({ ...server, disabledCommands: [] });
  await expect(signIn(secure, 'p%40ss')).rejects.toThrow('certificate');
  expect(passwords).toEqual([]);

  const anyCertificate = '?tls.rejectUnauthorized=false';
  await expect(signIn(secure, 'old', anyCertificate)).rejects.toMatchObject({ code: 'EAUTH' });
  await signIn(secure, 'p%40ss', anyCertificate);
  await signIn(plain, 'p%40ss', '?requireTLS=false');
  expect(passwords).toEqual([
    ['old', true],
    ['p@ss', true],
    ['p@ss', false],
  ]);
});

test('the greeting names the site', async () => {
  const { received } = await useServer();
  for (const host of ['192.0.2.1', 'vote.example.org']) {
    config().EVENSHARE_URL = `https://${host}`;
    await sendMail(MAIL);
  }
  expect(received.map(({ greeting }) => greeting)).toEqual(['[192.0.2.1]', 'vote.example.org']);
});

test('a domain with an umlaut is one address however it is spelled, and gets its mail', async () => {
  const spellings = [
    'jan@müller.de',
    'Jan@MÜLLER.de',
    'jan@mu\u0308ller.de',
    'jan@xn--mller-kva.de',
  ];
  const addresses = new Set(spellings.map((typed) => emailAddress.parse(typed)));
  expect([...addresses]).toEqual(['jan@xn--mller-kva.de']);
  for (const typed of ['jan@müller.de/x', 'jan@müller.de:25', 'jan@mü ller.de', 'müller.de']) {
    expect(emailAddress.safeParse(typed).success, typed).toBe(false);
  }
  const { received } = await useServer();
  await sendMail({ ...MAIL, to: [...addresses][0] });
  expect(received[0].to).toBe('jan@müller.de');
});
