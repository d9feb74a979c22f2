import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Notice } from '@/components/ui/notice';
import type { FrozenSettings } from '@/lib/core/election/frozen-settings';
import { useFormats } from '@/lib/web/i18n/use-formats';
import type { ShownBundle } from './audit-worker';

interface AuditFactsProps {
  /** The address of the round in the API. */
  api: string;
  settings: FrozenSettings;
  fingerprint: string;
  logHash?: string;
  bundle?: ShownBundle;
}

export function AuditFacts({
  api,
  settings,
  fingerprint,
  logHash,
  bundle,
}: AuditFactsProps): ReactNode {
  const t = useTranslations('audit');
  const time = useFormats().dateTime(settings.openedAt);
  const path = new URL(api).pathname;
  const downloads = [{ href: `${path}/settings.json`, label: t('facts.settings') }];
  if (bundle) {
    const ballots = settings.budgets.map(({ id, name }) => ({
      href: `${path}/budgets/${id}/ballots.pb`,
      label: t('facts.ballots', { budget: name }),
    }));
    const addenda = bundle.addenda ? [{ href: bundle.addenda.url, label: t('facts.addenda') }] : [];
    downloads.unshift({ href: bundle.url, label: t('facts.bundle') }, ...addenda, ...ballots);
  }
  return (
    <div className="space-y-5">
      {bundle && bundle.publicKey !== settings.publicKey && (
        <Notice tone="warning">{t('keyChanged')}</Notice>
      )}
      <dl className="space-y-4">
        <Fact
          name={t('facts.fingerprint')}
          hint={t('facts.fingerprintHint', { time })}
          value={fingerprint}
        />
        {logHash && (
          <Fact name={t('facts.logHash')} hint={t('facts.logHashHint')} value={logHash} />
        )}
        <Fact name={t('facts.publicKey')} value={(bundle ?? settings).publicKey} />
        {bundle?.addenda && bundle.addenda.publicKey !== bundle.publicKey && (
          <Fact name={t('facts.addendumKey')} value={bundle.addenda.publicKey} />
        )}
        {bundle && <Fact name={t('facts.bundleHash')} value={bundle.sha256} />}
        {bundle && (
          <Fact
            name={t('facts.command')}
            value={`evenshare verify ${api}/audit.zip --fingerprint ${fingerprint}${logHash ? ` --log-hash ${logHash}` : ''}`}
          />
        )}
      </dl>
      <ul>
        {downloads.map(({ href, label }) => (
          <li key={href}>
            <a href={href} className="link inline-flex min-h-11 items-center gap-2">
              <Download className="size-5 shrink-0" />
              {label}
            </a>
          </li>
        ))}
      </ul>
    </div>
  );
}

function Fact({ name, hint, value }: { name: string; hint?: string; value: string }): ReactNode {
  return (
    <div>
      <dt className="font-semibold">{name}</dt>
      <dd>
        {hint && <p className="text-sm text-muted">{hint}</p>}
        <code className="mt-1 block rounded-lg bg-sunken px-3 py-2 text-sm wrap-anywhere select-all">
          {value}
        </code>
      </dd>
    </div>
  );
}
