import type { ReactNode } from 'react';
import { ClientMessages } from '@/components/ui/client-messages';
import { previewBallotStyle } from '@/lib/domain/ballots/ballot-style';
import { Ballot } from './ballot';

/** A budget's ballot for staff to try, in any phase. The page checks permission. */
export async function BallotPreview({ budgetId }: { budgetId: string }): Promise<ReactNode> {
  return (
    <ClientMessages namespaces={['ballot', 'errors']}>
      <Ballot key={budgetId} ballotStyle={await previewBallotStyle(budgetId)} />
    </ClientMessages>
  );
}
