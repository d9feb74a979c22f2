import type { MessageValues } from '@/lib/core/basics/result';
import { translatorFor } from '@/lib/platform/i18n/translator';
import type messages from '@/messages/en/doctor.json';

export type Topic = keyof typeof messages.topics;
export type Level = keyof typeof messages.levels;

export interface Finding {
  readonly level: Level;
  readonly code: keyof typeof messages.findings;
  /** In English. Unless all is well, it says how to mend it. */
  readonly text: string;
}

export const PATIENCE_MS = 15_000;

const at =
  (level: Level) =>
  (code: Finding['code'], values?: MessageValues): Finding => ({
    level,
    code,
    text: translatorFor('en', 'doctor')(`findings.${code}`, values),
  });

export const [fine, warning, problem] = [at('ok'), at('warning'), at('problem')];

export function reasonOf(error: unknown): string {
  // fetch says only "fetch failed", and a host with two addresses fails without a message.
  const origin = error instanceof TypeError && error.cause ? error.cause : error;
  const { message, code } = origin as NodeJS.ErrnoException;
  // OpenSSL wraps its reason in addresses and the names of its source files.
  const plain = message?.replace(/\S+:SSL routines:\w*:([^:]+):.*/, 'SSL routines: $1');
  return (plain || code || String(error)).trim().split('\n')[0].slice(0, 400);
}
