import { withAwakeTimeout } from '@/lib/platform/env/awake-timeout';
import { config } from '@/lib/platform/env/config';
import { isJsonTemplate, PLACEHOLDER, type Placeholder } from '@/lib/platform/env/sms-settings';

const PATIENCE_MS = 15_000;

interface Provider {
  readonly url: string;
  readonly body?: string;
  /** A path that answers to the right credentials, and sends nothing. */
  readonly accountPath?: string;
}

const PROVIDERS: Record<string, Provider> = {
  twilio: {
    url: 'https://api.twilio.com/2010-04-01/Accounts/{account}/Messages.json',
    body: 'To={to}&From={from}&Body={text}',
    accountPath: '/2010-04-01/Accounts/{account}.json',
  },
  '46elks': {
    url: 'https://api.46elks.com/a1/sms',
    body: 'to={to}&from={from}&message={text}',
    accountPath: '/a1/me',
  },
};

export function sendsSms(): boolean {
  return Boolean(config().SMS_GATEWAY);
}

export function provider(): Provider {
  const { SMS_GATEWAY = '', SMS_URL, SMS_BODY } = config();
  const ready: Provider | undefined = PROVIDERS[SMS_GATEWAY];
  return { ...ready, url: SMS_URL ?? ready.url, body: SMS_BODY ?? ready?.body };
}

/** Throws unless the gateway takes the message. If it answered, the error has its `status`. */
export async function postToGateway(to: string, text: string): Promise<void> {
  const { url, body } = provider();
  const answer = await request(url, body, { to, digits: to.replace('+', ''), text });
  if (!answer.includes(config().SMS_ACCEPTED ?? '')) throw refusal(200, answer);
}

/** Throws if the gateway refuses the credentials. False if it has no way to be asked. */
export async function checkGatewayAccount(): Promise<boolean> {
  const { url, accountPath } = provider();
  if (accountPath) await request(new URL(url).origin + accountPath, undefined, {});
  return Boolean(accountPath);
}

const refusal = (status: number, answer: string): Error =>
  Object.assign(new Error(`The gateway answered: ${status} ${answer.slice(0, 300)}`), {
    code: `HTTP_${status}`,
    status,
  });

function request(
  url: string,
  body: string | undefined,
  message: Partial<Record<Placeholder, string>>,
): Promise<string> {
  const { SMS_ACCOUNT: account, SMS_TOKEN: token, SMS_FROM: from, SMS_HEADER } = config();
  const values = { ...message, account, token, from };
  // In one pass, so that a text which holds "{token}" stays as it is.
  const fill = (template: string, escape: (value: string) => string) =>
    template.replace(PLACEHOLDER, (_, name: Placeholder) => escape(values[name] ?? ''));

  const headers = new Headers();
  if (SMS_HEADER) {
    const [name, ...value] = fill(SMS_HEADER, String).split(': ');
    headers.set(name, value.join(': '));
  } else if (token && !`${url}${body}`.includes('{token}')) {
    const basic = Buffer.from(`${account}:${token}`).toString('base64');
    headers.set('authorization', account ? `Basic ${basic}` : `Bearer ${token}`);
  }
  const isJson = isJsonTemplate(body ?? '');
  if (body) {
    headers.set('content-type', `application/${isJson ? 'json' : 'x-www-form-urlencoded'}`);
  }
  const inJson = (value: string) => JSON.stringify(value).slice(1, -1);

  return withAwakeTimeout(PATIENCE_MS, async (signal) => {
    const response = await fetch(fill(url, encodeURIComponent), {
      method: body ? 'POST' : 'GET',
      body: body && fill(body, isJson ? inJson : encodeURIComponent),
      headers,
      // Codes and credentials go only where the operator said.
      redirect: 'manual',
      signal,
    });
    const answer = await response.text();
    if (!response.ok) throw refusal(response.status, answer);
    return answer;
  });
}
