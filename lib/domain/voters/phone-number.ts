import { parsePhoneNumberFromString, type CountryCode } from 'libphonenumber-js/max';

const TAKES_SMS = ['MOBILE', 'FIXED_LINE_OR_MOBILE'];

export interface PhoneNumber {
  /** E.164 */
  readonly number: string;
  /** A mobile number in one of the round's countries. */
  readonly isAllowed: boolean;
}

/** A number without a calling code is taken to be in the first of `countries`. */
export function parsePhone(typed: string, countries: readonly string[]): PhoneNumber | undefined {
  const text = typed.normalize('NFKC').replace(/^'|^tel:/i, '');
  const defaultCountry = countries[0] as CountryCode | undefined;
  const parsed = parsePhoneNumberFromString(text, { defaultCountry, extract: false });
  if (!parsed?.isValid()) return undefined;
  const isAllowed =
    countries.includes(parsed.country ?? '') && TAKES_SMS.includes(parsed.getType() ?? '');
  return { number: parsed.number, isAllowed };
}
