import { isSupportedCountry } from 'libphonenumber-js/max';
import * as z from 'zod';
import { ok, refuseField, type Result } from '@/lib/core/basics/result';
import {
  type Ages,
  CHANNELS,
  type Identification,
  NUMBER_FORMATS,
  REGISTER_DETAILS,
} from '@/lib/core/election/identification';
import { checkbox, list, optional, text, wholeNumber } from '@/lib/platform/input/fields';

const age = optional(wholeNumber(0, 130));

export const identificationForm = z.object({
  register: checkbox,
  details: list(z.enum(REGISTER_DETAILS)),
  numberFormat: optional(z.enum(NUMBER_FORMATS)),
  registerConfirmBy: list(z.enum(CHANNELS)),
  phoneOnRoll: checkbox,
  stations: checkbox,
  declaration: checkbox,
  statement: text(1000),
  declarationConfirmBy: list(z.enum(CHANNELS)),
  countries: text(1000),
  perDay: optional(wholeNumber(1, 10_000_000)),
  household: optional(wholeNumber(1, 50)),
  minAge: age,
  maxAge: age,
  guardianUnder: optional(wholeNumber(1, 30)),
  ageOn: optional(z.iso.date('invalid')),
});

type Form = z.infer<typeof identificationForm>;

function waysFrom(form: Form): Result<Identification> {
  const details = REGISTER_DETAILS.filter((detail) => form.details.includes(detail));
  if (form.register && (details.length < 2 || !details[0].endsWith('Number'))) {
    return refuseField('details', 'register-details');
  }
  if (form.declaration && !form.statement) return refuseField('statement', 'required');
  if (form.declaration && form.declarationConfirmBy.length === 0) {
    return refuseField('declarationConfirmBy', 'choose');
  }
  const numberFormat = details.includes('nationalNumber') && form.numberFormat;
  return ok({
    ...(form.register && {
      register: {
        details,
        confirmBy: form.registerConfirmBy,
        ...(numberFormat && { numberFormat }),
      },
    }),
    ...(form.stations && { stations: true }),
    ...(form.phoneOnRoll && { phoneOnRoll: true }),
    ...(form.declaration && {
      declaration: { statement: form.statement, confirmBy: form.declarationConfirmBy },
    }),
  });
}

function smsFrom(form: Form, ways: Identification): Result<Identification> {
  const confirms = [ways.register, ways.declaration].some((way) => way?.confirmBy.includes('sms'));
  if (!confirms && !ways.phoneOnRoll) return ok({});
  const countries = [...new Set(form.countries.toUpperCase().match(/[^\s,;]+/g))];
  if (countries.length === 0 || !countries.every((country) => isSupportedCountry(country))) {
    return refuseField('countries', 'countries');
  }
  if (!form.perDay) return refuseField('perDay', 'required');
  return ok({ sms: { countries, perDay: form.perDay } });
}

function agesFrom({ minAge, maxAge, guardianUnder, ageOn }: Form): Result<Identification> {
  if (!minAge && maxAge === undefined && !guardianUnder) return ok({});
  if (!ageOn) return refuseField('ageOn', 'required');
  if (minAge && maxAge !== undefined && maxAge < minAge) return refuseField('maxAge', 'age-order');
  const ages: Ages = {
    on: ageOn,
    ...(minAge && { min: minAge }),
    ...(maxAge !== undefined && { max: maxAge }),
    ...(guardianUnder && { guardianUnder }),
  };
  return ok({ ages });
}

/** Leaves out whatever the chosen ways do not use. */
export function identificationFromForm(form: Form): Result<Identification> {
  const ways = waysFrom(form);
  if (!ways.ok) return ways;
  const sms = smsFrom(form, ways.value);
  if (!sms.ok) return sms;
  const ages = agesFrom(form);
  if (!ages.ok) return ages;
  const { household = 1 } = form;
  return ok({ ...ways.value, ...sms.value, ...ages.value, ...(household > 1 && { household }) });
}
