import type { ReactNode } from 'react';
import { ClientMessages } from '@/components/ui/client-messages';
import { previewBallotStyle } from '@/lib/domain/ballots/ballot-style';
import { budgetRules } from '@/lib/domain/budgets/budget-rules';
import { Ballot } from './ballot';
import { CountingRules } from './counting-rules';

/** A budget's ballot for staff to try, in any phase. The page checks permission. */
export async function BallotPreview({ budgetId }: { budgetId: string }): Promise<ReactNode> {
  const ballot = await previewBallotStyle(budgetId);
  const { currency, allowance } = ballot;
  const countingRules = <CountingRules round={ballot} rules={await budgetRules(budgetId)} />;
  return (
    <ClientMessages namespaces={['ballot', 'errors']}>
      <Ballot
        key={budgetId}
        sitting={{ ballots: [ballot], replaces: [], allowance, currency }}
        countingRules={{ [ballot.id]: countingRules }}
      />
    </ClientMessages>
  );
}
