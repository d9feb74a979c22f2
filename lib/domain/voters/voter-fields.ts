import * as z from 'zod';

export const VOTER_FIELD_LENGTHS = { externalId: 200, name: 200, address: 500 } as const;

/** The same test as the sign-in form's, so that every address on the roll can be typed there. */
export function isEmailAddress(text: string): boolean {
  return text.length <= 254 && z.regexes.html5Email.test(text);
}
