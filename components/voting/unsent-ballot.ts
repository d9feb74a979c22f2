import { cookies } from 'next/headers';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { isMarked, isMarkField } from '@/lib/core/election/marks';
import { MAX_SITTING } from '@/lib/domain/ballots/plan-sitting';
import { setPrivateCookie } from '@/lib/web/http/private-cookie';

const COOKIE = 'unsent-ballot';
// It only has to outlast one redirect.
const MINUTES = 0.5;
const MAX_BYTES = 100_000;

/** Keeps the marks of a form that an upgrade made useless. An address would put them into logs. */
export function keepUnsentBallot(form: FormData): Promise<void> {
  const marks = [...form].filter(([name, mark]) => isMarkField(name) && isMarked(String(mark)));
  const step = form.get('intent') === 'cast' ? MAX_SITTING : (form.get('step') ?? 0);
  const fields = {
    ...Object.fromEntries(marks),
    step: String(step),
    voterKey: form.get('voterKey'),
  };
  return setPrivateCookie(
    COOKIE,
    deflateRawSync(JSON.stringify(fields)).toString('base64url'),
    '/',
    MINUTES,
  );
}

export async function unsentBallot(voterKey: string): Promise<Record<string, string> | undefined> {
  try {
    const packed = Buffer.from((await cookies()).get(COOKIE)?.value ?? '', 'base64url');
    const fields = JSON.parse(inflateRawSync(packed, { maxOutputLength: MAX_BYTES }).toString());
    return fields.voterKey === voterKey ? fields : undefined;
  } catch {
    return undefined;
  }
}

export async function forgetUnsentBallot(): Promise<void> {
  if ((await cookies()).has(COOKIE)) await setPrivateCookie(COOKIE, '', '/', 0);
}
