import type { FrozenSettings } from './frozen-settings';

/** Each way in with how well it shows who is voting, the strongest first. */
const STRENGTHS = {
  stations: 'strong',
  provider: 'strong',
  codes: 'strong',
  emailOnRoll: 'strong',
  phoneOnRoll: 'strong',
  register: 'moderate',
  registerUnconfirmed: 'weak',
  declaration: 'weak',
  anyEmail: 'weak',
} as const;

export type Way = keyof typeof STRENGTHS;
export type Strength = (typeof STRENGTHS)[Way];

export function waysIn(access: FrozenSettings['access']): { way: Way; strength: Strength }[] {
  const confirmed = Boolean(access.register?.confirmBy.length);
  const used: Record<Way, unknown> = {
    stations: access.stations,
    provider: access.oidc,
    codes: access.codes,
    emailOnRoll: access.email === 'roll',
    phoneOnRoll: access.phoneOnRoll,
    register: confirmed,
    registerUnconfirmed: access.register && !confirmed,
    declaration: access.declaration,
    anyEmail: access.email === 'open',
  };
  return (Object.keys(STRENGTHS) as Way[])
    .filter((way) => used[way])
    .map((way) => ({ way, strength: STRENGTHS[way] }));
}
