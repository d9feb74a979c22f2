'use client';

import { LoaderCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { unstable_rethrow } from 'next/navigation';
import {
  startTransition,
  useActionState,
  useContext,
  useEffect,
  useId,
  useRef,
  type ComponentProps,
  type ReactNode,
  type SubmitEvent,
} from 'react';
import type { FormState } from '@/lib/forms/state';
import { Button, type ButtonProps } from './button';
import { ErrorSummary } from './error-summary';
import { FormContext } from './form-context';
import { Notice } from './notice';

export type FormAction = (previous: FormState, data: FormData) => Promise<FormState>;

interface FormProps extends Omit<ComponentProps<'form'>, 'action' | 'onSubmit' | 'ref'> {
  action: FormAction;
  /** Sent along as hidden fields. */
  hiddenValues?: Record<string, string | undefined>;
}

const hasErrors = (state: FormState): boolean =>
  Boolean(state.error) || Object.keys(state.fieldErrors ?? {}).length > 0;

/** Shows the action's messages, keeps what was typed, and works without JavaScript. */
export function Form({
  action,
  hiddenValues = {},
  className = 'space-y-6',
  children,
  ...props
}: FormProps): ReactNode {
  const t = useTranslations('common.form');
  const formId = useId();
  const form = useRef<HTMLFormElement>(null);

  // Only the bare server action can be posted without JavaScript, but only a wrapped one can
  // survive a dropped connection. The first hands its answer to the second.
  const [posted, post] = useActionState(action, {});
  const [state, send, pending] = useActionState(async (_: FormState, data: FormData) => {
    try {
      return (await action({}, data)) ?? {};
    } catch (error) {
      unstable_rethrow(error);
      return { error: t('failed') };
    }
  }, posted);

  // Sending by hand skips React's reset, which would empty files, selects and ticks on an error.
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    const { submitter } = event.nativeEvent;
    if (submitter?.hasAttribute('formaction')) return;
    event.preventDefault();
    if (pending) return;
    const data = new FormData(event.currentTarget, submitter);
    startTransition(() => send(data));
  }

  const first = useRef(state);
  useEffect(() => {
    if (state === first.current) return;
    if (!hasErrors(state) && !state.values) form.current?.reset();
    form.current?.querySelector<HTMLElement>('[data-form-message]')?.focus();
  }, [state]);

  return (
    <FormContext value={{ formId, state, pending }}>
      <form noValidate {...props} ref={form} action={post} onSubmit={submit} className={className}>
        {Object.entries(hiddenValues).map(
          ([name, value]) =>
            value !== undefined && <input key={name} type="hidden" name={name} value={value} />,
        )}
        {(hasErrors(state) || state.notice) && (
          <div data-form-message tabIndex={-1} className="col-span-full w-full">
            {hasErrors(state) ? (
              <ErrorSummary formId={formId} error={state.error} fieldErrors={state.fieldErrors} />
            ) : (
              <Notice tone="success" role="status">
                {state.notice}
              </Notice>
            )}
          </div>
        )}
        {children}
      </form>
    </FormContext>
  );
}

/** Stays focusable while the form is being sent; the form ignores a second press. */
export function SubmitButton({ children, ...props }: ButtonProps): ReactNode {
  const { pending } = useContext(FormContext);
  return (
    <Button type="submit" aria-disabled={pending || undefined} {...props}>
      {pending && <LoaderCircle className="animate-spin" />}
      {children}
    </Button>
  );
}
