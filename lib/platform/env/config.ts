import { readdirSync } from 'node:fs';
import * as z from 'zod';
import { readProviders, type Provider } from './provider-settings';
import { checkSmsSettings, smsSettings } from './sms-settings';

const optional = <T extends z.ZodType>(schema: T) =>
  z.preprocess((value) => (value === '' ? undefined : value), schema.optional());

function canList(folder: string): boolean {
  try {
    return Boolean(readdirSync(/* turbopackIgnore: true */ folder));
  } catch {
    return false;
  }
}

const environmentSchema = z.object({
  DATABASE_URL: z.string().regex(/^postgres(ql)?:\/\//, 'must start with postgresql://'),
  EVENSHARE_SECRET: z.string().min(32, 'must have at least 32 characters'),
  EVENSHARE_URL: z
    .url({ protocol: /^https?$/, error: 'must be an address such as https://vote.example.org' })
    .regex(/^(?!\w+:\/\/[^/?#]*([@?#]|\/.))/, 'must end after the host name or the port')
    .transform((url) => new URL(url).origin),
  EVENSHARE_TRUSTED_PROXIES: optional(
    z.string().regex(/^\d$/, 'must be the number of proxies in front, such as 1').transform(Number),
  ),
  EVENSHARE_CONNECTIONS: optional(
    z
      .string()
      .regex(/^[1-9]\d{1,2}$/, 'must be a number from 10 to 999')
      .transform(Number),
  ),
  EVENSHARE_MESSAGES: optional(z.string().refine(canList, 'must be a folder that can be read')),
  EVENSHARE_METRICS_TOKEN: optional(z.string().min(16, 'must have at least 16 characters')),
  EVENSHARE_STAFF_IDLE_MINUTES: optional(
    z
      .string()
      .regex(/^[1-9]\d{0,2}$/, 'must be a number from 1 to 999')
      .transform(Number),
  ),
  EVENSHARE_SECOND_FACTOR: optional(
    z.enum(['optional', 'required'], 'must be optional or required'),
  ),
  SMTP_URL: optional(
    z.url({ protocol: /^smtps?$/, hostname: /./, error: 'must be smtp://HOST or smtps://HOST' }),
  ),
  SMTP_PER_MINUTE: optional(
    z
      .string()
      .regex(/^[1-9]\d{0,4}$/, 'must be a number from 1 to 99999')
      .transform(Number),
  ),
  SMTP_CONNECTIONS: optional(
    z
      .string()
      .regex(/^[1-9]$/, 'must be a number from 1 to 9')
      .transform(Number),
  ),
  MAIL_FROM: optional(z.string().includes('@', 'must hold an e-mail address')),
  SMS_GATEWAY: optional(smsSettings.SMS_GATEWAY),
  SMS_ACCOUNT: optional(smsSettings.SMS_ACCOUNT),
  SMS_TOKEN: optional(smsSettings.SMS_TOKEN),
  SMS_FROM: optional(smsSettings.SMS_FROM),
  SMS_URL: optional(smsSettings.SMS_URL),
  SMS_BODY: optional(smsSettings.SMS_BODY),
  SMS_HEADER: optional(smsSettings.SMS_HEADER),
  SMS_ACCEPTED: optional(smsSettings.SMS_ACCEPTED),
});

const completeSchema = environmentSchema.superRefine(checkSmsSettings);

type Config = z.infer<typeof environmentSchema> & { readonly providers: readonly Provider[] };

let parsed: Config | undefined;

/** The installation's settings. Read on first use, so that a build needs none. */
export function config(): Config {
  return (parsed ??= parse(process.env));
}

/** Refuses a bad setting before anything is created, while those with defaults may be missing. */
export function checkGivenSettings(): void {
  const { env } = process;
  parse({
    ...env,
    DATABASE_URL: env.DATABASE_URL || 'postgresql://',
    EVENSHARE_SECRET: env.EVENSHARE_SECRET || '-'.repeat(32),
    EVENSHARE_URL: env.EVENSHARE_URL || 'http://localhost',
  });
}

function parse(env: NodeJS.ProcessEnv): Config {
  const result = completeSchema.safeParse(env);
  const { providers, problems: ofProviders } = readProviders(env);
  if (result.success && ofProviders.length === 0) return { ...result.data, providers };
  const problems = (result.error?.issues ?? []).map(({ path, message }) => {
    const name = String(path[0]);
    return env[name] ? `${name} ${message}` : `${name} is not set`;
  });
  throw new Error([...problems, ...ofProviders].join('; '));
}
