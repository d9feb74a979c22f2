export const MAX_LATE_PAPER_DAYS = 60;

const DAY_MS = 24 * 60 * 60 * 1000;

/** Until when paper that arrived by the deadline can be keyed in. The seal waits for it. */
export function endOfPaperPeriod(deadline: Date, latePaperDays = 0): Date {
  return new Date(deadline.getTime() + latePaperDays * DAY_MS);
}
