'use client';

import { Calculator } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Progress } from '@/components/ui/progress';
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

function Verdict({ verified, round, findings, budgets }: Verification): ReactNode {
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
  return (
    <Notice tone="success" title={t('recount.verified')}>
      <p>{t('recount.verifiedHelp')}</p>
      <ul className="mt-2 list-disc pl-5">
        {budgets.map(({ id, name, recount, imported }) => (
          <li key={id}>
            {t('recount.budget', {
              name,
              ballots: recount!.ballots,
              funded: recount!.funded.length,
              spent: formats.money(recount!.spent, round!.currency),
            })}
            {imported !== undefined && <p>{t('recount.imported', { ballots: imported })}</p>}
          </li>
        ))}
      </ul>
    </Notice>
  );
}
