/** What an `Authorization` header carries after `Bearer`. */
export function bearerToken(authorization: string | null | undefined): string | undefined {
  return /^Bearer +(.+)$/i.exec(authorization ?? '')?.[1];
}
