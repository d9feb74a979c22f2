'use client';

import { Calculator } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Progress } from '@/components/ui/progress';
import { budgetSentences } from '@/lib/core/bundle/budget-sentences';
import type { Verification } from '@/lib/core/bundle/verify-bundle';
import { useFormats } from '@/lib/web/i18n/use-formats';
import type { ShownBundle } from './audit-worker';
import { useAuditWorker } from './use-audit-worker';

export function Recount({ bundle }: { bundle: ShownBundle }): ReactNode {
  const t = useTranslations('audit');
  const { state, busy, start, cancel } = useAuditWorker();
  return (
    <div>
      <p className="script:hidden">{t('recount.needsScript')}</p>
      <Button
        className="noscript:hidden"
        variant={busy ? 'secondary' : 'primary'}
        onClick={() => (busy ? cancel() : start(bundle))}
      >
        {!busy && <Calculator />}
        {t(busy ? 'recount.cancel' : 'recount.button')}
      </Button>
      {(state?.stage === 'fetching' || state?.stage === 'counting') && (
        <Progress className="mt-4" label={t(`recount.${state.stage}`)} value={state.done} />
      )}
      <div role="status" className="not-empty:mt-4">
        {state?.stage === 'failed' && <Notice tone="danger">{t('failed')}</Notice>}
        {state?.stage === 'verified' && <Verdict {...state.verification} />}
      </div>
    </div>
  );
}

function Verdict({
  verified,
  round,
  findings,
  budgets,
  addenda,
  uncheckedAcrossBudgets,
}: Verification): ReactNode {
  const t = useTranslations('audit');
  const formats = useFormats();
  if (!verified) {
    const sentences = [{ name: '', findings }, ...budgets].flatMap((part) =>
      part.findings.map(
        (finding) => `${part.name && `${part.name}: `}${t(`findings.${finding.code}`, finding)}`,
      ),
    );
    return (
      <Notice tone="danger" title={t('recount.differs')}>
        <ul className="list-disc pl-5 wrap-anywhere">
          {sentences.map((sentence, at) => (
            <li key={at}>{sentence}</li>
          ))}
        </ul>
      </Notice>
    );
  }
  const money = (amount: string): string => formats.money(amount, round!.currency);
  return (
    <Notice tone="success" title={t('recount.verified')}>
      <p>{t('recount.verifiedHelp')}</p>
      {uncheckedAcrossBudgets && <p className="mt-2">{t('recount.acrossBudgets')}</p>}
      <ul className="mt-2 list-disc pl-5">
        {budgets.map((budget) => (
          <li key={budget.id}>
            {budgetSentences(budget, t, money).map((sentence) => (
              <p key={sentence}>{sentence}</p>
            ))}
          </li>
        ))}
      </ul>
      {addenda && <p className="mt-2">{t('recount.addenda')}</p>}
    </Notice>
  );
}
