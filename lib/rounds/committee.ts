/** Stands in for the currency of a round that fills seats: every candidate costs one. */
export const SEATS = 'seats';

export function isCommittee(round: { readonly currency: string }): boolean {
  return round.currency === SEATS;
}
