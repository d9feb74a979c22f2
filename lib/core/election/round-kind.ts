/** What a round decides: how money is spent, who fills a number of seats, or several questions. */
export const ROUND_KINDS = ['budget', 'committee', 'decisions'] as const;
export type RoundKind = (typeof ROUND_KINDS)[number];

/** What a round's amounts are counted in. */
export interface RoundUnit {
  readonly kind: RoundKind;
  readonly currency: string;
}

/** What files and the API give as a committee's currency. Every candidate costs one. */
export const SEATS = 'seats';

/** The same for a round of questions. Every answer costs one, and there is one for each question. */
export const DECISIONS = 'decisions';

export function hasCosts(round: { readonly kind: RoundKind }): boolean {
  return round.kind === 'budget';
}

export function asksQuestions(round: { readonly kind: RoundKind }): boolean {
  return round.kind === 'decisions';
}

export function isCommittee(round: { readonly kind: RoundKind }): boolean {
  return round.kind === 'committee';
}

/** For what has no field for the kind: a Pabulib file, a form, frozen settings of format 1. */
export function unitOfCurrency(currency: string): RoundUnit {
  if (currency === DECISIONS) return { kind: 'decisions', currency };
  return { kind: currency === SEATS ? 'committee' : 'budget', currency };
}

/** The unit alone, so that a whole round is not sent to the browser with it. */
export function pickUnit({ kind, currency }: RoundUnit): RoundUnit {
  return { kind, currency };
}
