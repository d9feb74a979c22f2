/** What a round decides: how money is spent, or who fills a number of seats. */
export const ROUND_KINDS = ['budget', 'committee'] as const;
export type RoundKind = (typeof ROUND_KINDS)[number];

/** What a round's amounts are counted in. */
export interface RoundUnit {
  readonly kind: RoundKind;
  readonly currency: string;
}

/** What files and the API give as a committee's currency. Every candidate costs one. */
export const SEATS = 'seats';

export function isCommittee(round: { readonly kind: RoundKind }): boolean {
  return round.kind === 'committee';
}

/** For what has no field for the kind: a Pabulib file, a form, frozen settings of format 1. */
export function unitOfCurrency(currency: string): RoundUnit {
  return { kind: currency === SEATS ? 'committee' : 'budget', currency };
}

/** The unit alone, so that a whole round is not sent to the browser with it. */
export function pickUnit({ kind, currency }: RoundUnit): RoundUnit {
  return { kind, currency };
}
