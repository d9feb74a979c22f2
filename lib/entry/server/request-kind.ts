const KINDS: readonly (readonly [string, RegExp])[] = [
  ['health', /^\/api\/health$/],
  ['api-ballots', /^\/api\/v1\/rounds\/[^/]+\/ballots$/],
  ['sign-in', /^\/(sign-in|api\/auth)(\/|$)/],
  ['admin', /^\/(api\/)?admin(\/|$)/],
  ['api', /^\/api(\/|$)/],
  ['asset', /^\/(_next|pictures|city)\/|^\/icon\.svg$/],
  ['metrics', /^\/metrics$/],
  ['vote', /^\/rounds\/[^/]+\/vote(\/|$)/],
  ['results', /^\/rounds\/[^/]+\/(results|audit)(\/|$)/],
];

/** One of a few fixed words. An address itself can hold a code, so it is never logged or counted. */
export function requestKind(url = ''): string {
  const [path] = url.split('?', 1);
  return KINDS.find(([, pattern]) => pattern.test(path))?.[0] ?? 'page';
}
