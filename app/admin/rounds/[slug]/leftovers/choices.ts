import type { Leftover } from '@/lib/core/election/frozen-settings';

// A budget's public id is a slug, so it cannot start with a colon.
export const HIGHEST_TURNOUT = ':highest-turnout';

export function choiceOf(leftover: Leftover | undefined): string {
  return leftover ? (leftover.to === 'budget' ? leftover.budget : HIGHEST_TURNOUT) : '';
}

export function leftoverOf(choice: string): Leftover | undefined {
  if (choice === HIGHEST_TURNOUT) return { to: 'highest-turnout' };
  return choice ? { to: 'budget', budget: choice } : undefined;
}
