import { LogOut } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { ButtonLook } from '@/components/ui/button';
import { Form } from '@/components/ui/form';
import { finishVisit } from './actions';
import { ForgetDraftsButton } from './forget-drafts';

interface FinishButtonProps extends ButtonLook {
  label: string;
  /** The slug of the round that the next person votes in. */
  round?: string;
}

/** Signs out, and clears receipts and started ballots from the device. */
export function FinishButton({
  label,
  round,
  variant = 'secondary',
}: FinishButtonProps): ReactNode {
  return (
    <Form action={finishVisit} hiddenValues={{ round }} className="space-y-3">
      <ForgetDraftsButton variant={variant}>
        <LogOut />
        {label}
      </ForgetDraftsButton>
    </Form>
  );
}

export function SharedComputer({ round }: { round: string }): ReactNode {
  const t = useTranslations('ballot.shared');
  return (
    <section className="space-y-3 rounded-2xl bg-sunken p-4 sm:p-6 print:hidden">
      <h2 className="text-xl">{t('title')}</h2>
      <p>{t('body')}</p>
      <FinishButton round={round} label={t('finish')} />
    </section>
  );
}
