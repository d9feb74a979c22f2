import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

const ACCOUNT = `AC${'0'.repeat(32)}`;
const TOKEN = 'a-token-for-tests';

/**
 * A gateway on loopback that takes messages as Twilio does. `requests` has all that came, and
 * `answers` takes `[status, body, headers]` to give instead of the usual ones.
 */
export async function startSmsGateway() {
  const [received, requests, answers] = [[], [], []];
  const account = `/2010-04-01/Accounts/${ACCOUNT}`;
  function usualAnswer({ method, url, headers, body }) {
    if (headers.authorization !== `Basic ${btoa(`${ACCOUNT}:${TOKEN}`)}`) return [401];
    if (method === 'GET' && url === `${account}.json`) return [200];
    if (method !== 'POST' || url !== `${account}/Messages.json`) return [404];
    const { To, From, Body } = Object.fromEntries(new URLSearchParams(body));
    if (!/^\+\d{7,15}$/.test(To) || !From || !Body) return [400];
    received.push({ to: To, text: Body });
    return [201];
  }
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const seen = { method, url, headers, body: await text(request) };
    requests.push(seen);
    const [status, body = '{}', more] = answers.shift() ?? usualAnswer(seen);
    response.writeHead(status, more).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  return {
    received,
    requests,
    answers,
    url,
    env: {
      SMS_GATEWAY: 'twilio',
      SMS_URL: `${url}/2010-04-01/Accounts/{account}/Messages.json`,
      SMS_ACCOUNT: ACCOUNT,
      SMS_TOKEN: TOKEN,
      SMS_FROM: 'Town',
    },
    stop: () => server.close().closeAllConnections(),
  };
}
