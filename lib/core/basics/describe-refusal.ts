import { createTranslator } from 'use-intl/core';
import messages from '@/messages/en/errors.json';
import type { Refusal, Result } from './result';

const t = createTranslator({ locale: 'en', messages });

/** A refusal in English, for the API and the command line, in the words of a kind of round. */
export function describeRefusal({ code, values, fields }: Refusal, kind = 'budget'): string {
  const problems = Object.entries(fields ?? {}).map(
    ([name, problem]) =>
      `${name || 'body'}: ${t(`fields.${problem.code}`, { ...problem.values, kind })}`,
  );
  return problems.length > 0 ? problems.join(' ') : t(`codes.${code}`, { ...values, kind });
}

/** The value of an action, for callers with nobody to show a refusal to: they fail with it. */
export function unwrap<T>(result: Result<T>): T {
  if (result.ok) return result.value;
  throw new Error(describeRefusal(result.error));
}
