import * as z from 'zod';

const PLACEHOLDERS = ['to', 'digits', 'text', 'from', 'account', 'token'] as const;
export type Placeholder = (typeof PLACEHOLDERS)[number];
export const PLACEHOLDER = /\{(\w+)\}/g;

export const isJsonTemplate = (template: string): boolean => /^\s*[[{]/.test(template);

const template = z
  .string()
  .refine(
    (text) =>
      [...text.matchAll(PLACEHOLDER)].every(([, name]) =>
        PLACEHOLDERS.some((known) => known === name),
      ),
    `may name only ${PLACEHOLDERS.map((name) => `{${name}}`).join(', ')}`,
  );

function isJson(text: string): boolean {
  try {
    return Boolean(JSON.parse(text));
  } catch {
    return false;
  }
}

export const smsSettings = {
  SMS_GATEWAY: z.enum(['twilio', '46elks', 'custom'], 'must be twilio, 46elks or custom'),
  SMS_ACCOUNT: z.string(),
  SMS_TOKEN: z.string().regex(/^[ -~]+$/, 'must be one line of ASCII'),
  SMS_FROM: z.string(),
  SMS_URL: template
    .regex(/^https?:\/\/[^/{@]+(\/|$)/, 'must start with https://HOST/')
    .refine((url) => URL.canParse(url), 'must be an address'),
  SMS_BODY: template.refine(
    (body) => !isJsonTemplate(body) || isJson(body.replace(PLACEHOLDER, '1')),
    'must be JSON or a form, such as to={to}&message={text}',
  ),
  SMS_HEADER: template.regex(/^[\w-]+: [ -~]+$/, 'must be one header, such as X-Api-Key: {token}'),
  SMS_ACCEPTED: z.string(),
};

type SmsSettings = Partial<Record<keyof typeof smsSettings, string>>;

/** What the settings lack when taken together. */
export function checkSmsSettings(settings: SmsSettings, context: z.RefinementCtx): void {
  const lacks = (name: string, message?: string) =>
    context.addIssue({ code: 'custom', path: [name], message });
  const { SMS_GATEWAY, SMS_URL, SMS_BODY, SMS_HEADER, SMS_TOKEN } = settings;
  if (!SMS_GATEWAY) return void ((SMS_URL || SMS_TOKEN) && lacks('SMS_GATEWAY'));

  const request = `${SMS_URL} ${SMS_BODY} ${SMS_HEADER}`;
  const isCustom = SMS_GATEWAY === 'custom';
  for (const name of ['SMS_ACCOUNT', 'SMS_TOKEN', 'SMS_FROM'] as const) {
    const isNeeded = !isCustom || request.includes(`{${name.slice(4).toLowerCase()}}`);
    if (isNeeded && !settings[name]) lacks(name);
  }
  if (!isCustom) return;
  if (!SMS_URL) lacks('SMS_URL');
  else if (!/\{(to|digits)\}/.test(request) || !request.includes('{text}')) {
    lacks('SMS_URL', 'or SMS_BODY must hold {text}, and {to} or {digits}');
  }
}
