import { createContext, useContext, useId } from 'react';
import type { FormState } from '@/lib/web/actions/state';

interface FormStatus {
  /** Prefixes the ids of fields, so that one page can hold the same form twice. */
  formId?: string;
  state: FormState;
  pending: boolean;
}

export const FormContext = createContext<FormStatus>({ state: {}, pending: false });

interface FieldStatus {
  id: string;
  error?: string;
  /** What came back from the server for this field; undefined when no values came back at all. */
  submitted?: string[];
}

export function useField(name: string): FieldStatus {
  const { formId, state } = useContext(FormContext);
  const ownId = useId();
  return {
    id: `${formId ?? ownId}-${name}`,
    error: state.fieldErrors?.[name],
    submitted: state.values && [state.values[name] ?? []].flat(),
  };
}
