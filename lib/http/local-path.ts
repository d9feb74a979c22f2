const HERE = 'http://here.invalid';

/** Where to go after signing in: only ever a path on this site. */
export function localPath(given: unknown, fallback = '/'): string {
  if (typeof given !== 'string' || !given.startsWith('/') || !URL.canParse(given, HERE)) {
    return fallback;
  }
  const { origin, pathname, search } = new URL(given, HERE);
  return origin === HERE && !pathname.startsWith('//') ? pathname + search : fallback;
}
