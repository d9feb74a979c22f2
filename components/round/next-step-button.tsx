import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import type { ListedRound } from '@/lib/domain/rounds/public-rounds';
import { useStageText } from './stage-text';

/** For the project pages: propose, vote or see the result. Between those there is nothing to do. */
export function NextStepButton({ round }: { round: ListedRound }): ReactNode {
  const { stage, action, href } = useStageText(round);
  if (stage === 'checking' || stage === 'counting') return null;
  return (
    <ButtonLink href={href}>
      {action}
      <ArrowRight />
    </ButtonLink>
  );
}
