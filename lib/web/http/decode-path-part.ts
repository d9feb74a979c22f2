/** Pages are handed the parts of their address still percent-encoded, and perhaps badly. */
export function decodePathPart(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}
