// A real mail server on loopback.
import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

/** It takes mail for every address but `unknown`, which gets `refusal`. */
export async function startMailServer({
  unknown,
  refusal = 550,
  accept = () => {},
  ...options
} = {}) {
  const received = [];
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo: ({ address }, _, done) =>
      done(
        address === unknown && Object.assign(new Error(`No ${address}`), { responseCode: refusal }),
      ),
    async onData(stream, { envelope, hostNameAppearsAs }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      const mail = await simpleParser(stream);
      received.push({ to: recipients.join(), text: mail.text, mail, greeting: hostNameAppearsAs });
      done(await accept(mail));
    },
    ...options,
  });
  const listener = smtp.listen(0, '127.0.0.1');
  await once(listener, 'listening');
  return {
    received,
    env: { SMTP_URL: `smtp://127.0.0.1:${listener.address().port}` },
    stop: () => smtp.close(),
  };
}
