import { stripVTControlCharacters } from 'node:util';

interface Fault {
  readonly type: string;
  readonly message: string;
  /** Of Node, PostgreSQL, Prisma or the mail library. */
  readonly code?: string;
  /** What the error page asks people to quote. */
  readonly reference?: string;
  readonly stack?: readonly string[];
  readonly cause?: Fault;
}

const MAX_FRAMES = 8;
const MAX_CAUSES = 3;
// One letter short of a voting code.
const PLAIN_WORD = /^[A-Za-z][A-Za-z']{0,14}[,.:]?$/;
const FRAME = /^\s+at (.*:\d+:\d+\)?)$/;

/**
 * Libraries put rows, addresses and arguments into their messages, after a quote, a colon or a
 * sign. So only the plain words before the first of those are kept.
 */
export function leadingWords(text: string): string {
  const firstLine = stripVTControlCharacters(text).trim().split('\n', 1)[0];
  const words = firstLine.replace(/^[⨯⚠]\s*/, '').split(' ');
  const kept = [];
  for (const word of words) {
    if (!PLAIN_WORD.test(word)) break;
    kept.push(word);
    if (word.endsWith(':')) break;
  }
  return [...kept, ...(kept.length < words.length ? ['…'] : [])].join(' ');
}

const token = (value: unknown): string | undefined =>
  typeof value === 'string' && /^[\w@-]{1,40}$/.test(value) ? value : undefined;

/** What an operator needs of an error, and nothing that it quotes. */
export function describeFault(error: unknown, shorten = leadingWords, depth = 0): Fault {
  if (typeof error !== 'object' || error === null || !('message' in error)) {
    return { type: typeof error, message: typeof error === 'string' ? shorten(error) : '' };
  }
  const { name, code, digest, stack, cause, errors } = error as Record<string, unknown>;
  const message = String(error.message);
  // A message can hold lines that look like frames.
  const frames = String(stack).replace(message, '').split('\n').slice(1);
  const origin = cause ?? (Array.isArray(errors) ? errors[0] : undefined);
  return {
    type: token(name) ?? 'Error',
    message: shorten(message),
    code: token(code),
    reference: token(digest),
    stack: frames.flatMap((line) => FRAME.exec(line)?.[1] ?? []).slice(0, MAX_FRAMES),
    cause: origin && depth < MAX_CAUSES ? describeFault(origin, shorten, depth + 1) : undefined,
  };
}
