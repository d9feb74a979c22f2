import { useTranslations } from 'next-intl';
import { unstable_isUnrecognizedActionError, unstable_rethrow } from 'next/navigation';
import { startTransition, useActionState } from 'react';
import type { FormAction } from '@/lib/web/actions/form-action';
import { REFUSED, type FormState } from '@/lib/web/actions/state';

interface FormActionHandle {
  state: FormState;
  pending: boolean;
  /** For the form's `action`, which is used while JavaScript is absent. */
  post: (data: FormData) => void;
  /** For its submit handler. Does nothing while an earlier call is under way. */
  send: (data: FormData) => void;
}

/**
 * Only the bare server action can be posted without JavaScript, but only a wrapped one can
 * survive a dropped connection. The first hands its answer to the second.
 */
export function useFormAction(
  action: FormAction,
  failure?: string,
  onUpgraded?: (data: FormData) => void,
): FormActionHandle {
  const t = useTranslations('common.form');
  const [posted, post] = useActionState(action, {});
  const [state, dispatch, pending] = useActionState(async (_: FormState, data: FormData) => {
    try {
      return (await action({}, data)) ?? {};
    } catch (error) {
      unstable_rethrow(error);
      if (error instanceof Error && error.message.startsWith(REFUSED)) {
        return { error: error.message.slice(REFUSED.length) };
      }
      if (onUpgraded && unstable_isUnrecognizedActionError(error)) {
        onUpgraded(data);
        return {};
      }
      return { error: failure ?? t('failed') };
    }
  }, posted);
  return {
    state,
    pending,
    post,
    send: (data) => void (pending || startTransition(() => dispatch(data))),
  };
}
