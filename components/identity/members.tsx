import { ArrowRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Form, SubmitButton } from '@/components/ui/form';
import type { Member } from '@/lib/domain/identity/household';
import type { Round } from '@/lib/platform/db/models';
import { chooseMember } from './actions';

/** One button for each person who can be signed in with no further proof. */
export function Members({
  round,
  members,
}: {
  round: Round;
  members: readonly Member[];
}): ReactNode {
  const t = useTranslations('identity.people');
  if (members.length === 0) return null;
  return (
    <Form action={chooseMember} hiddenValues={{ round: round.slug }} className="space-y-3">
      {members.map(({ voter, ...member }, at) => {
        const name = voter.name ?? voter.externalId ?? t('nameless', { number: at + 1 });
        return (
          <SubmitButton
            key={voter.id}
            name="voterId"
            value={voter.id}
            size="large"
            className="w-full"
          >
            {t('isChild' in member && member.isChild ? 'forChild' : 'as', { name })}
            <ArrowRight />
          </SubmitButton>
        );
      })}
    </Form>
  );
}
