import type { NewBudget } from './check-budget';

/** The one budget of a round of questions. Its amount is their number, and nothing else is set. */
export function decisionsBudget(name: string): NewBudget {
  return { name, amount: '0', ballotType: 'approval', options: { decisions: true } };
}
