import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import type { ListedRound } from '@/lib/domain/rounds/public-rounds';
import { useStageText } from './stage-text';

export function RoundCard({ round }: { round: ListedRound }): ReactNode {
  const { stage, status, timing, action, href } = useStageText(round);
  const isOpen = stage === 'voting' || stage === 'proposing';
  return (
    <Card as="li" className="flex flex-col items-start gap-2">
      <Badge tone={isOpen ? 'success' : 'neutral'}>{status}</Badge>
      <h3 className="max-w-full">
        <Link href={`/rounds/${round.slug}`} className="hover:underline">
          {round.name}
        </Link>
      </h3>
      <p className="mb-2 grow text-muted">{timing}</p>
      <ButtonLink href={href} variant="secondary">
        {action}
        <span className="sr-only">: {round.name}</span>
      </ButtonLink>
    </Card>
  );
}
