import * as z from 'zod';
import { VOTER_FIELD_LENGTHS as MOST } from '@/lib/domain/voters/voter-fields';
import { optional, requiredText, slug } from '@/lib/platform/input/fields';

// A form's values are parsed a second time inside next-auth, so a tick stays text.
const tick = optional(z.string());

export const detailsFields = z.object({
  round: slug,
  nationalNumber: optional(requiredText(MOST.nationalNumber)),
  documentNumber: optional(requiredText(MOST.documentNumber)),
  firstName: optional(requiredText(MOST.firstName)),
  surname: optional(requiredText(MOST.surname)),
  birthDate: optional(requiredText(MOST.birthDate)),
  postcode: optional(requiredText(MOST.postcode)),
  asGuardian: tick,
});

export const declarationFields = z.object({
  round: slug,
  firstName: requiredText(MOST.name / 2),
  surname: requiredText(MOST.name / 2),
  address: requiredText(MOST.address),
  birthDate: requiredText(MOST.birthDate),
  agrees: tick,
  asGuardian: tick,
});
