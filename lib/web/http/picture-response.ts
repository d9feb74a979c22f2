/** A picture's address changes with its content; the day's limit lets a removed one disappear. */
export function pictureResponse(webp: Uint8Array<ArrayBuffer>): Response {
  return new Response(webp, {
    headers: {
      'Content-Type': 'image/webp',
      'Cache-Control': 'public, max-age=86400',
      'X-Content-Type-Options': 'nosniff',
    },
  });
}
