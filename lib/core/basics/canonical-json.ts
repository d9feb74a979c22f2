import canonicalize from 'canonicalize';

/** RFC 8785, so that equal values always hash alike. */
export function canonicalJson(value: unknown): string {
  return canonicalize(value) ?? 'null';
}
