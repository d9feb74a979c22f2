import { randomInt } from 'node:crypto';
import { test as base, expect } from '@playwright/test';
import { createSignInLink } from '@/lib/domain/accounts/sign-in-link';
import { db, disconnect } from '@/lib/platform/db/client';
import { person } from '@/test/support/rounds';
import { runCommand, TestServer } from './server';

export { expect };

export const test = base.extend({
  extraHTTPHeaders: ({}, use) =>
    use({ 'x-forwarded-for': `10.${randomInt(256)}.${randomInt(256)}.${randomInt(256)}` }),

  /** `await startServer({ env, args })` gives a TestServer that is removed after the test. */
  startServer: async ({}, use) => {
    const servers = [];
    await use(async (options) => {
      const server = await TestServer.start(options);
      servers.unshift(server);
      return server;
    });
    for (const server of servers) await server.remove();
  },

  databasePool: [
    async ({}, use) => {
      await use();
      await disconnect();
    },
    { scope: 'worker', auto: true },
  ],
});

/** Runs a command on the shared server's data: { status, stdout, stderr }. */
export const cli = (...args) => runCommand(args, { EVENSHARE_DATA: process.env.EVENSHARE_DATA });

export async function followSignInLink(page, link) {
  await page.goto(link);
  await page.getByRole('main').getByRole('button').click();
  await page.waitForURL((url) => url.pathname !== '/sign-in/link');
}

/** Signs the page in as a new person with these staff roles, or none, and returns the actor. */
export async function signInAs(page, ...roles) {
  const actor = await person(...roles);
  await followSignInLink(page, await createSignInLink(db(), actor.user.email));
  return actor;
}

/** Waits for the newest mail in the local outbox to `recipient` whose subject or body matches. */
export async function mailTo(recipient, pattern = /./) {
  let found;
  await expect
    .poll(async () => {
      const mails = await db().outboxMail.findMany({
        where: { recipient },
        orderBy: { id: 'desc' },
      });
      return (found = mails.find(({ subject, body }) => pattern.test(`${subject}\n${body}`)));
    }, `mail to ${recipient}`)
    .toBeDefined();
  return found;
}
