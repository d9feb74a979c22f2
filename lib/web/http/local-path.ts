const HERE = 'http://here.invalid';

/** Where to send a browser: only ever a path on this site. */
export function localPath(given: unknown, fallback = '/'): string {
  if (typeof given !== 'string' || !given.startsWith('/') || !URL.canParse(given, HERE)) {
    return fallback;
  }
  const { origin, pathname, search, hash } = new URL(given, HERE);
  return origin === HERE && !pathname.startsWith('//') ? pathname + search + hash : fallback;
}
