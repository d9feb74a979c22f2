'use client';

import { Search } from 'lucide-react';
import { useTranslations } from 'next-intl';
import {
  type ReactNode,
  type SubmitEvent,
  useActionState,
  useEffect,
  useRef,
  useState,
} from 'react';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import type { FormAction } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { Progress } from '@/components/ui/progress';
import { cleanTracker, type TrackedBallot } from '@/lib/core/bundle/tracked-ballot';
import { useFormats } from '@/lib/web/i18n/use-formats';
import type { ShownBundle } from './audit-worker';
import { useAuditWorker } from './use-audit-worker';

interface TrackerLookUpProps {
  slug: string;
  bundle: ShownBundle;
  /** Used only without scripts. With them, the tracker never leaves the device. */
  askServer: FormAction;
}

export function TrackerLookUp({ slug, bundle, askServer }: TrackerLookUpProps): ReactNode {
  const t = useTranslations('audit');
  const { state, busy, start, cancel } = useAuditWorker();
  const [answer, post] = useActionState(askServer, {});
  const [malformed, setMalformed] = useState(false);
  const field = useRef<HTMLInputElement>(null);

  useEffect(() => {
    const linked = new URLSearchParams(location.hash.slice(1)).get('tracker');
    if (linked && field.current) field.current.value = linked;
  }, []);

  function search(event: SubmitEvent): void {
    event.preventDefault();
    const tracker = cleanTracker(field.current!.value);
    setMalformed(!tracker);
    if (tracker) return start({ ...bundle, tracker });
    cancel();
    field.current!.focus();
  }

  const fromServer = answer.values?.ballot as string | undefined;
  return (
    <form action={post} onSubmit={search}>
      <input type="hidden" name="slug" value={slug} />
      <TextField
        ref={field}
        name="tracker"
        label={t('lookUp.label')}
        defaultValue={answer.values?.tracker}
        error={malformed || answer.fieldErrors?.tracker ? t('lookUp.malformed') : undefined}
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        inputClassName="font-mono"
      />
      <Button type="submit" className="mt-4">
        <Search />
        {t('lookUp.button')}
      </Button>
      {busy && <Progress className="mt-4" label={t('lookUp.searching')} />}
      <div role="status" className="not-empty:mt-4">
        {(state?.stage === 'failed' || (answer.error && !answer.fieldErrors?.tracker)) && (
          <Notice tone="danger">{t('failed')}</Notice>
        )}
        {state?.stage === 'searched' && <Outcome ballot={state.ballot} />}
        {!state && fromServer && <Outcome ballot={JSON.parse(fromServer)} />}
      </div>
    </form>
  );
}

function Outcome({ ballot }: { ballot: TrackedBallot | null }): ReactNode {
  const t = useTranslations('audit.lookUp');
  const formats = useFormats();
  if (!ballot) {
    return (
      <Notice tone="warning" title={t('missing')}>
        {t('missingHelp')}
      </Notice>
    );
  }
  const { budget, ranked, choices, withdrawn } = ballot;
  const List = ranked ? 'ol' : 'ul';
  return (
    <Notice tone="success" title={t('found')}>
      <p>{t(!choices ? 'separate' : choices.length > 0 ? 'choices' : 'blank', { budget })}</p>
      <List className={`pl-6 empty:hidden ${ranked ? 'list-decimal' : 'list-disc'}`}>
        {choices?.map(({ name, points }, at) => (
          <li key={at}>{points === undefined ? name : t('points', { name, points })}</li>
        ))}
      </List>
      {withdrawn.length > 0 && <p>{t('withdrawn', { projects: formats.list(withdrawn) })}</p>}
    </Notice>
  );
}
