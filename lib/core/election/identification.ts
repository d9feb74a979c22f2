export const REGISTER_NUMBERS = ['nationalNumber', 'documentNumber'] as const;
export const REGISTER_DETAILS = [
  ...REGISTER_NUMBERS,
  'firstName',
  'surname',
  'birthDate',
  'postcode',
] as const;
export const NUMBER_FORMATS = ['pesel', 'dni', 'bsn'] as const;
export const CHANNELS = ['sms', 'email'] as const;

export type RegisterDetail = (typeof REGISTER_DETAILS)[number];
export type NumberFormat = (typeof NUMBER_FORMATS)[number];
export type Channel = (typeof CHANNELS)[number];

export type Ages = {
  /** The day on which ages are reckoned, as YYYY-MM-DD. */
  readonly on: string;
  readonly min?: number;
  readonly max?: number;
  /** Below this age, a guardian may vote for a child. */
  readonly guardianUnder?: number;
};

/** How residents may identify themselves besides codes, e-mail and providers. Unused is absent. */
export type Identification = {
  readonly register?: {
    readonly details: readonly RegisterDetail[];
    /** The kind of the national number, if it has a check digit. `dni` includes the NIE. */
    readonly numberFormat?: NumberFormat;
    /** Empty if the details alone let a person in. */
    readonly confirmBy: readonly Channel[];
  };
  /** A code by SMS to a number on the roll. */
  readonly phoneOnRoll?: true;
  readonly declaration?: { readonly statement: string; readonly confirmBy: readonly Channel[] };
  /** A clerk checks an identity and hands over a device. */
  readonly stations?: true;
  /** Present if any way sends SMS. A number without a calling code is in the first country. */
  readonly sms?: { readonly countries: readonly string[]; readonly perDay: number };
  /** How many voters may share a phone or an e-mail address, if more than one. */
  readonly household?: number;
  readonly ages?: Ages;
};

export function identificationOf(round: { readonly identification: unknown }): Identification {
  return (round.identification ?? {}) as Identification;
}

export function hasOwnWay(ways: Identification): boolean {
  return Boolean(ways.register || ways.phoneOnRoll || ways.declaration || ways.stations);
}

/** In completed years. Somebody born on 29 February is a year older on 1 March. */
function ageOn(day: string, birthDate: string): number {
  const years = Number(day.slice(0, 4)) - Number(birthDate.slice(0, 4));
  return day.slice(5, 10) < birthDate.slice(5, 10) ? years - 1 : years;
}

const dayOf = (date: Date): string => date.toISOString().slice(0, 10);

/** The roll vouches for somebody whose date of birth it does not give. */
export function isOfAge(ages: Ages | undefined, birthDate: Date | null): boolean {
  if (!ages || !birthDate) return true;
  const age = ageOn(ages.on, dayOf(birthDate));
  return age >= (ages.min ?? -Infinity) && age <= (ages.max ?? Infinity);
}

export function isChild(ages: Ages | undefined, birthDate: Date | null): boolean {
  if (!ages?.guardianUnder || !birthDate) return false;
  return ageOn(ages.on, dayOf(birthDate)) < ages.guardianUnder;
}
