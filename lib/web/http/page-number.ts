/** The page that a search parameter names, from 1. Anything else gives the first. */
export function pageNumber(given = ''): number {
  return /^[1-9]\d{0,5}$/.test(given) ? Number(given) : 1;
}
