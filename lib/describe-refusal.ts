import { createTranslator } from 'next-intl';
import messages from '@/messages/en/errors.json';
import type { Refusal } from './result';

const t = createTranslator({ locale: 'en', messages });

/** A refusal in English, for the API and the command line. */
export function describeRefusal({ code, values, fields }: Refusal): string {
  const problems = Object.entries(fields ?? {}).map(
    ([name, problem]) => `${name || 'body'}: ${t(`fields.${problem.code}`, problem.values)}`,
  );
  return problems.length > 0 ? problems.join(' ') : t(`codes.${code}`, values);
}
