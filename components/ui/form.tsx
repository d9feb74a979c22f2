'use client';

import { LoaderCircle } from 'lucide-react';
import {
  useContext,
  useEffect,
  useId,
  useRef,
  type ComponentProps,
  type ReactNode,
  type SubmitEvent,
} from 'react';
import type { FormAction } from '@/lib/web/actions/form-action';
import type { FormState } from '@/lib/web/actions/state';
import { Button, type ButtonProps } from './button';
import { ErrorSummary } from './error-summary';
import { FormContext } from './form-context';
import { Notice } from './notice';
import { useFormAction } from './use-form-action';

export type { FormAction };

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
  const formId = useId();
  const form = useRef<HTMLFormElement>(null);
  const { state, pending, post, send } = useFormAction(action);

  // Sending by hand skips React's reset, which would empty files, selects and ticks on an error.
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    const { submitter } = event.nativeEvent;
    if (submitter?.hasAttribute('formaction')) return;
    event.preventDefault();
    send(new FormData(event.currentTarget, submitter));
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
