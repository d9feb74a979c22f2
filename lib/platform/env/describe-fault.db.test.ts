import { createTransport } from 'nodemailer';
import { SMTPServer } from 'smtp-server';
import { expect, test } from 'vitest';
import { db, pool } from '@/lib/platform/db/client';
import { describeFault } from './describe-fault';
import { findFreePort } from './ports';

const ADDRESS = 'resident@example.org';
const CODE = 'ABCDEFGHJKMNPQRS';
const caught = (work) => work().then(expect.unreachable, (error) => error);

async function refusedMail() {
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    onRcptTo: ({ address }, _session, answer) => answer(new Error(`No mailbox ${address}`)),
  });
  const port = await findFreePort();
  await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
  const mail = { from: 'city@example.org', to: ADDRESS, text: CODE };
  await createTransport({ host: '127.0.0.1', port })
    .sendMail(mail)
    .finally(() => server.close());
}

test('a fault keeps its kind and its place, and loses whatever it quotes', async () => {
  await db().user.create({ data: { email: ADDRESS } });
  const cases = [
    [() => pool().query('SELECT $1::uuid', [CODE]), { code: '22P02' }],
    [() => db().$queryRaw`SELECT ${ADDRESS}::text::int`, { code: 'P2010' }],
    [() => db().user.create({ data: { email: ADDRESS, name: 5 } }), { message: 'Invalid …' }],
    [refusedMail, { code: 'EENVELOPE', message: "Can't send mail …" }],
    [async () => JSON.parse(`{ "code": ${CODE} }`), { type: 'SyntaxError' }],
    [async () => new URL(`/vote?code=${CODE}`), { code: 'ERR_INVALID_URL' }],
    [
      () => Promise.reject(new Error(`No code ${CODE}\n    at ${ADDRESS}:1:1`, { cause: ADDRESS })),
      { message: 'No code …', cause: { message: '…' } },
    ],
  ];
  for (const [work, expected] of cases) {
    const error = await caught(work);
    const quoted = new RegExp(`${ADDRESS}|${CODE.slice(0, 8)}`);
    expect(`${error.message} ${JSON.stringify(error)}`).toMatch(quoted);
    const fault = describeFault(error);
    expect(JSON.stringify(fault)).not.toMatch(quoted);
    expect(fault).toMatchObject(expected);
    expect(fault.stack.length).toBeGreaterThan(0);
  }
});
