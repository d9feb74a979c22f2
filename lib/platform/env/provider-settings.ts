import { createPrivateKey, type KeyObject } from 'node:crypto';
import { readFileSync } from 'node:fs';
import * as z from 'zod';

const AUTH_METHODS = [
  'client_secret_basic',
  'client_secret_post',
  'client_secret_jwt',
  'private_key_jwt',
] as const;

const address = z.url({ protocol: /^https?$/, error: 'must be an https:// address' });
const oneOf = <const Values extends readonly string[]>(values: Values) =>
  z.enum(values, `must be ${values.slice(0, -1).join(', ')} or ${values.at(-1)}`);

function signingKeyIn(file: string): KeyObject | undefined {
  try {
    const key = createPrivateKey(readFileSync(/* turbopackIgnore: true */ file));
    const isUsable =
      key.asymmetricKeyType === 'rsa' || key.asymmetricKeyDetails?.namedCurve === 'prime256v1';
    return isUsable ? key : undefined;
  } catch {
    return undefined;
  }
}

const providerSchema = z
  .object({
    ISSUER: address,
    DISCOVERY: address.optional(),
    CLIENT_ID: z.string(),
    CLIENT_SECRET: z.string().optional(),
    PRIVATE_KEY: z
      .string()
      .transform(signingKeyIn)
      .refine(Boolean, 'must be a PEM file with an RSA or P-256 key')
      .optional(),
    KEY_ID: z.string().optional(),
    AUTH_METHOD: oneOf(AUTH_METHODS).optional(),
    NAME: z.string().optional(),
    SCOPE: z.string().default('openid profile email'),
    CLAIM: z.string().optional(),
    MATCH: oneOf(['id', 'email']).optional(),
    ACR: z.string().trim().optional(),
    TRUST_EMAIL: oneOf(['yes', 'no']).default('no'),
    AUTH_TIME: oneOf(['required', 'optional']).default('required'),
    SIGN_OUT: oneOf(['stay', 'return', 'off']).default('stay'),
  })
  .superRefine((given, context) => {
    const byKey = given.AUTH_METHOD ? given.AUTH_METHOD === 'private_key_jwt' : given.PRIVATE_KEY;
    const needed = byKey ? 'PRIVATE_KEY' : 'CLIENT_SECRET';
    if (!given[needed]) context.addIssue({ code: 'custom', path: [needed] });
  });

/** One OpenID Connect provider's settings, by their names after the prefix. */
export interface Provider extends Readonly<z.infer<typeof providerSchema>> {
  /** The end of its redirect address: `city`, `city2`, … */
  readonly id: string;
  /** `OIDC_`, `OIDC_2_`, … */
  readonly prefix: string;
  readonly name: string;
}

export function readProviders(env: NodeJS.ProcessEnv): {
  providers: Provider[];
  problems: string[];
} {
  const [providers, problems]: [Provider[], string[]] = [[], []];
  for (const number of ['', 2, 3, 4, 5, 6, 7, 8, 9]) {
    const prefix = number ? `OIDC_${number}_` : 'OIDC_';
    const given = Object.fromEntries(
      Object.keys(providerSchema.shape).map((name) => [name, env[prefix + name] || undefined]),
    );
    const isMeant = given.ISSUER ?? given.CLIENT_ID ?? given.CLIENT_SECRET ?? given.PRIVATE_KEY;
    const { data, error } = providerSchema.safeParse(given);
    if (data) {
      const name = data.NAME ?? new URL(data.ISSUER).hostname;
      providers.push({ ...data, id: `city${number}`, prefix, name });
    }
    for (const { path, message } of error?.issues ?? []) {
      const name = String(path[0]);
      if (given[name]) problems.push(`${prefix}${name} ${message}`);
      else if (isMeant) problems.push(`${prefix}${name} is not set`);
    }
  }
  return { providers, problems };
}
