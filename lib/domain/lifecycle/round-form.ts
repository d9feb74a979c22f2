import * as z from 'zod';
import { ok, type Result } from '@/lib/core/basics/result';
import { MAX_LATE_PAPER_DAYS } from '@/lib/core/election/paper-period';
import { DECISIONS, hasCosts, unitOfCurrency } from '@/lib/core/election/round-kind';
import { readRoundDates, type ScheduledRound } from '@/lib/domain/rounds/round-dates';
import { EmailVoting } from '@/lib/platform/db/models';
import {
  checkbox,
  optional,
  requiredText,
  slug,
  text,
  wholeNumber,
} from '@/lib/platform/input/fields';
import type { RoundSettings } from './create-round';

const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));

const isMoney = (code: string): boolean => hasCosts(unitOfCurrency(code));

const currency = requiredText(20)
  .transform((code) => (isMoney(code) ? code.toUpperCase() : code))
  .refine((code) => !isMoney(code) || CURRENCIES.has(code), 'currency');

// Pabulib files join a project's categories with commas.
const categories = text(2000)
  .transform((lines) => [...new Set(lines.split(/\s*\n\s*/).filter(Boolean))])
  .refine((names) => !names.some((name) => name.includes(',')), 'no-commas');

const dateOrTime = text(20);

export const roundForm = z.object({
  name: requiredText(120),
  slug: optional(slug),
  description: text(5000),
  currency,
  categories,
  endorsementsNeeded: optional(wholeNumber(0, 1_000_000)),
  proposalsOpenAt: dateOrTime,
  proposalsOpenAtTime: dateOrTime,
  proposalsCloseAt: dateOrTime,
  proposalsCloseAtTime: dateOrTime,
  votingOpensAt: dateOrTime,
  votingOpensAtTime: dateOrTime,
  votingClosesAt: dateOrTime,
  votingClosesAtTime: dateOrTime,
  latePaperDays: optional(wholeNumber(0, MAX_LATE_PAPER_DAYS)),
  codeVoting: checkbox,
  emailVoting: z.enum(EmailVoting).default('off'),
  oidcVoting: checkbox,
  districtChoice: checkbox,
  separateTrackers: checkbox,
});

export function settingsFromForm(
  form: z.infer<typeof roundForm>,
  timeZone: string,
  stored?: ScheduledRound,
): Result<RoundSettings> {
  const dates = readRoundDates(form, timeZone, stored);
  if (!dates.ok) return dates;
  return ok({
    ...dates.value,
    ...(form.currency === DECISIONS && { proposalsOpenAt: null, proposalsCloseAt: null }),
    name: form.name,
    slug: form.slug,
    description: form.description,
    ...unitOfCurrency(form.currency),
    categories: form.categories,
    endorsementsNeeded: form.endorsementsNeeded ?? 0,
    latePaperDays: form.latePaperDays ?? 0,
    codeVoting: form.codeVoting,
    emailVoting: form.emailVoting,
    oidcVoting: form.oidcVoting,
    districtChoice: form.districtChoice,
    separateTrackers: form.separateTrackers,
  });
}
