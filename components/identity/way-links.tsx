import { IdCard, MessageSquareText, PenLine } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { identificationOf } from '@/lib/core/election/identification';
import { identityPath } from '@/lib/domain/rounds/paths';
import type { Round } from '@/lib/platform/db/models';

interface WayLinksProps {
  round: Round;
  variant: 'primary' | 'secondary';
}

export function WayLinks({ round, variant }: WayLinksProps): ReactNode {
  const t = useTranslations('identity.ways');
  const { register, phoneOnRoll, declaration } = identificationOf(round);
  const ways = [
    ['details', register, IdCard],
    ['phone', phoneOnRoll, MessageSquareText],
    ['declare', declaration, PenLine],
  ] as const;
  return ways.map(
    ([page, isUsed, Icon]) =>
      isUsed && (
        <ButtonLink
          key={page}
          href={identityPath(round.slug, page)}
          variant={variant}
          size="large"
          className="w-full"
        >
          <Icon />
          {t(page)}
        </ButtonLink>
      ),
  );
}
